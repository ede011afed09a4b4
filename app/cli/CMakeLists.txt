find_package(CLI11 REQUIRED)
find_package(nlohmann_json REQUIRED)
# Headers only: line_reader.cpp loads the library when it is needed.
find_path(LIBEDIT_HEADERS histedit.h REQUIRED)

file(GLOB sources CONFIGURE_DEPENDS *.cpp *.h)
add_executable(dotwire-cli ${sources})
dotwire_expose_folder(dotwire-cli cli ${CMAKE_CURRENT_SOURCE_DIR})
dotwire_relocatable(dotwire-cli)
target_precompile_headers(dotwire-cli REUSE_FROM dotwire_standard_headers)
target_link_libraries(dotwire-cli PRIVATE dotwire_core CLI11::CLI11 nlohmann_json::nlohmann_json)
dotwire_unity(dotwire-cli)
target_include_directories(dotwire-cli SYSTEM PRIVATE ${LIBEDIT_HEADERS})
set_source_files_properties(main.cpp PROPERTIES COMPILE_DEFINITIONS DOTWIRE_VERSION="${PROJECT_VERSION}")
# The time goes into the core; this is mostly header-only libraries, which compile far quicker so.
target_compile_options(dotwire-cli PRIVATE $<$<CONFIG:Release>:-O1>)
