# libdotwire.a: the public interface, with the floors that it uses in the same archive.
add_library(dotwire_embed STATIC
    emulator.cpp game.cpp hooks.cpp input.cpp links.cpp memory.cpp parts.cpp pictures.cpp running.cpp states.cpp)
foreach(floor devices core_text core_platform core_machine core_session core_formats core_debug)
    target_sources(dotwire_embed PRIVATE $<TARGET_OBJECTS:dotwire_${floor}>)
endforeach()
add_library(Dotwire::Dotwire ALIAS dotwire_embed)
set_target_properties(dotwire_embed PROPERTIES OUTPUT_NAME dotwire EXPORT_NAME Dotwire)
target_compile_definitions(dotwire_embed PRIVATE DOTWIRE_VERSION="${PROJECT_VERSION}")
target_compile_features(dotwire_embed PUBLIC cxx_std_20)
target_include_directories(dotwire_embed PUBLIC $<BUILD_INTERFACE:${CMAKE_CURRENT_SOURCE_DIR}/include>)
target_link_libraries(dotwire_embed PRIVATE $<BUILD_INTERFACE:dotwire_core_debug> ${CMAKE_DL_LIBS})
target_precompile_headers(dotwire_embed REUSE_FROM dotwire_standard_headers)
dotwire_unity(dotwire_embed)
dotwire_relocatable(dotwire_embed)
# A shared library that holds it may pass its interface on.
target_compile_options(dotwire_embed PRIVATE -fvisibility=default)

include(CMakePackageConfigHelpers)
set(package_folder ${CMAKE_INSTALL_LIBDIR}/cmake/Dotwire)
write_basic_package_version_file(DotwireConfigVersion.cmake COMPATIBILITY AnyNewerVersion)

install(TARGETS dotwire_embed EXPORT DotwireTargets
    ARCHIVE COMPONENT library INCLUDES DESTINATION ${CMAKE_INSTALL_INCLUDEDIR})
install(DIRECTORY include/ TYPE INCLUDE COMPONENT library)
install(EXPORT DotwireTargets NAMESPACE Dotwire:: DESTINATION ${package_folder} COMPONENT library)
install(FILES DotwireConfig.cmake ${CMAKE_CURRENT_BINARY_DIR}/DotwireConfigVersion.cmake
    DESTINATION ${package_folder} COMPONENT library)
