#pragma once

#include <dlfcn.h>

namespace dotwire {

// A function of a library that is not linked, but loaded when it is first needed. Null if it is missing.
inline void* late_function(const char* library_file, const char* name) {
    void* library = dlopen(library_file, RTLD_NOW);
    return library != nullptr ? dlsym(library, name) : nullptr;
}

}  // namespace dotwire

// The same with the function's own type, and looked up once for each place where it is written.
#define DOTWIRE_LATE_FUNCTION(library_file, function)                               \
    [] {                                                                            \
        static void* const found = dotwire::late_function(library_file, #function); \
        return reinterpret_cast<decltype(&(function))>(found);                      \
    }()
