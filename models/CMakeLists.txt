rb_folder(rb_models fluids liquids transport laws solids)
target_compile_options(rb_models PRIVATE -fopenmp-simd)
target_compile_definitions(rb_models PRIVATE HAVE_INLINE) # GSL's switch for its inline functions
target_link_libraries(rb_models PUBLIC PkgConfig::GSL m)
set_source_files_properties(fluids/helmholtz.c PROPERTIES COMPILE_OPTIONS -ffp-contract=fast)
