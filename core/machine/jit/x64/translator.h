#pragma once

#include <vector>

#include "core/machine/jit/backend.h"
#include "core/machine/jit/x64/assembler.h"

namespace dotwire::jit {

// The backend for x86-64, with the System V calling convention.
//
//   al        A (ah is scratch)       r8b    Z, as 0 or 1             rbp   the board
//   bx cx dx  BC, DE and HL           r9b    C, as 0 or 1             r14   the code cache
//   r12w      SP                      r10d   N and H, as below        r15   the block table
//   r13       cycles left             esi, edi and r11d are scratch
//
// Each half of a pair is a host register of its own, and the bits above a pair are zero. An entry
// expects the guest's PC in edi.
class Translator final : public Backend, private Assembler {
public:
    Translator(Runtime& runtime, const JitOptions& options, std::unique_ptr<u8[]> buffer);

    Preamble preamble() override;
    std::span<const u8> translate(Unit& unit, u32 offset, bool count_runs) override;

    // More than the longest unit can take.
    static constexpr std::size_t buffer_size = Unit::most_blocks * (Unit::longest_block + 2) * 192;

private:
    // In r10d, where LAHF leaves the host's half carry and a bit that is always set.
    static constexpr u32 half_carry_bit = 0x1000;
    static constexpr u32 added_bit = 0x0200;

    // Each takes an address in edi and a site in r11d.
    struct Routines {
        std::array<u32, static_cast<std::size_t>(Exit::Asked) + 1> exits;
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

    // A rare path, which is put after all the blocks.
    struct Detour {
        enum class Kind : u8 { Read, Write, Pointer, PutAddress, Interpret };

        Kind kind;
        const Instruction* instruction;
        Site site;
        std::array<OpenJump, 2> from;
        u32 back = 0;   // to the access
        u32 after = 0;  // to the next instruction
    };

    struct Edge {
        OpenJump from;
        const Block* to;
    };

    // routines.cpp
    void emit_exits();
    u32 emit_enter();
    void emit_access_routines();
    void load_registers();
    void store_registers();
    void pack_flags(const Xbyak::Reg32& f);
    void unpack_flags();
    void call_function(const void* function);
    void call_keeping_registers(const void* function);
    OpenJump unless_high_ram(int size);
    void leave(Exit exit, When when = When::Always);

    // translator.cpp
    void emit_entry(Block& block);
    void emit_body(Block& block, bool count_runs);
    void emit_instruction(const Instruction& in);
    Site site_of(const Instruction& in) const;
    void call_with(u32 routine, Site site);
    Xbyak::RegExp in_board(const void* field) const;
    Xbyak::RegExp in_table(const void* field) const;
    const Xbyak::Reg8& host(Place place) const;
    const Xbyak::Reg32& host(Pair pair) const;

    // memory.cpp
    void load_address(Place place, u16 constant);
    OpenJump look_up_page(const void* pages);
    Route route_of(Place place, u16 constant) const;
    Xbyak::Address fixed_byte(u16 address);
    Xbyak::Address byte_to_read(const Instruction& in);
    Xbyak::Address pointer_for(const Instruction& in, const void* pages, int size);
    void emit_store(const Instruction& in);
    void call_write(const Instruction& in, Site site);
    void emit_move(const Instruction& in);
    void push_word(const Instruction& in);
    void pop_word(const Instruction& in, const Xbyak::Reg32& target);
    void step_pair(Pair pair, int step);
    void touch_bus(const Instruction& in, Pair pair);
    void add_detour(Detour::Kind kind, const Instruction& in, OpenJump first, OpenJump second = 0);
    void emit_detour(const Detour& detour);

    // arithmetic.cpp
    void emit_byte_operation(const Instruction& in);
    void operate(const Instruction& in, const Xbyak::Operand& operand);
    template <class Source>
    void accumulate(const Instruction& in, const Source& source);
    void shift(const Instruction& in, const Xbyak::Operand& operand);
    void emit_word_operation(const Instruction& in);
    void keep_host_flags(const Instruction& in, u8 which, bool subtracted = false);
    void set_flags(const Instruction& in, u8 which, u8 value);

    // branches.cpp
    void emit_branch(const Instruction& in, u8 flags_in_host);
    void emit_transfer(const Instruction& in);
    void emit_jump(const Instruction& in, When taken);
    void emit_interrupt_switch(const Instruction& in);
    void go_to(u16 address, When when = When::Always);
    void fall_through(u16 address);
    void go_to_edi();
    void test_pending_interrupts();
    void leave_with(Effect effect);
    void begin_counted_loop(const Block& block);

    Runtime& runtime_;
    Board& board_;
    BlockTable& table_;
    JitOptions options_;
    std::unique_ptr<u8[]> buffer_;
    Routines routines_{};

    // Of the unit, block and instruction at hand.
    const Unit* unit_ = nullptr;
    const Block* block_ = nullptr;
    u32 loop_start_ = 0;
    int cycles_to_end_ = 0;
    u8 flags_in_host_ = 0;
    bool falls_into_next_ = false;
    std::vector<Detour> detours_;
    std::vector<Edge> edges_;
    std::vector<Edge> out_of_time_;
};

}  // namespace dotwire::jit
