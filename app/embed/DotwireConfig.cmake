# find_package(Dotwire) defines the target Dotwire::Dotwire.
if(TARGET Dotwire::Dotwire)
    return()
endif()

# The library is static, so its users link these too. They don't need the headers.
set(_dotwire_libraries "")
foreach(_dotwire_name fmt png xxhash z zstd)
    find_library(Dotwire_${_dotwire_name}_LIBRARY ${_dotwire_name})
    mark_as_advanced(Dotwire_${_dotwire_name}_LIBRARY)
    if(NOT Dotwire_${_dotwire_name}_LIBRARY)
        set(Dotwire_FOUND FALSE)
        set(Dotwire_NOT_FOUND_MESSAGE "Dotwire needs lib${_dotwire_name}, whose development package is missing.")
        return()
    endif()
    list(APPEND _dotwire_libraries ${Dotwire_${_dotwire_name}_LIBRARY})
endforeach()

include(${CMAKE_CURRENT_LIST_DIR}/DotwireTargets.cmake)
target_link_libraries(Dotwire::Dotwire INTERFACE ${_dotwire_libraries})
unset(_dotwire_libraries)
