add_subdirectory(cli)
add_subdirectory(embed)
add_subdirectory(libretro)
# Python cannot load a module that was built with a sanitizer, or for another system.
if(NOT DOTWIRE_SANITIZE AND NOT CMAKE_CROSSCOMPILING)
    add_subdirectory(python)
endif()
