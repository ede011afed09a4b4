#include "core/net/audit.h"

#include <fmt/core.h>

#include "core/formats/input_script.h"
#include "core/net/handshake.h"
#include "core/net/transport.h"
#include "core/text/bytes.h"
#include "core/text/plain_text.h"

namespace dotwire::net {
namespace {

// Far more than can be on their way, even at the speed of the command line.
constexpr std::size_t most_waiting = 100'000;

std::string line_for(const char* label, const Checksum& checksum) {
    return fmt::format("{}: frame {}, hash {:016x}\n", label, checksum.frame, checksum.hash);
}

}  // namespace

void Audit::compare() {
    require_well_formed(own_.size() + partners_.size() <= most_waiting);
    while (!own_.empty() && !partners_.empty()) {
        if (own_.front().frame != partners_.front().frame) {
            (own_.front().frame < partners_.front().frame ? own_ : partners_).pop_front();
            continue;
        }
        if (own_.front() != partners_.front()) {
            throw Disconnect::told(Cause::Mismatch);
        }
        last_agreed_ = own_.front();
        own_.pop_front();
        partners_.pop_front();
    }
}

std::string Audit::report(Session& session, const Rollback& rollback) const {
    std::string text = fmt::format("Dotwire link mismatch, emulation version {}\n", emulation_version);
    text += last_agreed_ ? line_for("Last agreed", *last_agreed_) : "Never agreed\n";
    text += own_.empty() ? "" : line_for("Here", own_.front());
    text += partners_.empty() ? "" : line_for("Partner", partners_.front());

    for (const std::size_t player : each_of(rollback.lineup().present)) {
        const std::size_t index = rollback.lineup().console_of(player);
        Console& console = session.console(index);
        const InputLog& log = rollback.inputs(player);
        InputScript buttons;
        for (i64 frame = std::max(last_agreed_ ? last_agreed_->frame : 0, log.count() - InputLog::kept);
             frame < log.count(); ++frame) {
            buttons.record(frame, log.at(frame).buttons);
        }
        text += fmt::format("\nConsole {}: \"{}\" on {}, run by {}. Player {}'s buttons since then:\n{}",
                            index + 1, printable(console.cartridge().header().title),
                            traits_of(console.options().model).name, name_of(console.options().engine),
                            player + 1, buttons.text());
    }
    return text;
}

}  // namespace dotwire::net
