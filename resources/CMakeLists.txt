include(${PROJECT_SOURCE_DIR}/cmake/Cartridge.cmake)

file(GLOB demo_sources CONFIGURE_DEPENDS demo/*.c)
dotwire_cartridge(demo TITLE "DOTWIRE"
    SOURCES ${demo_sources}
    SHEETS demo/art/brick.txt demo/art/digits.txt demo/art/font.txt demo/art/sprites.txt
    SCREENS demo/art/court.txt demo/art/title.txt)
set(DOTWIRE_DEMO_CARTRIDGE ${DOTWIRE_CARTRIDGES}/demo.gb CACHE INTERNAL "")
