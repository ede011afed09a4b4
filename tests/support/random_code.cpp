#include "tests/support/random_code.h"

#include <algorithm>
#include <array>
#include <random>

#include "devices/cartridge/header.h"
#include "devices/io_registers.h"

namespace dotwire::test {
namespace {

constexpr unsigned bank_count = 4;
constexpr unsigned main_start = 0x1E80;    // so that it crosses into the next page
constexpr unsigned banked_start = 0x4F80;  // likewise
constexpr unsigned leaf_start = 0x0200;
constexpr unsigned leaf_size = 0x100;
constexpr unsigned leaf_count = 4;
constexpr unsigned dma_routine = 0xFF80;
constexpr unsigned loop_counters = 0xFFA0;
constexpr unsigned checksum = 0xFFA8;
constexpr std::array<unsigned, 5> ram_routines{0xC900, 0xD900, 0xCFF8, 0xA900, 0xFF88};
constexpr unsigned ram_routine_slots = 8;

// Two generators: with the same `shape`, code has the same layout whatever the `detail`, so a bank
// switch in the middle of it lands on an instruction. No expression draws twice in an order that is
// the compiler's to choose, so a seed is the same program everywhere.
class Writer {
public:
    Writer(unsigned shape, unsigned detail, unsigned origin)
        : shape_(shape), detail_(detail), origin_(origin) {
        std::ranges::generate(weights_, [&] { return below(3) == 0 ? 0 : 1 + below(8); });
    }

    std::vector<u8> main_program() {
        prologue();
        const unsigned loop = here();
        for (unsigned count = 4 + below(40); count > 0; --count) {
            switch (below(8)) {
            case 0: with_word(0x31, one_of({0xDFF0, 0xD003, 0xD004, 0xFFFE, 0xF003, 0xC700, 0xE003})); break;
            case 1: with_word(0xCD, banked_start); break;
            case 2: {
                const unsigned leaf = leaf_start + below(leaf_count) * leaf_size;
                with_word(one_of({0xCD, 0xC4, 0xCC, 0xD4, 0xDC}), leaf);
                break;
            }
            default: snippet(0);
            }
        }
        with_word(0xC3, loop);
        return code_;
    }

    std::vector<u8> routine(unsigned size) {
        while (code_.size() < size) {
            snippet(2);
            if (below(16) == 0) {
                emit({0xC0 + below(4) * 8});  // ret cc
            }
        }
        emit({0xC9});
        return code_;
    }

private:
    unsigned below(std::size_t limit) { return shape_() % limit; }
    unsigned one_of(std::initializer_list<unsigned> values) { return values.begin()[below(values.size())]; }
    unsigned noise() {
        const unsigned any = detail_() % 256;
        return detail_() % 4 == 0 ? ((any & 0xF0) - any % 2) % 256 : any;
    }
    unsigned here() const { return origin_ + code_.size(); }
    void emit(std::initializer_list<unsigned> bytes) {
        code_.insert(code_.end(), bytes.begin(), bytes.end());
    }
    void with_word(unsigned opcode, unsigned word) { emit({opcode, word, word >> 8}); }
    void jump_back(unsigned opcode, unsigned target) { emit({opcode, target - here() - 2}); }

    void set(unsigned address, unsigned value) {
        emit({0x3E, value});
        address >= 0xFF00 ? emit({0xE0, address}) : with_word(0xEA, address);
    }

    void put(unsigned address, std::initializer_list<unsigned> bytes) {
        for (const unsigned byte : bytes) {
            set(address++, byte);
        }
    }

    void prologue() {
        emit({0xF3, 0x31, 0xF0, 0xDF});
        set(0x0000, 0x0A);
        put(dma_routine, {0xE0, 0x46, 0x3E, 0x28, 0x3D, 0x20, 0xFD, 0xC9});
        for (const unsigned start : ram_routines) {
            // It stores A at [hl], which may be in the slots that follow.
            set(start, 0x77);
            for (unsigned slot = 1; slot <= ram_routine_slots; ++slot) {
                set(start + slot, register_opcode());
            }
            set(start + ram_routine_slots + 1, 0xC9);
        }
        set(io::lcdc, one_of({0x91, 0x93, 0x00}));
        set(io::tma, noise());
        set(io::tac, 4 + below(4));
        set(io::stat, one_of({0, 0x08, 0x40, 0x20}));
        set(io::interrupt_enable, below(16) | 4);
        emit({0xFB});
    }

