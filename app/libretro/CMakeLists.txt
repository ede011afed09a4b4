# build/lib/dotwire_libretro.so with its .info file, and the component "libretro" of `cmake --install`.
find_path(LIBRETRO_INCLUDE_DIR libretro.h PATH_SUFFIXES libretro-common)
if(NOT LIBRETRO_INCLUDE_DIR)
    message(STATUS "libretro.h was not found, so there will be no libretro core")
    return()
endif()

set(folder ${PROJECT_BINARY_DIR}/lib)
set(exports ${CMAKE_CURRENT_SOURCE_DIR}/exports.map)
add_library(dotwire_libretro MODULE battery.cpp colors.cpp content.cpp controls.cpp entry_points.cpp
    front_end.cpp memory_map.cpp options.cpp states.cpp video.cpp)
set_target_properties(dotwire_libretro PROPERTIES
    PREFIX "" LIBRARY_OUTPUT_DIRECTORY ${folder} CXX_VISIBILITY_PRESET hidden LINK_DEPENDS ${exports})
target_include_directories(dotwire_libretro SYSTEM PRIVATE ${LIBRETRO_INCLUDE_DIR})
target_link_libraries(dotwire_libretro PRIVATE Dotwire::Dotwire)
target_link_options(dotwire_libretro PRIVATE LINKER:--version-script=${exports},--gc-sections,--as-needed)
dotwire_unity(dotwire_libretro)
configure_file(dotwire_libretro.info.in ${folder}/dotwire_libretro.info @ONLY)

install(TARGETS dotwire_libretro DESTINATION ${CMAKE_INSTALL_LIBDIR}/libretro COMPONENT libretro)
install(FILES ${folder}/dotwire_libretro.info
    DESTINATION ${CMAKE_INSTALL_DATADIR}/libretro/info COMPONENT libretro)
