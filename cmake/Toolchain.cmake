# Language level, warnings and sanitizers for every target.

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)

if(NOT CMAKE_BUILD_TYPE)
    set(CMAKE_BUILD_TYPE Release CACHE STRING "" FORCE)
endif()
set(CMAKE_CXX_FLAGS_RELEASE "-O2 -DNDEBUG")

find_program(CCACHE ccache)
if(CCACHE)
    # With a base folder, checkouts in different places share one cache.
    # The sloppiness is what it needs to cache files that use a precompiled header.
    set(CMAKE_CXX_COMPILER_LAUNCHER
        env CCACHE_BASEDIR=${PROJECT_SOURCE_DIR} CCACHE_NOHASHDIR=1
        CCACHE_SLOPPINESS=pch_defines,time_macros ${CCACHE})
endif()

add_compile_options(-Wall -Wextra -Wpedantic -Wshadow -Wnon-virtual-dtor -Wimplicit-fallthrough)
if(DOTWIRE_WERROR)
    # A precompiled header that the compiler turns down only costs time.
    add_compile_options(-Werror -Wno-error=invalid-pch)
endif()

if(DOTWIRE_SANITIZE)
    add_compile_options(-fsanitize=${DOTWIRE_SANITIZE} -fno-sanitize-recover=all -fno-omit-frame-pointer)
    add_link_options(-fsanitize=${DOTWIRE_SANITIZE})
endif()
if(DOTWIRE_FUZZ)
    # An index past a std::array lands in the next member, where AddressSanitizer sees nothing wrong.
    add_compile_definitions(_GLIBCXX_ASSERTIONS)
endif()
