find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(enet REQUIRED IMPORTED_TARGET libenet)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

dotwire_layer(core)
if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    find_path(XBYAK_INCLUDE_DIR xbyak/xbyak.h REQUIRED)
    target_include_directories(dotwire_core SYSTEM PRIVATE ${XBYAK_INCLUDE_DIR})
else()
    file(GLOB x64_backend jit/x64/*.cpp)
    set_source_files_properties(${x64_backend} PROPERTIES HEADER_FILE_ONLY ON)
endif()
target_link_libraries(dotwire_core PUBLIC dotwire_devices fmt::fmt Threads::Threads)
target_link_libraries(dotwire_core PRIVATE
    ${CMAKE_DL_LIBS} PNG::PNG ZLIB::ZLIB PkgConfig::enet PkgConfig::sodium PkgConfig::xxhash PkgConfig::zstd)
set_source_files_properties(bess/describe_console.cpp PROPERTIES
    COMPILE_DEFINITIONS DOTWIRE_VERSION="${PROJECT_VERSION}")
# Headers only: loader/ and debug/code/host_code.cpp load these when they need them.
find_path(UNARR_INCLUDE_DIR unarr.h REQUIRED)
find_path(ZYDIS_INCLUDE_DIR Zydis/Zydis.h REQUIRED)
target_include_directories(dotwire_core SYSTEM PRIVATE
    ${LibArchive_INCLUDE_DIRS} ${UNARR_INCLUDE_DIR} ${ZYDIS_INCLUDE_DIR})
