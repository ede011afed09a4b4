#pragma once

#include <xbyak/xbyak.h>

#include <span>

#include "devices/types.h"

namespace dotwire::jit {

// The low four bits of a conditional jump's opcode.
enum class When : u8 {
    Carry = 0x2,
    NoCarry = 0x3,
    Zero = 0x4,
    NotZero = 0x5,
    Less = 0xC,
    NotGreater = 0xE,
    Always = 0x10,
};

constexpr When opposite(When when) {
    return static_cast<When>(static_cast<u8>(when) ^ 1);
}

// The end of a jump whose target is not known yet. Zero is no jump.
using OpenJump = u32;

// Xbyak, writing into a plain buffer code that will lie elsewhere. Places in the code are offsets in
// the cache; Xbyak's own labels are not used, because they allocate.
class Assembler : public Xbyak::CodeGenerator {
public:
    explicit Assembler(std::span<u8> buffer) : CodeGenerator(buffer.size(), buffer.data()) {}

    void restart_at(u32 origin) {
        resetSize();
        origin_ = origin;
    }
    std::span<const u8> code() const { return {getCode(), getSize()}; }
    u32 here() const { return origin_ + getSize(); }

    OpenJump jump(When when, u32 target = 0) {
        if (when == When::Always) {
            db(0xE9);
        } else {
            db(0x0F);
            db(0x80 | static_cast<u8>(when));
        }
        dd(target - (here() + 4));
        return here();
    }

    OpenJump jump_unless(When when) { return when == When::Always ? 0 : jump(opposite(when)); }

    void call_routine(u32 target) {
        db(0xE8);
        dd(target - (here() + 4));
    }

    void aim(OpenJump open, u32 target) {
        if (open != 0) {
            rewrite(open - origin_ - 4, target - open, 4);
        }
    }
    void land(OpenJump open) { aim(open, here()); }

private:
    u32 origin_ = 0;
};

}  // namespace dotwire::jit
