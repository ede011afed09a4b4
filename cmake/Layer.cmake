# dotwire_expose_folder(TARGET NAME) lets TARGET and its users include the current folder as "NAME/...".
#
# The include path holds a link to this one folder, not the project's root, so a layer sees only the
# layers it links to and a wrong include fails to build.
function(dotwire_expose_folder target name)
    set(view ${PROJECT_BINARY_DIR}/layers/${name})
    file(MAKE_DIRECTORY ${view})
    file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR} ${view}/${name} SYMBOLIC)
    target_include_directories(${target} PUBLIC ${view})
endfunction()

# dotwire_layer(NAME) makes the library dotwire_NAME from the sources below the current folder.
function(dotwire_layer name)
    file(GLOB_RECURSE sources CONFIGURE_DEPENDS *.cpp *.h)
    add_library(dotwire_${name} STATIC ${sources})
    set_target_properties(dotwire_${name} PROPERTIES LINKER_LANGUAGE CXX)
    dotwire_expose_folder(dotwire_${name} ${name})
    if(DOTWIRE_SANITIZE)
        # These builds only repeat the release build's sources, which vouches for their includes.
        target_precompile_headers(dotwire_${name} PRIVATE
            <algorithm> <array> <filesystem> <functional> <map> <memory> <optional> <span> <string> <variant> <vector>)
    endif()
endfunction()
