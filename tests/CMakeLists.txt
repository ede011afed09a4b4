# Every *_test.cpp below this folder is one Qt Test program. tests/core/session/link/cable_test.cpp becomes
# the target core_session_link_cable_test and the CTest test core/session/link/cable. Other sources are
# helpers, included as "tests/support/...".
find_package(Qt6 6.4 REQUIRED COMPONENTS Core Test)
find_package(rapidcheck REQUIRED)
find_package(LibArchive REQUIRED)
find_package(PNG REQUIRED)

# Qt would put the checkout's path into every test, and so defeat the compiler cache.
set_target_properties(Qt6::Test PROPERTIES INTERFACE_COMPILE_DEFINITIONS QT_TESTLIB_LIB)
# The code under test is optimised in its own library; test code only has to compile quickly.
add_compile_options(-O1)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *.cpp)
list(FILTER sources EXCLUDE REGEX "^(fuzz|linking)/")
set(window_folders "^(support/)?(ui|app/gui)/")
if(NOT TARGET dotwire_ui)
    list(FILTER sources EXCLUDE REGEX ${window_folders})
endif()
if(NOT TARGET dotwire_libretro)
    list(FILTER sources EXCLUDE REGEX "^app/libretro/")
endif()
set(tests ${sources})
list(FILTER tests INCLUDE REGEX "_test\\.cpp$")
set(helpers ${sources})
list(FILTER helpers EXCLUDE REGEX "_test\\.cpp$")
set(window_helpers ${helpers})
list(FILTER window_helpers INCLUDE REGEX ${window_folders})
list(FILTER helpers EXCLUDE REGEX ${window_folders})

# Owns the precompiled <QTest>, which suits every user only while this links to nothing else.
add_library(dotwire_test_base STATIC support/paths.cpp)
dotwire_expose_folder(dotwire_test_base tests ${CMAKE_CURRENT_SOURCE_DIR})
target_link_libraries(dotwire_test_base PUBLIC Qt6::Test)
target_precompile_headers(dotwire_test_base PRIVATE <QTest>)
set_source_files_properties(support/paths.cpp PROPERTIES COMPILE_DEFINITIONS
    "DOTWIRE_SOURCE_DIR=\"${PROJECT_SOURCE_DIR}\";DOTWIRE_BINARY_DIR=\"${PROJECT_BINARY_DIR}\"")
list(TRANSFORM helpers REPLACE "support/paths.cpp" "support/paths.h")

add_library(dotwire_test_support STATIC ${helpers})
set_target_properties(dotwire_test_support PROPERTIES LINKER_LANGUAGE CXX)
target_link_libraries(dotwire_test_support PUBLIC dotwire_test_base rapidcheck
    PRIVATE dotwire_core LibArchive::LibArchive PNG::PNG)
add_subdirectory(cartridges)
add_subdirectory(fuzz)
add_subdirectory(linking)
if(TARGET dotwire_python)
    add_subdirectory(app/python)
endif()

if(window_helpers)
    find_package(X11 REQUIRED)
    add_library(dotwire_window_test_support STATIC ${window_helpers})
    target_link_libraries(dotwire_window_test_support PUBLIC dotwire_test_support dotwire_ui)
    target_link_libraries(dotwire_window_test_support PRIVATE X11::X11 X11::Xtst)
    target_precompile_headers(dotwire_window_test_support PRIVATE <QTest>)
endif()

# Links TARGET to what the folder of SOURCE may see.
function(dotwire_link_test target source)
    if(source MATCHES ${window_folders})
        target_link_libraries(${target} PRIVATE dotwire_window_test_support)
        target_precompile_headers(${target} REUSE_FROM dotwire_window_test_support)
    else()
        if(source MATCHES "^devices/")
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_devices)
        elseif(source MATCHES "^core/(debug|net)/")
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_core_${CMAKE_MATCH_1})
        elseif(source MATCHES "^core/(text|platform)/")
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_core_platform)
        elseif(source MATCHES "^core/(machine|session|formats)/")
            # Their tests load cartridges and compare states.
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_core_formats)
        elseif(source MATCHES "^app/embed/")
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_core Dotwire::Dotwire)
        else()
            target_link_libraries(${target} PRIVATE dotwire_test_support dotwire_core)
        endif()
        target_precompile_headers(${target} REUSE_FROM dotwire_test_base)
    endif()

    if(source MATCHES "^app/gui/")
        add_dependencies(${target} dotwire)
    elseif(source MATCHES "^app/")
        add_dependencies(${target} dotwire-cli)
    endif()
endfunction()

foreach(source IN LISTS tests)
    string(REGEX REPLACE "_test\\.cpp$" "" name ${source})
    string(MAKE_C_IDENTIFIER ${name}_test target)

    get_filename_component(stem ${source} NAME_WE)
    set(moc_folder ${CMAKE_CURRENT_BINARY_DIR}/moc/${target})
    file(MAKE_DIRECTORY ${moc_folder})
    add_custom_command(OUTPUT ${moc_folder}/${stem}.moc DEPENDS ${source}
        COMMAND Qt6::moc -i ${CMAKE_CURRENT_SOURCE_DIR}/${source} -o ${moc_folder}/${stem}.moc)

    add_executable(${target} ${source} ${moc_folder}/${stem}.moc)
    target_include_directories(${target} SYSTEM PRIVATE ${moc_folder})
    dotwire_link_test(${target} ${source})

    add_test(NAME ${name} COMMAND ${target})
    set_tests_properties(${name} PROPERTIES TIMEOUT 600
        ENVIRONMENT "QT_QPA_PLATFORM=offscreen;DBUS_SESSION_BUS_ADDRESS=disabled:")
    if(source MATCHES "^app/gui/")
        # These play in real time, and listen for gaps.
        set_tests_properties(${name} PROPERTIES RUN_SERIAL ON)
    endif()

    # For building a whole folder's tests: core_tests, core_link_tests and so on.
    get_filename_component(folder ${source} DIRECTORY)
    while(folder)
        string(MAKE_C_IDENTIFIER ${folder}_tests group)
        if(NOT TARGET ${group})
            add_custom_target(${group})
        endif()
        add_dependencies(${group} ${target})
        get_filename_component(folder ${folder} DIRECTORY)
    endwhile()
endforeach()

if(TARGET app_libretro_core_test)
    target_include_directories(app_libretro_core_test SYSTEM PRIVATE ${LIBRETRO_INCLUDE_DIR})
    add_dependencies(app_libretro_core_test dotwire_libretro)
endif()
if(TARGET ui_input_keymap_test)
    pkg_check_modules(wayland_server REQUIRED IMPORTED_TARGET wayland-server)
    target_link_libraries(ui_input_keymap_test PRIVATE PkgConfig::wayland_server)
endif()
if(TARGET ui_play_camera_feed_test)
    target_link_libraries(ui_play_camera_feed_test PRIVATE Qt6::Multimedia)
endif()
if(TARGET ui_window_screen_saver_inhibitor_test)
    target_link_libraries(ui_window_screen_saver_inhibitor_test PRIVATE Qt6::DBus)
endif()