    // One byte long, and touches neither memory nor SP.
    unsigned register_opcode() {
        while (true) {
            const unsigned limit = detail_() % 2 == 0 ? 0x40 : 0xC0;
            const unsigned opcode = detail_() % limit;
            const unsigned y = opcode >> 3 & 7;
            const unsigned z = opcode & 7;
            if (opcode < 0x40
                    ? z == 7 || (z == 1 && y % 2 == 1) || (z == 3 && y < 6) || (z / 2 == 2 && y != 6)
                    : z != 6 && (opcode >= 0x80 || y != 6)) {
                return opcode;
            }
        }
    }

    // Somewhere that can be written for a few hundred bytes either way without ending the program.
    unsigned buffer() {
        const unsigned offset = below(8);
        return offset +
               one_of({0xC200, 0xC280, 0xD400, 0x8100, 0x8F80, 0x9F80, 0xAF80, 0xE200, 0xF400, 0xFE00});
    }

    unsigned address(bool to_write) {
        switch (below(8)) {
        case 0: return 0xFFB0 + below(16);
        case 1:
            return one_of({io::scx, io::tima, io::interrupt_flags, io::sb, io::lyc, io::div, io::p1, 0xFF1A});
        case 2: return to_write ? 0x2000 : one_of({io::ly, io::stat, io::interrupt_enable, below(0x8000)});
        default: return buffer();
        }
    }

    void snippet(int depth) {
        constexpr std::array actions{
            &Writer::compute,   &Writer::compute, &Writer::compute,    &Writer::access, &Writer::access,
            &Writer::use_stack, &Writer::fold,    &Writer::interrupts, &Writer::wait,   &Writer::counted_loop,
            &Writer::call_ram,  &Writer::remap,   &Writer::poll_port,  &Writer::stream};
        const unsigned choice = below(actions.size() + 2);
        if (choice < actions.size()) {
            (this->*(below(8) < weights_[choice] ? actions[choice] : actions[0]))();
        } else if (depth < 3) {
            choice == actions.size() ? branch(depth + 1) : repeat(depth + 1);
        }
    }

    void snippets(int depth) {
        for (unsigned count = 1 + below(4); count > 0; --count) {
            snippet(depth);
        }
    }

    void branch(int depth) {
        if (below(2) == 0) {
            emit({0x20 + below(4) * 8, 1, register_opcode()});
        }
        const bool through_hl = below(8) == 0;
        const std::size_t operand = code_.size() + 1;
        through_hl ? emit({0x21, 0, 0, 0xE9}) : with_word(0xC2 + below(4) * 8, 0);
        snippets(depth);
        code_[operand] = here();
        code_[operand + 1] = here() >> 8;
    }

    void repeat(int depth) {
        set(loop_counters + depth, 1 + below(12));
        const unsigned start = here();
        snippets(depth);
        with_word(0x21, loop_counters + depth);
        emit({0x35});  // dec [hl]
        with_word(0xC2, start);
    }

    void compute() {
        for (unsigned count = 1 + below(1U << below(5)); count > 0; --count) {
            switch (below(10)) {
            case 0: emit({0xC6 + below(8) * 8, noise()}); break;
            case 1: emit({one_of({0x06, 0x0E, 0x16, 0x1E, 0x26, 0x2E, 0x3E, 0xF8}), noise()}); break;
            case 2:
            case 3: {
                const unsigned operation = below(below(2) == 0 ? 8 : 32);
                emit({0xCB, operation * 8 + one_of({0, 1, 2, 3, 4, 5, 7})});
                break;
            }
            default: emit({register_opcode()});
            }
        }
    }

    void access() {
        const bool writes = below(2) == 0;
        const unsigned at = address(writes);
        const unsigned load = writes ? 0 : 1;
        switch (below(8)) {
        case 0: at >= 0xFF00 ? emit({0xE0 + load * 16, at}) : with_word(0xEA + load * 16, at); return;
        case 1: emit({0x0E, at >= 0xFF00 ? at : 0xB0, 0xE2 + load * 16}); return;
        case 2: emit({0x01, at, at >> 8, 0x02 + load * 8}); return;
        case 3: emit({0x11, at, at >> 8, 0x12 + load * 8}); return;
        default: with_word(0x21, at);
        }
        switch (below(4)) {
        case 0: emit({0xCB, 6 + 8 * (writes ? below(32) : 8 + below(8))}); break;
        case 1: writes ? emit({0x36, noise()}) : emit({0x86 + below(8) * 8}); break;
        case 2: emit({writes ? one_of({0x22, 0x32, 0x34, 0x35}) : one_of({0x2A, 0x3A, 0x23, 0x2B})}); break;
        default:
            emit({writes ? 0x70 + one_of({0, 1, 2, 3, 4, 5, 7}) : 0x46 + 8 * one_of({0, 1, 2, 3, 4, 5, 7})});
        }
    }

