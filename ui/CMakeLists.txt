pkg_check_modules(pulse REQUIRED IMPORTED_TARGET libpulse libpulse-simple)
pkg_check_modules(sdl REQUIRED IMPORTED_TARGET sdl2)
pkg_check_modules(wayland REQUIRED IMPORTED_TARGET wayland-client)
pkg_check_modules(xkbcommon REQUIRED IMPORTED_TARGET xkbcommon-x11)

dotwire_layer(ui)
set_target_properties(dotwire_ui PROPERTIES AUTOMOC ON)
target_link_libraries(dotwire_ui PUBLIC dotwire_core Qt6::Widgets)
target_link_libraries(dotwire_ui PRIVATE Qt6::Multimedia Qt6::Network PkgConfig::pulse PkgConfig::sdl
    PkgConfig::wayland PkgConfig::xkbcommon)
target_precompile_headers(dotwire_ui PRIVATE <QWidget> <QCoreApplication> <filesystem>)
# The debugger's window is much code that is seldom run, and compiles far quicker so.
file(GLOB_RECURSE debugger_sources debugger/*.cpp)
set_source_files_properties(${debugger_sources} PROPERTIES COMPILE_OPTIONS $<$<CONFIG:Release>:-O1>)

qt_add_resources(dotwire_ui icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/dotwire.svg)
set_source_files_properties(${DOTWIRE_DEMO_CARTRIDGE} PROPERTIES GENERATED ON)
qt_add_resources(dotwire_ui cartridges PREFIX / BASE ${PROJECT_BINARY_DIR} FILES ${DOTWIRE_DEMO_CARTRIDGE})
add_dependencies(dotwire_ui demo_cartridge)

find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH REQUIRED)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
foreach(translation IN LISTS translations)
    get_filename_component(name ${translation} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${translation}
        COMMAND ${LRELEASE} -silent -nounfinished ${translation} -qm ${compiled})
    list(APPEND compiled_translations ${compiled})
endforeach()
qt_add_resources(dotwire_ui translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled_translations})
