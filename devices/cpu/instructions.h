#pragma once

#include "devices/cpu/alu.h"
#include "devices/cpu/operands.h"

namespace dotwire {

// What an instruction leaves for its caller to do, beyond registers and bus cycles.
enum class Effect : u8 {
    None,
    JumpedBack,  // perhaps the end of a loop
    SoftwareBreakpoint,
    EnableInterrupts,
    DisableInterrupts,
    ReturnedFromInterrupt,
    Halt,
    Stop,
    Illegal,
};

// The instruction set. An opcode is read as the bit fields xxyyyzzz at compile time: x picks the
// quarter of the table, z its column, and y an operand, an operation or a condition.
template <CpuBus Bus>
struct Instructions : Operands<Bus> {
    using Operands<Bus>::r;
    using Operands<Bus>::bus;
    using Operands<Bus>::fetch;
    using Operands<Bus>::fetch_word;
    using Operands<Bus>::read;
    using Operands<Bus>::write;
    using Operands<Bus>::push;
    using Operands<Bus>::pop;

// clang-format off
// NOLINTBEGIN(bugprone-macro-parentheses): `run` names a template.
#define DOTWIRE_4_CASES(run, n) \
    case (n): return run<(n)>(); case (n) + 1: return run<(n) + 1>(); \
    case (n) + 2: return run<(n) + 2>(); case (n) + 3: return run<(n) + 3>();
#define DOTWIRE_16_CASES(run, n) DOTWIRE_4_CASES(run, n) DOTWIRE_4_CASES(run, (n) + 4) \
    DOTWIRE_4_CASES(run, (n) + 8) DOTWIRE_4_CASES(run, (n) + 12)
#define DOTWIRE_64_CASES(run, n) DOTWIRE_16_CASES(run, n) DOTWIRE_16_CASES(run, (n) + 16) \
    DOTWIRE_16_CASES(run, (n) + 32) DOTWIRE_16_CASES(run, (n) + 48)
#define DOTWIRE_256_CASES(run) DOTWIRE_64_CASES(run, 0) DOTWIRE_64_CASES(run, 64) \
    DOTWIRE_64_CASES(run, 128) DOTWIRE_64_CASES(run, 192)
// NOLINTEND(bugprone-macro-parentheses)

    // Runs the rest of the instruction whose opcode has just been fetched.
    [[gnu::always_inline]] Effect execute(u8 opcode) {
        switch (opcode) { DOTWIRE_256_CASES(plain) }
        __builtin_unreachable();
    }

private:
    [[gnu::always_inline]] Effect execute_prefixed(u8 opcode) {
        switch (opcode) { DOTWIRE_256_CASES(prefixed) }
        __builtin_unreachable();
    }

#undef DOTWIRE_4_CASES
#undef DOTWIRE_16_CASES
#undef DOTWIRE_64_CASES
#undef DOTWIRE_256_CASES
    // clang-format on

    template <int code>
    [[gnu::always_inline]] u8 load() {
        return this->template get<static_cast<Byte>(code)>();
    }

    template <int code>
    [[gnu::always_inline]] void store(u8 value) {
        this->template set<static_cast<Byte>(code)>(value);
    }

    template <int code>
    [[gnu::always_inline]] u16& word() {
        return this->template pair<static_cast<Pair>(code)>();
    }

    template <int code>
    [[gnu::always_inline]] bool condition() const {
        return this->template holds<static_cast<Condition>(code % 4)>();
    }

    template <int code>
    [[gnu::always_inline]] void accumulate(u8 operand) {
        r.a = alu::apply<static_cast<alu::Operation>(code)>(r.a, operand, r.f);
    }

