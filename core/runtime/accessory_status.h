#pragma once

#include <memory>

#include "core/net/wire/address.h"
#include "core/text/message.h"

namespace dotwire {

struct Sheet;

// What is on the link port of a console that is not linked to another.
struct AccessoryStatus {
    enum class Kind : u8 { None, Printer, Listening, Calling, Program };

    // Nothing can then be undone.
    bool program_plugged_in() const { return kind == Kind::Calling || kind == Kind::Program; }
    bool operator==(const AccessoryStatus&) const = default;

    Kind kind = Kind::None;
    bool printing = false;
    // The sheet that is not finished yet, if any. It is a new object whenever it has changed.
    std::shared_ptr<const Sheet> hanging{};
    // Where it listens for a program, or calls one.
    net::Address address{};
    // For that program, and for long enough to be noticed.
    bool waiting = false;
    // Why the latest program was unplugged, other than by the player. Each is a new object.
    std::shared_ptr<const Message> ending{};
};

}  // namespace dotwire
