# The component "programs" of `cmake --install`; the other front ends in app/ have their own.
# The target `products` builds all that they need.
find_package(Python3 REQUIRED COMPONENTS Interpreter)

set(resources ${PROJECT_SOURCE_DIR}/resources)
set(share ${PROJECT_BINARY_DIR}/share)
set(data ${CMAKE_INSTALL_DATADIR})
set(CMAKE_INSTALL_DEFAULT_COMPONENT_NAME programs)
if("$CACHE{CMAKE_INSTALL_DOCDIR}" STREQUAL "")
    set(CMAKE_INSTALL_DOCDIR ${CMAKE_INSTALL_DATAROOTDIR}/doc/dotwire)
endif()

add_custom_target(products ALL)
add_dependencies(products dotwire_embed)
if(TARGET dotwire_libretro)
    add_dependencies(products dotwire_libretro)
endif()
if(TARGET dotwire_python)
    add_dependencies(products dotwire_python)
endif()

# Installs a program with its manual page and shell completion, which are made from its --help.
function(dotwire_install_program name)
    install(TARGETS ${name})
    if(CMAKE_CROSSCOMPILING AND NOT CMAKE_CROSSCOMPILING_EMULATOR)
        message(STATUS "${name} cannot be run here, so it gets no manual page or shell completion")
        add_dependencies(products ${name})
        return()
    endif()

    set(template ${resources}/manual/${name}.1.in)
    set(generator ${resources}/manual/generate.py)
    file(GLOB modules CONFIGURE_DEPENDS ${resources}/manual/*.py)
    set(made ${share}/${name})
    add_custom_command(OUTPUT ${made}.1 ${made}.bash ${made}.zsh ${made}.fish
        COMMAND Python3::Interpreter -B ${generator} --template ${template} --date ${DOTWIRE_RELEASE_DATE}
            --output ${share} -- ${CMAKE_CROSSCOMPILING_EMULATOR} $<TARGET_FILE:${name}>
        DEPENDS ${name} ${template} ${modules} COMMENT "Writing the manual page and completion of ${name}" VERBATIM)
    add_custom_target(${name}_manual DEPENDS ${made}.1)
    add_dependencies(products ${name}_manual)

    install(FILES ${made}.1 DESTINATION ${CMAKE_INSTALL_MANDIR}/man1)
    install(FILES ${made}.bash DESTINATION ${data}/bash-completion/completions RENAME ${name})
    install(FILES ${made}.zsh DESTINATION ${data}/zsh/site-functions RENAME _${name})
    install(FILES ${made}.fish DESTINATION ${data}/fish/vendor_completions.d)
endfunction()

dotwire_install_program(dotwire-cli)
install(FILES README.md LICENSE DESTINATION ${CMAKE_INSTALL_DOCDIR})
install(DIRECTORY docs DESTINATION ${CMAKE_INSTALL_DOCDIR})

if(DOTWIRE_GUI)
    dotwire_install_program(dotwire)
    set(metainfo dotwire.emulator.Dotwire.metainfo.xml)
    configure_file(${resources}/desktop/${metainfo}.in ${share}/${metainfo} @ONLY)
    install(FILES ${share}/${metainfo} DESTINATION ${data}/metainfo)
    install(FILES ${resources}/desktop/dotwire.desktop DESTINATION ${data}/applications)
    install(FILES ${resources}/icons/dotwire.svg DESTINATION ${data}/icons/hicolor/scalable/apps)
    foreach(size 48 128 256)
        install(FILES ${resources}/icons/dotwire-${size}.png
            DESTINATION ${data}/icons/hicolor/${size}x${size}/apps RENAME dotwire.png)
    endforeach()
endif()
