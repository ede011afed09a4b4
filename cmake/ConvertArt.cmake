# cmake -DART=NAME.txt -DKIND=SHEETS|SCREENS -DHEADER=NAME.art.h -P ConvertArt.cmake
#
# Turns a picture drawn in text into tiles. The characters . - o # are the colours 0 to 3; spaces,
# empty lines and lines that start with ; are ignored. The header defines NAME_tiles, in reading
# order. For a screen each different tile is there once, and NAME_map says where it goes.
cmake_minimum_required(VERSION 3.25)

cmake_path(GET ART STEM name)
file(STRINGS ${ART} lines REGEX "^[-.o#]")
list(TRANSFORM lines REPLACE " " "")
list(LENGTH lines height)
list(GET lines 0 first_line)
string(LENGTH ${first_line} width)
math(EXPR spare "${width} % 8 + ${height} % 8")
string(REPEAT "[-.o#]" ${width} whole_line)
set(bad_lines ${lines})
list(FILTER bad_lines EXCLUDE REGEX "^${whole_line}$")
if(spare OR bad_lines)
    message(FATAL_ERROR "${ART} is not a rectangle of whole 8x8 tiles drawn with . - o #")
endif()

set(tiles "")
set(map "")
math(EXPR last_x "${width} - 8")
math(EXPR last_y "${height} - 8")
foreach(y RANGE 0 ${last_y} 8)
    list(SUBLIST lines ${y} 8 band)
    foreach(x RANGE 0 ${last_x} 8)
        # A row is its low bit plane, then its high one.
        set(tile "")
        foreach(line IN LISTS band)
            string(SUBSTRING ${line} ${x} 8 row)
            string(REGEX REPLACE "[-#]" 1 low ${row})
            string(REGEX REPLACE "[o#]" 1 high ${row})
            string(APPEND tile "0b${low},0b${high},")
        endforeach()
        string(REGEX REPLACE "[-.o]" 0 tile ${tile})

        list(FIND tiles ${tile} index)
        if(index EQUAL -1 OR KIND STREQUAL "SHEETS")
            list(LENGTH tiles index)
            list(APPEND tiles ${tile})
        endif()
        string(APPEND map "${index},")
    endforeach()
endforeach()

list(JOIN tiles "\n" tiles)
set(text "static const unsigned char ${name}_tiles[] = {\n${tiles}\n};\n")
if(KIND STREQUAL "SCREENS")
    string(APPEND text "static const unsigned char ${name}_map[] = {${map}};\n")
endif()
file(WRITE ${HEADER} "${text}")
