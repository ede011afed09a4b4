# dotwire_expose_folder(TARGET NAME FOLDER) lets TARGET and its users include FOLDER as "NAME/...".
#
# The include path holds a link to this one folder, not the project's root, so a target sees only the
# floors that it links to, and a wrong include fails to build.
function(dotwire_expose_folder target name folder)
    set(view ${PROJECT_BINARY_DIR}/floors/${target})
    cmake_path(GET name PARENT_PATH parent)
    file(MAKE_DIRECTORY ${view}/${parent})
    file(CREATE_LINK ${folder} ${view}/${name} SYMBOLIC)
    target_include_directories(${target} PUBLIC ${view})
endfunction()

# With DOTWIRE_UNITY, compiles TARGET as one file. Its sources instantiate much the same templates, which
# is then done once.
function(dotwire_unity target)
    if(DOTWIRE_UNITY)
        set_target_properties(${target} PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 0)
        # These would be about one source's private names, as seen from another.
        target_compile_options(${target} PRIVATE
            -Wno-shadow "$<$<CXX_COMPILER_ID:GNU>:-Wshadow=local;-Wno-subobject-linkage>")
    endif()
endfunction()

# Lets TARGET be linked into a shared library, where its calls stay as direct as in a program. The precompiled
# standard headers are made so, and therefore all that use them.
function(dotwire_relocatable target)
    target_compile_options(${target} PRIVATE -fPIC -fvisibility=hidden -fno-semantic-interposition)
endfunction()

# dotwire_floor(FOLDER [ON FLOOR...] [LIBRARIES LIBRARY...] [HOT [TOGETHER SUBFOLDER...]])
#
# Makes the sources below FOLDER, such as core/net, into the library dotwire_core_net. It may include the
# floors that it stands ON, which must exist already: so there can be no circle. Only a HOT floor is worth
# the time that full optimisation takes, and of that only each TOGETHER folder is compiled as one file.
function(dotwire_floor folder)
    cmake_parse_arguments(PARSE_ARGV 1 arg "HOT" "" "ON;LIBRARIES;TOGETHER")
    string(MAKE_C_IDENTIFIER dotwire_${folder} target)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS ${PROJECT_SOURCE_DIR}/${folder}/*.cpp ${PROJECT_SOURCE_DIR}/${folder}/*.h)
    foreach(floor IN LISTS arg_ON)
        string(MAKE_C_IDENTIFIER dotwire_${floor} below)
        if(NOT TARGET ${below})
            message(FATAL_ERROR "${folder} cannot stand on ${floor}, which is not below it")
        endif()
        list(APPEND floors_below ${below})
    endforeach()

    add_library(${target} STATIC ${sources})
    dotwire_expose_folder(${target} ${folder} ${PROJECT_SOURCE_DIR}/${folder})
    target_link_libraries(${target} PUBLIC ${floors_below} PRIVATE ${arg_LIBRARIES})
    if(NOT arg_HOT)
        target_compile_options(${target} PRIVATE $<$<CONFIG:Release>:-O1>)
        dotwire_unity(${target})
    elseif(arg_TOGETHER)
        dotwire_unity(${target})
        set_target_properties(${target} PROPERTIES UNITY_BUILD_MODE GROUP)
        foreach(subfolder IN LISTS arg_TOGETHER)
            cmake_path(APPEND PROJECT_SOURCE_DIR ${folder} ${subfolder} *.cpp OUTPUT_VARIABLE pattern)
            cmake_path(NORMAL_PATH pattern)
            file(GLOB_RECURSE together ${pattern})
            string(MAKE_C_IDENTIFIER ${subfolder} group)
            set_source_files_properties(${together} PROPERTIES UNITY_GROUP ${group})
        endforeach()
    endif()

    if(folder MATCHES "^ui/")
        set_target_properties(${target} PROPERTIES AUTOMOC ON AUTOGEN_ORIGIN_DEPENDS OFF)
        target_precompile_headers(${target} REUSE_FROM dotwire_qt_headers)
    else()
        dotwire_relocatable(${target})
        target_precompile_headers(${target} REUSE_FROM dotwire_standard_headers)
        if(DOTWIRE_FUZZ)
            # What guides libFuzzer. Watching comparisons finds magic numbers, but would slow emulation tenfold.
            target_compile_options(${target} PRIVATE -fsanitize-coverage=inline-8bit-counters,pc-table)
            if(arg_HOT)
                list(FILTER sources INCLUDE REGEX "/(header|board_type)\\.cpp")
            endif()
            set_source_files_properties(${sources} PROPERTIES COMPILE_OPTIONS -fsanitize-coverage=trace-cmp)
        endif()
    endif()
endfunction()

# dotwire_precompiled(TARGET HEADER...) precompiles headers once, for other targets to REUSE_FROM.
# Most of the time that a file takes to compile would otherwise go on reading them.
function(dotwire_precompiled target)
    file(CONFIGURE OUTPUT ${PROJECT_BINARY_DIR}/empty.cpp CONTENT "")
    add_library(${target} OBJECT ${PROJECT_BINARY_DIR}/empty.cpp)
    target_precompile_headers(${target} PRIVATE ${ARGN})
endfunction()

set(DOTWIRE_STANDARD_HEADERS <algorithm> <array> <atomic> <chrono> <cmath> <cstring> <deque> <filesystem>
    <functional> <future> <map> <memory> <optional> <set> <span> <string> <thread> <utility> <variant> <vector>)
dotwire_precompiled(dotwire_standard_headers ${DOTWIRE_STANDARD_HEADERS})
dotwire_relocatable(dotwire_standard_headers)
