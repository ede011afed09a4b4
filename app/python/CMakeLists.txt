# The package, ready to import, in build/python/dotwire. See docs/python.md.
if(NOT DEFINED Python_EXECUTABLE AND EXISTS /usr/bin/python3)
    set(Python_EXECUTABLE /usr/bin/python3)
endif()
find_package(Python 3.9 COMPONENTS Interpreter Development.Module)
find_path(PYBIND11_INCLUDE_DIR pybind11/pybind11.h)
if(NOT Python_FOUND OR NOT PYBIND11_INCLUDE_DIR)
    message(STATUS "Without the headers of Python and pybind11, the Python package is left out")
    return()
endif()

set(package ${PROJECT_BINARY_DIR}/python/dotwire)
set(DOTWIRE_PYTHON ${Python_EXECUTABLE} CACHE INTERNAL "")

Python_add_library(dotwire_python MODULE WITH_SOABI native/batch_step.cpp native/machine.cpp native/module.cpp)
set_target_properties(dotwire_python PROPERTIES
    OUTPUT_NAME _native LIBRARY_OUTPUT_DIRECTORY ${package} CXX_VISIBILITY_PRESET hidden)
target_include_directories(dotwire_python SYSTEM PRIVATE ${PYBIND11_INCLUDE_DIR})
target_compile_options(dotwire_python PRIVATE $<$<CONFIG:Release>:-O1>)
target_link_libraries(dotwire_python PRIVATE Dotwire::Dotwire)
target_link_options(dotwire_python PRIVATE LINKER:--exclude-libs,ALL)
dotwire_unity(dotwire_python)

file(GLOB_RECURSE sources RELATIVE ${CMAKE_CURRENT_SOURCE_DIR}/dotwire CONFIGURE_DEPENDS
    dotwire/*.py dotwire/*.pyi dotwire/py.typed)
foreach(source IN LISTS sources)
    add_custom_command(OUTPUT ${package}/${source} DEPENDS dotwire/${source} COMMENT "Copying dotwire/${source}"
        COMMAND ${CMAKE_COMMAND} -E copy ${CMAKE_CURRENT_SOURCE_DIR}/dotwire/${source} ${package}/${source})
    list(APPEND copies ${package}/${source})
endforeach()
add_custom_target(dotwire_python_sources DEPENDS ${copies})
add_dependencies(dotwire_python dotwire_python_sources)

# Only on request, as the place depends on the Python: pip is the usual way.
set(destination lib/python3/dist-packages)
install(TARGETS dotwire_python DESTINATION ${destination}/dotwire COMPONENT python EXCLUDE_FROM_ALL)
install(DIRECTORY dotwire DESTINATION ${destination} COMPONENT python EXCLUDE_FROM_ALL PATTERN __pycache__ EXCLUDE)
