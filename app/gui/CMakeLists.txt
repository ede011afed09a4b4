add_executable(dotwire main.cpp)
target_link_libraries(dotwire PRIVATE dotwire_ui)
target_precompile_headers(dotwire REUSE_FROM dotwire_qt_headers)
target_compile_definitions(dotwire PRIVATE DOTWIRE_VERSION="${PROJECT_VERSION}")
