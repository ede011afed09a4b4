pkg_check_modules(pulse REQUIRED IMPORTED_TARGET libpulse libpulse-simple)
pkg_check_modules(present REQUIRED IMPORTED_TARGET xcb xcb-present)
pkg_check_modules(sdl REQUIRED IMPORTED_TARGET sdl2)
pkg_check_modules(wayland REQUIRED IMPORTED_TARGET wayland-client)
pkg_check_modules(xkbcommon REQUIRED IMPORTED_TARGET xkbcommon-x11)
# They ask for _REENTRANT, which has no effect but to make the compiler turn down the precompiled headers.
set_target_properties(PkgConfig::pulse PkgConfig::sdl PROPERTIES INTERFACE_COMPILE_OPTIONS "")

dotwire_precompiled(dotwire_qt_headers ${DOTWIRE_STANDARD_HEADERS} <QApplication> <QBoxLayout> <QDateTime> <QDialog>
    <QDialogButtonBox> <QKeyEvent> <QLabel> <QLineEdit> <QMainWindow> <QMenu> <QPainter> <QPushButton> <QTimer>)
target_link_libraries(dotwire_qt_headers PRIVATE Qt6::Widgets)

# The floors, from the lowest up. docs/architecture.md says what each holds.
dotwire_floor(ui/common ON core/runtime)
target_link_libraries(dotwire_ui_common PUBLIC Qt6::Widgets)
dotwire_floor(ui/settings ON ui/common)
dotwire_floor(ui/actions ON ui/settings)
dotwire_floor(ui/audio ON ui/settings LIBRARIES Qt6::Multimedia PkgConfig::pulse)
dotwire_floor(ui/camera ON ui/common LIBRARIES Qt6::Multimedia)
dotwire_floor(ui/video ON ui/settings LIBRARIES PkgConfig::present HOT TOGETHER .)
dotwire_floor(ui/input ON ui/actions LIBRARIES PkgConfig::sdl PkgConfig::wayland PkgConfig::xkbcommon)
dotwire_floor(ui/play ON ui/audio ui/camera ui/input ui/video)
dotwire_floor(ui/dialogs ON ui/play LIBRARIES Qt6::Network)
dotwire_floor(ui/debugger ON ui/dialogs)
dotwire_floor(ui/library ON ui/play)
dotwire_floor(ui/window ON ui/debugger ui/library LIBRARIES Qt6::DBus)

add_library(dotwire_ui INTERFACE)
target_link_libraries(dotwire_ui INTERFACE dotwire_ui_window)

qt_add_resources(dotwire_ui_common icons PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources
    FILES ${PROJECT_SOURCE_DIR}/resources/icons/dotwire.svg ${PROJECT_SOURCE_DIR}/resources/demo/first-edition.gb)
file(GLOB shaders CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/resources/shaders/*.glsl)
qt_add_resources(dotwire_ui_video shaders PREFIX / BASE ${PROJECT_SOURCE_DIR}/resources FILES ${shaders})
set_source_files_properties(${DOTWIRE_DEMO_CARTRIDGE} PROPERTIES GENERATED ON)
qt_add_resources(dotwire_ui_common cartridges PREFIX / BASE ${PROJECT_BINARY_DIR} FILES ${DOTWIRE_DEMO_CARTRIDGE})
add_dependencies(dotwire_ui_common demo_cartridge)

find_program(LRELEASE lrelease HINTS ${QT6_INSTALL_PREFIX}/${QT6_INSTALL_BINS} NO_DEFAULT_PATH REQUIRED)
file(GLOB translations CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/translations/*.ts)
foreach(translation IN LISTS translations)
    get_filename_component(name ${translation} NAME_WE)
    set(compiled ${CMAKE_CURRENT_BINARY_DIR}/${name}.qm)
    add_custom_command(OUTPUT ${compiled} DEPENDS ${translation}
        COMMAND ${LRELEASE} -silent -nounfinished ${translation} -qm ${compiled})
    list(APPEND compiled_translations ${compiled})
endforeach()
qt_add_resources(dotwire_ui_common translations PREFIX /translations BASE ${CMAKE_CURRENT_BINARY_DIR}
    FILES ${compiled_translations})
