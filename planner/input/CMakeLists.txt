rb_folder(rb_input)
target_link_libraries(rb_input PUBLIC PkgConfig::GLIB
                      PRIVATE PkgConfig::YAML UDUNITS::udunits2 CSV::csv m)
