add_subdirectory(cli)
add_subdirectory(embed)
add_subdirectory(libretro)
