find_package(Threads REQUIRED)
find_package(fmt REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PNG REQUIRED)
find_package(ZLIB REQUIRED)
find_package(PkgConfig REQUIRED)
pkg_check_modules(enet REQUIRED IMPORTED_TARGET libenet)
pkg_check_modules(miniupnpc REQUIRED IMPORTED_TARGET miniupnpc)
find_library(NATPMP_LIBRARY natpmp REQUIRED)
pkg_check_modules(sodium REQUIRED IMPORTED_TARGET libsodium)
pkg_check_modules(xxhash REQUIRED IMPORTED_TARGET libxxhash)
pkg_check_modules(zstd REQUIRED IMPORTED_TARGET libzstd)

# Of these and of libarchive only the headers are needed: each is loaded when it is first used.
find_path(UNARR_INCLUDE_DIR unarr.h REQUIRED)
find_path(ZYDIS_INCLUDE_DIR Zydis/Zydis.h REQUIRED)

# The floors, from the lowest up. docs/architecture.md says what each holds.
dotwire_floor(core/text ON devices)
# Its headers are portable, and each system has a folder of sources.
dotwire_floor(core/platform ON core/text LIBRARIES ${CMAKE_DL_LIBS})
dotwire_floor(core/machine ON core/platform LIBRARIES PkgConfig::xxhash HOT TOGETHER boot jit/x64)
dotwire_floor(core/session ON core/machine LIBRARIES PkgConfig::zstd HOT TOGETHER .)
dotwire_floor(core/formats ON core/session
    LIBRARIES PNG::PNG ZLIB::ZLIB PkgConfig::xxhash PkgConfig::zstd)
dotwire_floor(core/debug ON core/formats)
dotwire_floor(core/net ON core/formats
    LIBRARIES ZLIB::ZLIB PkgConfig::enet PkgConfig::miniupnpc ${NATPMP_LIBRARY} PkgConfig::sodium PkgConfig::zstd)
dotwire_floor(core/runtime ON core/debug core/net)

add_library(dotwire_core INTERFACE)
target_link_libraries(dotwire_core INTERFACE dotwire_core_runtime)

target_link_libraries(dotwire_core_text PUBLIC fmt::fmt)
target_link_libraries(dotwire_core_platform PUBLIC Threads::Threads)
target_include_directories(dotwire_core_formats SYSTEM PRIVATE ${LibArchive_INCLUDE_DIRS} ${UNARR_INCLUDE_DIR})
target_include_directories(dotwire_core_debug SYSTEM PRIVATE ${ZYDIS_INCLUDE_DIR})
set_source_files_properties(formats/bess/describe_console.cpp PROPERTIES
    COMPILE_DEFINITIONS DOTWIRE_VERSION="${PROJECT_VERSION}")

if(CMAKE_SYSTEM_PROCESSOR MATCHES "x86_64|AMD64" AND CMAKE_SIZEOF_VOID_P EQUAL 8)
    find_path(XBYAK_INCLUDE_DIR xbyak/xbyak.h REQUIRED)
    target_include_directories(dotwire_core_machine SYSTEM PRIVATE ${XBYAK_INCLUDE_DIR})
else()
    file(GLOB x64_backend machine/jit/x64/*.cpp)
    set_source_files_properties(${x64_backend} PROPERTIES HEADER_FILE_ONLY ON)
endif()
