#pragma once

#include <string_view>

namespace dotwire {

// A library that is not linked, but loaded when it is first needed, and then stays.
struct SharedLibrary {
    // Such as "archive" and "13", of which each system makes a file's name in its own way.
    std::string_view name;
    std::string_view version;

    // Null if the library or the function is missing.
    void* function(const char* function_name) const;
};

}  // namespace dotwire

// SharedLibrary::function() with the function's own type, looked up once for each place where it is written.
#define DOTWIRE_LIBRARY_FUNCTION(library, name)               \
    [] {                                                      \
        static void* const found = (library).function(#name); \
        return reinterpret_cast<decltype(&::name)>(found);    \
    }()
