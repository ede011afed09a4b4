#pragma once

#include <vector>

#include "core/machine/jit/x64/cursor.h"
#include "core/machine/jit/x64/routines.h"

namespace dotwire::jit {

// Loads, stores and the stack. The address is in edi, and plain memory ends up at [rsi + rdi].
// Any other takes a detour: a rare path, which is put after all the blocks.
class MemoryEmitter {
public:
    MemoryEmitter(GuestAssembler& as, Routines& routines, Cursor& at, const JitOptions& options);

    void emit_move(const Instruction& in);
    void push_word(const Instruction& in);
    void pop_word(const Instruction& in, const Xbyak::Reg32& target);

    void load_address(Place place, u16 constant);
    Xbyak::Address byte_to_read(const Instruction& in);
    Xbyak::Address pointer_for(const Instruction& in, const void* pages, int size);
    void touch_bus(const Instruction& in, Pair pair);
    // The instruction is interpreted instead if either jump is taken.
    void interpret_from(const Instruction& in, OpenJump first, OpenJump second);

    void begin_unit() { detours_.clear(); }
    void end_instruction();
    void emit_detours();

private:
    struct Detour {
        enum class Kind : u8 { Read, Write, Pointer, PutAddress, Interpret };

        Kind kind;
        const Instruction* instruction;
        Site site;
        std::array<OpenJump, 2> from;
        u32 back = 0;   // to the access
        u32 after = 0;  // to the next instruction; zero until that is known
    };

    OpenJump look_up_page(const void* pages);
    Route route_of(Place place, u16 constant) const;
    Xbyak::Address fixed_byte(u16 address);
    void emit_store(const Instruction& in);
    void call_write(const Instruction& in, Site site);
    void add_detour(Detour::Kind kind, const Instruction& in, OpenJump first, OpenJump second = 0);
    void emit_detour(const Detour& detour);

    GuestAssembler& as_;
    Routines& routines_;
    Cursor& at_;
    JitOptions options_;
    std::vector<Detour> detours_;
};

}  // namespace dotwire::jit
