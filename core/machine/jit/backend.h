#pragma once

#include <memory>
#include <span>

#include "core/machine/jit/options.h"
#include "core/machine/jit/runtime.h"

namespace dotwire::jit {

// Turns units into the host's machine code. What it returns is valid until its next call.
// The code serves every console of the ROM and model: a `sample` only shows where their fields lie.
class Backend {
public:
    // Runs compiled code from `entry`, an offset from the runtime's code, with the guest's registers taken
    // from the board and left there.
    using Enter = Exit (*)(Runtime& runtime, u32 entry, i64 left);

    struct Preamble {
        std::span<const u8> code;  // belongs at offset zero
        u32 enter;
    };

    virtual ~Backend() = default;

    // The routines that all units share.
    virtual Preamble preamble(Runtime& sample) = 0;
    // Code that belongs at `offset`. Fills in where each block starts.
    virtual std::span<const u8> translate(Runtime& sample, Unit& unit, u32 offset, bool count_runs) = 0;
};

// Null if there is none for this CPU.
std::unique_ptr<Backend> make_backend(const BlockTable& table, const JitOptions& options);

}  // namespace dotwire::jit
