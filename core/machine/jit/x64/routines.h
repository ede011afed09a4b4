#pragma once

#include "core/machine/jit/backend.h"
#include "core/machine/jit/x64/guest_assembler.h"

namespace dotwire::jit {

// The ways into and out of compiled code, which all units share, with the System V calling convention.
class Routines {
public:
    // Each takes an address in edi and a site in r11d.
    struct Offsets {
        std::array<u32, static_cast<std::size_t>(Exit::Asked) + 1> exits;
        // Goes on at the block of ROM that is mapped at the address, where the entry was another bank's.
        u32 find_in_bank;
        u32 read;   // leaves the byte at [rsi + rdi]
        u32 write;  // takes the byte in esi
        u32 put_address;
        u32 interpret;
        // For an access of one or two bytes: point [rsi + rdi] into high RAM and set the host's zero
        // flag, or interpret the instruction and clear it.
        std::array<u32, 2> point_or_interpret;
        u32 counted_loop;
        u32 skip_wait;
    };

    explicit Routines(GuestAssembler& as) : as_(as) {}

    // Emits them all.
    Backend::Preamble preamble();
    const Offsets& offsets() const { return offsets_; }

    // These emit a use of one.
    void call_with(u32 routine, Site site);
    void leave(Exit exit, When when = When::Always);
    void leave_with(Effect effect);

private:
    void emit_exits();
    u32 emit_enter();
    void emit_find_in_bank();
    void emit_access_routines();
    void call_function(const void* function);
    void call_keeping_registers(const void* function);
    OpenJump unless_high_ram(int size);

    GuestAssembler& as_;
    Offsets offsets_{};
};

}  // namespace dotwire::jit
