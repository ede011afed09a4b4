#pragma once

#include <deque>

#include "core/net/packets.h"
#include "core/session/session.h"

namespace dotwire::net {

// Compares this computer's checksums with the partner's, wherever both have one for a frame.
class Audit {
public:
    static constexpr i64 frames_between_checks = 60;

    // Both throw Disconnect for a mismatch, and MalformedData if the other's checksums don't keep up.
    void add_own(const Checksum& checksum);
    void add_partners(const Checksum& checksum);

    bool agreed_on(i64 frame) const { return last_agreed_ && last_agreed_->frame >= frame; }

    // As text, for a bug report: where the computers parted, and the buttons that led there. The logs
    // are the host's, then the guest's.
    std::string report(Session& session, const std::array<const InputLog*, 2>& inputs) const;

private:
    void compare();

    std::deque<Checksum> own_;
    std::deque<Checksum> partners_;
    std::optional<Checksum> last_agreed_;
};

}  // namespace dotwire::net
