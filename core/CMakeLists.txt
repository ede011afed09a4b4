find_package(fmt REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)

dotwire_layer(core)
target_link_libraries(dotwire_core PUBLIC dotwire_devices fmt::fmt)
target_link_libraries(dotwire_core PRIVATE PkgConfig::xxhash)
