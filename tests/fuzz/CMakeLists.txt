# Every NAME_fuzzer.cpp here is one libFuzzer program, and the CTest test fuzz/NAME is a short seeded
# run of it. See docs/testing.md.
find_package(ZLIB REQUIRED)
file(GLOB fuzzers RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} CONFIGURE_DEPENDS *_fuzzer.cpp)
file(GLOB helpers CONFIGURE_DEPENDS support/*.cpp)

add_library(dotwire_fuzz_support OBJECT EXCLUDE_FROM_ALL ${helpers})
target_link_libraries(dotwire_fuzz_support PUBLIC dotwire_test_support dotwire_core ZLIB::ZLIB)
if(NOT DOTWIRE_FUZZ)
    # Nothing builds this, but it tells clang-tidy how they would be compiled.
    target_sources(dotwire_fuzz_support PRIVATE ${fuzzers})
    return()
endif()
target_precompile_headers(dotwire_fuzz_support PRIVATE support/fuzzer.h)

set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzzers)
add_custom_target(fuzzers)
foreach(source IN LISTS fuzzers)
    string(REPLACE "_fuzzer.cpp" "" name ${source})
    add_executable(${name}_fuzzer ${source})
    target_link_libraries(${name}_fuzzer PRIVATE dotwire_fuzz_support)
    target_link_options(${name}_fuzzer PRIVATE -fsanitize=fuzzer)
    target_precompile_headers(${name}_fuzzer REUSE_FROM dotwire_fuzz_support)
    add_dependencies(fuzzers ${name}_fuzzer)
    add_test(NAME fuzz/${name} COMMAND ${name}_fuzzer -seed=1 -runs=20000 -max_total_time=4 -timeout=60)
endforeach()

# Its parser is a header, and so is not in a floor that guides the fuzzer.
target_compile_options(libretro_state_fuzzer PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table,trace-cmp)
