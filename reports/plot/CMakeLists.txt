rb_room(rb_plot ink fields axes pages)
target_link_libraries(rb_plot PUBLIC PkgConfig::PANGOCAIRO PkgConfig::GLIB m)
