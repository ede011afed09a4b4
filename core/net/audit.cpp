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
    return fmt::format("{}: frame {}, consoles {:016x} {:016x}\n", label, checksum.frame, checksum.hashes[0],
                       checksum.hashes[1]);
}

}  // namespace

void Audit::add_own(const Checksum& checksum) {
    own_.push_back(checksum);
    compare();
}

void Audit::add_partners(const Checksum& checksum) {
    partners_.push_back(checksum);
    compare();
}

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

std::string Audit::report(Session& session, const std::array<const InputLog*, 2>& inputs) const {
    std::string text = fmt::format("Dotwire link mismatch, emulation version {}\n", emulation_version);
    text += last_agreed_ ? line_for("Last agreed", *last_agreed_) : "Never agreed\n";
    text += own_.empty() ? "" : line_for("Here", own_.front());
    text += partners_.empty() ? "" : line_for("Partner", partners_.front());

    for (std::size_t index = 0; index < session.size(); ++index) {
        Console& console = session.console(index);
        const InputLog& log = *inputs[index];
        InputScript buttons;
        for (i64 frame = std::max(last_agreed_ ? last_agreed_->frame : 0, log.count() - InputLog::kept);
             frame < log.count(); ++frame) {
            buttons.record(frame, log.at(frame).buttons);
        }
        text += fmt::format("\nConsole {}: \"{}\" on {}, run by {}. Buttons since then:\n{}", index + 1,
                            printable(console.cartridge().header().title),
                            traits_of(console.options().model).name, name_of(console.options().engine),
                            buttons.text());
    }
    return text;
}

}  // namespace dotwire::net
