cmake_minimum_required(VERSION 3.25)
project(Dotwire VERSION 0.1.0 DESCRIPTION "Game Boy and Game Boy Color emulator" LANGUAGES CXX)

option(DOTWIRE_GUI "Build the Qt program" ON)
option(DOTWIRE_TESTS "Build the tests and benchmarks (they need Qt Test)" ON)
option(DOTWIRE_WERROR "Treat compiler warnings as errors" OFF)
set(DOTWIRE_SANITIZE "" CACHE STRING "Sanitizers to build with, as given to -fsanitize=")

include(cmake/Toolchain.cmake)
include(cmake/Layer.cmake)

add_subdirectory(resources)
add_subdirectory(devices)
add_subdirectory(core)

# The rest uses precompiled headers. One that the compiler turns down only costs time.
add_compile_options($<$<BOOL:${DOTWIRE_WERROR}>:-Wno-error=invalid-pch>)
add_subdirectory(app)

if(DOTWIRE_GUI)
    find_package(Qt6 6.4 REQUIRED COMPONENTS Widgets Multimedia)
    add_subdirectory(ui)
    add_subdirectory(app/gui)
endif()

if(DOTWIRE_TESTS)
    enable_testing()
    add_subdirectory(tests)
    add_subdirectory(benchmarks)
endif()
