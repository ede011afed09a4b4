# dotwire_cartridge(NAME TITLE text [DEBUG] SOURCES file.c... [SHEETS art.txt...] [SCREENS art.txt...])
#
# Builds the 32 KiB cartridge ${DOTWIRE_CARTRIDGES}/NAME.gb, for DMG and CGB, and its NAME.sym with
# SDCC. DEBUG adds NAME.cdb. The target is NAME_cartridge. Art is described in ConvertArt.cmake.
include_guard(GLOBAL)

find_program(SDCC sdcc REQUIRED)
find_program(SDASGB sdasgb REQUIRED)
find_program(MAKEBIN makebin REQUIRED)

set(DOTWIRE_CARTRIDGES ${PROJECT_BINARY_DIR}/cartridges CACHE INTERNAL "")

function(dotwire_cartridge name)
    cmake_parse_arguments(PARSE_ARGV 1 arg "DEBUG" "TITLE" "SOURCES;SHEETS;SCREENS")
    set(runtime ${PROJECT_SOURCE_DIR}/resources/runtime)
    set(converter ${CMAKE_CURRENT_FUNCTION_LIST_DIR}/ConvertArt.cmake)
    set(work ${DOTWIRE_CARTRIDGES}/${name})
    file(MAKE_DIRECTORY ${work})

    set(symbols ${name}.sym)
    set(debug)
    if(arg_DEBUG)
        list(APPEND symbols ${name}.cdb)
        set(debug --debug)
    endif()
    list(TRANSFORM symbols PREPEND ${DOTWIRE_CARTRIDGES}/ OUTPUT_VARIABLE symbol_paths)

    set(headers ${runtime}/hardware.h)
    foreach(kind SHEETS SCREENS)
        foreach(art IN LISTS arg_${kind})
            cmake_path(ABSOLUTE_PATH art)
            cmake_path(GET art STEM stem)
            add_custom_command(OUTPUT ${work}/${stem}.art.h
                COMMAND ${CMAKE_COMMAND} -DART=${art} -DKIND=${kind} -DHEADER=${work}/${stem}.art.h -P ${converter}
                DEPENDS ${art} ${converter} VERBATIM)
            list(APPEND headers ${work}/${stem}.art.h)
        endforeach()
    endforeach()

    add_custom_command(OUTPUT ${work}/crt0.rel
        COMMAND ${SDASGB} -o crt0.rel ${runtime}/crt0.s
        DEPENDS ${runtime}/crt0.s WORKING_DIRECTORY ${work} VERBATIM)
    set(objects crt0.rel)
    foreach(source IN LISTS arg_SOURCES)
        cmake_path(ABSOLUTE_PATH source)
        cmake_path(GET source STEM stem)
        cmake_path(GET source PARENT_PATH folder)
        file(GLOB neighbours CONFIGURE_DEPENDS ${folder}/*.h)
        add_custom_command(OUTPUT ${work}/${stem}.rel
            COMMAND ${SDCC} -msm83 ${debug} --std-sdcc11 --opt-code-speed -I${runtime} -I. -c ${source} -o ${stem}.rel
            DEPENDS ${source} ${headers} ${neighbours} WORKING_DIRECTORY ${work} VERBATIM)
        list(APPEND objects ${stem}.rel)
    endforeach()

    # Variables follow the copy of the object table at C000.
    list(TRANSFORM objects PREPEND ${work}/ OUTPUT_VARIABLE object_paths)
    add_custom_command(OUTPUT ${work}.gb ${symbol_paths}
        COMMAND ${SDCC} -msm83 ${debug} --no-std-crt0 --code-loc 0x200 --data-loc 0xC0A0 -Wl-j ${objects} -o ${name}.ihx
        COMMAND ${MAKEBIN} -Z -yc -yj -yS -yn ${arg_TITLE} ${name}.ihx ${name}.gb
        COMMAND ${CMAKE_COMMAND} -E copy ${name}.gb ${symbols} ${DOTWIRE_CARTRIDGES}
        DEPENDS ${object_paths} WORKING_DIRECTORY ${work} COMMENT "Linking cartridge ${name}.gb" VERBATIM)
    add_custom_target(${name}_cartridge ALL DEPENDS ${work}.gb)
endfunction()
