# Every *_benchmark.cpp here is one program in build/benchmarks, with the helpers of the tests at
# hand. One that has no main() gets Google Benchmark's. Those in gui/ drive the real program.
find_package(benchmark REQUIRED)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR})
file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_benchmark.cpp)
if(NOT TARGET dotwire_ui)
    list(FILTER sources EXCLUDE REGEX "^gui/")
endif()

foreach(source IN LISTS sources)
    get_filename_component(target ${source} NAME_WE)
    add_executable(${target} ${source})
    target_link_libraries(${target} PRIVATE dotwire_core dotwire_test_support benchmark::benchmark_main)
    if(source MATCHES "^gui/")
        target_link_libraries(${target} PRIVATE dotwire_window_test_support)
        add_dependencies(${target} dotwire)
    endif()
endforeach()