    void use_stack() {
        const unsigned offset = 1 + below(8);
        switch (below(6)) {
        case 0: emit({0xE8, -offset, register_opcode(), 0xE8, offset}); break;
        case 1: emit({0x3B, register_opcode(), 0x33, 0xF8, 0, 0xF9}); break;
        case 2: with_word(0x08, buffer()); break;
        case 3: emit({0xC7 + 8 * (1 + below(6))}); break;  // rst
        default: emit({0xC5 + below(4) * 16, register_opcode(), 0xC1 + below(4) * 16});
        }
    }

    // Adds A and the flags to a sum in memory, so that a wrong value is not soon forgotten.
    void fold() { emit({0xF5, 0xC1, 0xF0, checksum, 0x07, 0x80, 0xA9, 0xE0, checksum}); }

    void interrupts() {
        switch (below(8)) {
        case 0: emit({0xFB, 0x76}); break;
        case 1: emit({0xF3}); break;
        case 2: emit({0xFB, 0xF3}); break;
        case 3: set(io::interrupt_enable, below(32) | 4); break;
        default: emit({0xFB});
        }
    }

    // Handlers count in FFA9.
    void wait() {
        const unsigned kind = below(5);
        kind >= 3 ? emit({0xFB, 0xF0, 0xA9, 0x47}) : with_word(0x21, io::div);
        const unsigned start = here();
        if (below(4) == 0) {
            emit({one_of({0x00, 0x14, 0x53, 0x5A, 0x3F, 0x17, 0xAF, 0x13, 0xCF})});
        }
        switch (kind) {
        case 0: emit({0xCB, 0x46 + below(2) * 8}); break;            // bit n, [hl]
        case 1: emit({0xF0, io::div, 0xE6, 1 + below(3)}); break;    // and n
        case 2: emit({0xF0, io::stat, 0x2F, 0xE6, 0x02}); break;     // until mode 0 or 1
        case 3: emit({0xF0, 0xA9, 0xB8}); break;                     // cp b
        default: emit({0xF0, 0xA9, 0xB8, 0x20, 0x01, 0xAF}); break;  // the same in two blocks
        }
        jump_back(0x28, start);
    }

    // Waits for a transfer on the console's own clock, or counts the reads of a register that stands still.
    void poll_port() {
        set(io::sb, 0);
        set(io::sc, one_of({0x81, 0x83, 0x83}));
        const unsigned start = here();
        switch (below(3)) {
        case 0: emit({0xF0, io::sc, 0xE6, 0x80}); break;                  // until it has ended
        case 1: emit({0xF0, io::sb, 0x2F, 0xE6, 1U << below(3)}); break;  // until a one has come in
        default: emit({0xF0, one_of({io::rp, io::tma, io::nr50}), 0xF0, io::sc, 0xE6, 0x80});
        }
        jump_back(0x20, start);
    }

    // A run of writes to the palettes or to video RAM, wherever the beam is.
    void stream() {
        const bool to_palettes = below(2) == 0;
        set(io::bcps, noise() | 0x80);
        with_word(0x21, to_palettes ? io::bcpd : one_of({0x8010, 0x9820}));
        for (unsigned count = 1 + below(24); count > 0; --count) {
            emit({0x3C, to_palettes ? 0x77U : 0x22U});  // inc a; ld [hl], a
        }
    }

    // Usually a copy, a fill or a delay, but parts may be missing, doubled or in each other's way.
    void counted_loop() {
        std::array<unsigned, 3> pairs{0, 1, 2};
        std::ranges::shuffle(pairs, shape_);
        const auto [source, target, counter] = pairs;
        with_word(0x01 + source * 16, below(2) == 0 ? buffer() : 0x0F80 + below(2) * 0x3000);
        with_word(0x01 + target * 16, buffer());
        const bool wide = below(2) == 0;
        const unsigned half = below(2);
        const unsigned rounds = below(1U << (1 + below(8)));
        with_word(0x01 + counter * 16, wide ? rounds + 1 : rounds * 0x101);

        const unsigned start = here();
        const auto through = [&](unsigned pair, unsigned load) {
            emit({pair == 2 ? one_of({0x22, 0x22, 0x32}) + load * 8 : 0x02 + pair * 16 + load * 8});
            if (pair != 2 ? below(8) != 0 : below(16) == 0) {
                emit({one_of({0x03, 0x03, 0x03, 0x0B, 0x0C}) + pair * 16});
            }
        };
        switch (below(6)) {
        case 0: emit({0x3E, noise()}); break;
        case 1: emit({one_of({0xAF, 0x00, 0x78 + below(6)})}); break;
        case 2: break;
        default: through(source, 1);
        }
        if (target == 2 && below(4) == 0) {
            emit({0x70 + below(6), 0x23});
        } else if (below(8) != 0) {
            through(target, 0);
        }
        wide ? emit({0x0B + counter * 16, 0x78 + counter * 2 + half, 0xB1 + counter * 2 - half})
             : emit({0x05 + counter * 16 + half * 8});
        below(2) == 0 ? jump_back(0x20, start) : with_word(0xC2, start);
    }