    template <int opcode>
    [[gnu::always_inline]] Effect plain() {
        constexpr int x = opcode >> 6;
        constexpr int y = (opcode >> 3) & 7;
        constexpr int z = opcode & 7;
        if constexpr (opcode == 0x76) {
            return Effect::Halt;
        } else if constexpr (opcode == 0x40) {
            return Effect::SoftwareBreakpoint;
        } else if constexpr (x == 0) {
            return first_quarter<y, z>();
        } else if constexpr (x == 1) {
            store<y>(load<z>());
            return Effect::None;
        } else if constexpr (x == 2) {
            accumulate<y>(load<z>());
            return Effect::None;
        } else {
            return last_quarter<opcode, y, z>();
        }
    }

    template <int y, int z>
    [[gnu::always_inline]] Effect first_quarter() {
        if constexpr (z == 0 && y == 1) {  // ld [nn], sp
            const u16 address = fetch_word();
            write(address, low_byte(r.sp));
            write(address + 1, high_byte(r.sp));
        } else if constexpr (z == 0 && y == 2) {
            return Effect::Stop;
        } else if constexpr (z == 0 && y >= 3) {
            return jump_relative(y == 3 || condition<y>());
        } else if constexpr (z == 1 && y % 2 == 0) {  // ld rr, nn
            word<y / 2>() = fetch_word();
        } else if constexpr (z == 1) {  // add hl, rr
            bus.idle();
            r.hl = alu::add_words(r.hl, word<y / 2>(), r.f);
        } else if constexpr (z == 2) {
            move_indirect<y>();
        } else if constexpr (z == 3) {  // inc rr, dec rr
            bus.idle_stepping(word<y / 2>());
            word<y / 2>() += y % 2 == 0 ? 1 : -1;
        } else if constexpr (z == 4) {
            store<y>(alu::increment(load<y>(), r.f));
        } else if constexpr (z == 5) {
            store<y>(alu::decrement(load<y>(), r.f));
        } else if constexpr (z == 6) {
            store<y>(fetch());
        } else if constexpr (z == 7) {
            adjust_accumulator<y>();
        }
        return Effect::None;
    }

    template <int opcode, int y, int z>
    [[gnu::always_inline]] Effect last_quarter() {
        if constexpr (opcode == 0xCB) {
            return execute_prefixed(fetch());
        } else if constexpr (z == 0 && y < 4) {  // ret cc
            bus.idle();
            if (condition<y>()) {
                return_from_call(2);
            }
        } else if constexpr (opcode == 0xC9 || opcode == 0xD9) {
            return_from_call(1);
            return opcode == 0xD9 ? Effect::ReturnedFromInterrupt : Effect::None;
        } else if constexpr ((z == 2 && y < 4) || opcode == 0xC3) {
            return jump_absolute(opcode == 0xC3 || condition<y>());
        } else if constexpr ((z == 4 && y < 4) || opcode == 0xCD) {
            const u16 target = fetch_word();
            if (opcode == 0xCD || condition<y>()) {
                call(target);
            }
        } else if constexpr (z == 7) {  // rst
            call(y * 8);
        } else if constexpr (z == 6) {
            accumulate<y>(fetch());
        } else if constexpr (opcode == 0xF1) {  // pop af
            const u16 value = pop();
            r.a = high_byte(value);
            r.f = value & 0xF0;
        } else if constexpr (z == 1 && y % 2 == 0) {
            word<y / 2>() = pop();
        } else if constexpr (z == 5 && y % 2 == 0) {
            push(opcode == 0xF5 ? make_word(r.a, r.f) : word<y / 2>());
        } else {
            return irregular<opcode>();
        }
        return Effect::None;
    }

