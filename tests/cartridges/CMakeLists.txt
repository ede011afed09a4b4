# Every NAME.c here becomes build/cartridges/NAME.gb before any test is built.
file(GLOB sources CONFIGURE_DEPENDS *.c)
foreach(source IN LISTS sources)
    cmake_path(GET source STEM name)
    dotwire_cartridge(${name} TITLE "TEST" SOURCES ${source})
    add_dependencies(dotwire_test_support ${name}_cartridge)
endforeach()
add_dependencies(dotwire_test_support demo_cartridge)
