// Stands in place of x64/ on other CPUs.

#include "core/machine/jit/backend.h"

#ifndef __x86_64__

namespace dotwire::jit {

std::unique_ptr<Backend> make_backend(const BlockTable& /*table*/, const JitOptions& /*options*/) {
    return nullptr;
}

}  // namespace dotwire::jit

#endif