    template <int opcode>
    [[gnu::always_inline]] Effect irregular() {
        constexpr bool loads = opcode >= 0xF0;
        if constexpr (opcode == 0xE0 || opcode == 0xF0) {
            move_accumulator<loads>(make_word(0xFF, fetch()));
        } else if constexpr (opcode == 0xE2 || opcode == 0xF2) {
            move_accumulator<loads>(make_word(0xFF, low_byte(r.bc)));
        } else if constexpr (opcode == 0xEA || opcode == 0xFA) {
            move_accumulator<loads>(fetch_word());
        } else if constexpr (opcode == 0xE8) {  // add sp, e
            r.sp = alu::add_offset(r.sp, fetch(), r.f);
            bus.idle();
            bus.idle();
        } else if constexpr (opcode == 0xF8) {  // ld hl, sp+e
            r.hl = alu::add_offset(r.sp, fetch(), r.f);
            bus.idle();
        } else if constexpr (opcode == 0xE9) {  // jp hl
            r.pc = r.hl;
        } else if constexpr (opcode == 0xF9) {  // ld sp, hl
            r.sp = r.hl;
            bus.idle_stepping(r.hl);
        } else if constexpr (opcode == 0xF3) {
            return Effect::DisableInterrupts;
        } else if constexpr (opcode == 0xFB) {
            return Effect::EnableInterrupts;
        } else {
            return Effect::Illegal;
        }
        return Effect::None;
    }

    template <int opcode>
    [[gnu::always_inline]] Effect prefixed() {
        constexpr int x = opcode >> 6;
        constexpr int y = (opcode >> 3) & 7;
        constexpr int z = opcode & 7;
        const u8 value = load<z>();
        if constexpr (x == 0) {
            store<z>(alu::shift<static_cast<alu::Shift>(y)>(value, r.f));
        } else if constexpr (x == 1) {  // bit
            r.f = (r.f & flag::carry) | flag::half_carry | alu::zero_if(value & (1U << y));
        } else if constexpr (x == 2) {  // res
            store<z>(value & ~(1U << y));
        } else {  // set
            store<z>(value | 1U << y);
        }
        return Effect::None;
    }

    template <bool loads>
    [[gnu::always_inline]] void move_accumulator(u16 address) {
        if constexpr (loads) {
            r.a = read(address);
        } else {
            write(address, r.a);
        }
    }

    // Between A and [bc], [de], [hl+] or [hl-].
    template <int y>
    [[gnu::always_inline]] void move_indirect() {
        constexpr bool loads = y % 2 == 1;
        if constexpr (y < 4) {
            move_accumulator<loads>(word<y / 2>());
        } else {
            move_accumulator<loads>(r.hl);
            r.hl += y < 6 ? 1 : -1;
        }
    }

    template <int y>
    [[gnu::always_inline]] void adjust_accumulator() {
        if constexpr (y < 4) {  // rlca, rrca, rla, rra
            r.a = alu::shift<static_cast<alu::Shift>(y)>(r.a, r.f);
            r.f &= flag::carry;
        } else if constexpr (y == 4) {
            r.a = alu::decimal_adjust(r.a, r.f);
        } else if constexpr (y == 5) {  // cpl
            r.a = ~r.a;
            r.f |= flag::subtract | flag::half_carry;
        } else if constexpr (y == 6) {  // scf
            r.f = (r.f & flag::zero) | flag::carry;
        } else {  // ccf
            r.f = (r.f & (flag::zero | flag::carry)) ^ flag::carry;
        }
    }

    [[gnu::always_inline]] Effect jump_relative(bool taken) {
        const auto offset = static_cast<i8>(fetch());
        if (!taken) {
            return Effect::None;
        }
        bus.idle();
        r.pc += offset;
        return offset < 0 ? Effect::JumpedBack : Effect::None;
    }

    [[gnu::always_inline]] Effect jump_absolute(bool taken) {
        const u16 target = fetch_word();
        if (!taken) {
            return Effect::None;
        }
        bus.idle();
        const bool backwards = target < r.pc;
        r.pc = target;
        return backwards ? Effect::JumpedBack : Effect::None;
    }

    [[gnu::always_inline]] void call(u16 target) {
        push(r.pc);
        r.pc = target;
    }

    [[gnu::always_inline]] void return_from_call(u16 cycles_since_fetch) {
        r.pc = pop(cycles_since_fetch);
        bus.idle();
    }
};

}  // namespace dotwire
