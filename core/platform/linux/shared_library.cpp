#include "core/platform/shared_library.h"

#include <dlfcn.h>
#include <fmt/core.h>

namespace dotwire {

void* SharedLibrary::function(const char* function_name) const {
    void* library = ::dlopen(fmt::format("lib{}.so.{}", name, version).c_str(), RTLD_NOW);
    return library != nullptr ? ::dlsym(library, function_name) : nullptr;
}

}  // namespace dotwire
