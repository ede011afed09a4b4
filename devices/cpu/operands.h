#pragma once

#include "devices/cpu/cpu_bus.h"
#include "devices/cpu/registers.h"

namespace dotwire {

// In the order of their encodings.
enum class Byte : u8 { B, C, D, E, H, L, AtHl, A };
enum class Pair : u8 { BC, DE, HL, SP };
enum class Condition : u8 { NotZero, Zero, NoCarry, Carry };

// Reads and writes what an instruction can name, taking the machine cycles that go with it.
// Everything is inlined, so that an engine can keep the registers in the host's.
template <CpuBus Bus>
struct Operands {
    Registers r;
    Bus bus;

    [[gnu::always_inline]] u8 fetch() { return bus.read(r.pc++, {}); }

    [[gnu::always_inline]] u8 read(u16 address, u16 cycles_since_fetch = 1) {
        return bus.read(address, {static_cast<u16>(r.pc - 1), cycles_since_fetch});
    }

    [[gnu::always_inline]] void write(u16 address, u8 value) { bus.write(address, value, r.pc); }

    [[gnu::always_inline]] u16 fetch_word() {
        const u8 low = fetch();
        return make_word(fetch(), low);
    }

    template <Pair name>
    [[gnu::always_inline]] u16& pair() {
        if constexpr (name == Pair::BC) {
            return r.bc;
        } else if constexpr (name == Pair::DE) {
            return r.de;
        } else if constexpr (name == Pair::HL) {
            return r.hl;
        } else {
            return r.sp;
        }
    }

    template <Byte name>
    [[gnu::always_inline]] u8 get() {
        if constexpr (name == Byte::A) {
            return r.a;
        } else if constexpr (name == Byte::AtHl) {
            return read(r.hl);
        } else {
            const u16 word = pair<pair_of(name)>();
            return is_high(name) ? high_byte(word) : low_byte(word);
        }
    }

    template <Byte name>
    [[gnu::always_inline]] void set(u8 value) {
        if constexpr (name == Byte::A) {
            r.a = value;
        } else if constexpr (name == Byte::AtHl) {
            write(r.hl, value);
        } else {
            u16& word = pair<pair_of(name)>();
            word = is_high(name) ? make_word(value, low_byte(word)) : make_word(high_byte(word), value);
        }
    }

    template <Condition condition>
    [[gnu::always_inline]] bool holds() const {
        constexpr u8 tested = condition <= Condition::Zero ? flag::zero : flag::carry;
        constexpr bool wanted = condition == Condition::Zero || condition == Condition::Carry;
        return ((r.f & tested) != 0) == wanted;
    }

    [[gnu::always_inline]] void push(u16 value) {
        bus.idle_stepping(r.sp);
        write(--r.sp, high_byte(value));
        write(--r.sp, low_byte(value));
    }

    [[gnu::always_inline]] u16 pop(u16 cycles_since_fetch = 1) {
        const u8 low = read(r.sp++, cycles_since_fetch);
        return make_word(read(r.sp++, cycles_since_fetch + 1), low);
    }

private:
    static constexpr Pair pair_of(Byte name) { return static_cast<Pair>(static_cast<int>(name) / 2); }
    static constexpr bool is_high(Byte name) { return static_cast<int>(name) % 2 == 0; }
};

}  // namespace dotwire
