rb_folder(rb_plot drawing fields axes pages)
target_link_libraries(rb_plot PUBLIC PkgConfig::PANGOCAIRO PkgConfig::GLIB m)
