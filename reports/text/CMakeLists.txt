# Apart from the charts, so that librbplan needs neither Cairo nor Pango.
rb_folder(rb_text)
target_link_libraries(rb_text PUBLIC rb_planner PkgConfig::JANSSON)