    void call_ram() {
        const unsigned start = ram_routines[below(ram_routines.size())];
        const unsigned slot = start + 1 + below(ram_routine_slots);
        if (below(4) == 0) {
            set(slot, register_opcode());
        }
        with_word(0x21, below(3) == 0 ? slot : buffer());
        emit({0x3E, register_opcode()});
        with_word(0xCD, start);
    }

    void remap() {
        switch (below(12)) {
        case 0:
            emit({0xF3, 0x3E, one_of({0xC2, 0x41, 0x81}), 0xCD, dma_routine, dma_routine >> 8, 0xFB});
            break;
        case 1: set(io::dma, 0x81); break;
        case 2: put(io::hdma1, {0xC2, 0, 0, 0, one_of({1, 0x83})}); break;
        case 3:  // Other banks of RAM, for a moment.
            emit({0xF3});
            set(io::svbk, 2);
            set(0x4000, 1);
            emit({0xEA, 0x00, 0xD4, 0xFA, 0x80, 0xAF});
            set(io::svbk, 1);
            set(0x4000, 0);
            break;
        case 4:
            emit({0xF0, io::key1, 0x3C, 0x28, 13, 0xF0, io::div, 0xE6, 0x1F, 0x20, 7});
            emit({0x3E, 0x31, 0xE0, io::key1, 0x10, 0x00, 0x00});
            break;
        default: emit({0xE6, bank_count - 1, 0xEA, 0x00, 0x20});
        }
    }

    std::mt19937 shape_;
    std::mt19937 detail_;
    unsigned origin_;
    std::array<unsigned, 14> weights_{};
    std::vector<u8> code_;
};

void make_mbc5_with_ram(std::vector<u8>& rom) {
    rom[header_offset::type] = 0x1B;
    rom[header_offset::ram_size] = 3;
}

}  // namespace

std::vector<u8> random_code(unsigned seed, bool cgb_mode) {
    std::mt19937 random(seed);
    // A program that goes astray meets `rst 38`, and starts again.
    std::vector<u8> rom(bank_count * rom_bank_size, 0xFF);
    const auto place = [&](std::size_t at, const std::vector<u8>& code) {
        std::ranges::copy(code, &rom[at]);
    };
    std::fill_n(&rom[0x100], 0x50, 0);
    for (const std::size_t start : {0x00, 0x38, 0x100}) {
        place(start, {0xC3, main_start % 256, main_start / 256});
    }
    for (std::size_t restart = 0x08; restart < 0x38; restart += 8) {
        place(restart, {static_cast<u8>(0x80 + random() % 8 * 8), 0xD8, 0xC9});
    }
    for (std::size_t vector = 0x40; vector <= 0x60; vector += 8) {
        place(vector, {0xF5, 0xF0, 0xA9, 0x3C, 0x18, static_cast<u8>(0x70 - vector - 6)});
    }
    place(0x70, {0xE0, 0xA9, 0xF1, 0xD9});

    const auto writer = [&](unsigned origin) {
        const unsigned shape = random();
        return Writer(shape, random(), origin);
    };
    place(main_start, writer(main_start).main_program());
    for (unsigned leaf = leaf_start; leaf < leaf_start + leaf_count * leaf_size; leaf += leaf_size) {
        place(leaf, writer(leaf).routine(random() % (leaf_size / 4)));
    }
    const unsigned shape = random();
    for (unsigned bank = 0; bank < bank_count; ++bank) {
        place(bank * rom_bank_size + banked_start % rom_bank_size,
              Writer(shape, random(), banked_start).routine(0x100));
    }
    rom[header_offset::cgb_flag] = cgb_mode ? 0x80 : 0x00;
    make_mbc5_with_ram(rom);
    return rom;
}

std::vector<u8> random_bytes(unsigned seed) {
    constexpr std::array<u8, 11> illegal{0xD3, 0xDB, 0xDD, 0xE3, 0xE4, 0xEB, 0xEC, 0xED, 0xF4, 0xFC, 0xFD};
    std::mt19937 random(seed);
    std::vector<u8> rom(bank_count * rom_bank_size);
    for (u8& byte : rom) {
        byte = random();
        byte = std::ranges::count(illegal, byte) != 0 ? 0xE0 : byte;
    }
    make_mbc5_with_ram(rom);
    return rom;
}

}  // namespace dotwire::test
