#pragma once

#include <deque>

#include "core/net/packets.h"
#include "core/net/rollback.h"

namespace dotwire::net {

// Compares this computer's checksums with a partner's, wherever both have one for a frame.
class Audit {
public:
    static constexpr i64 frames_between_checks = 60;

    void add_own(const Checksum& checksum) { own_.push_back(checksum); }
    void add_partners(const Checksum& checksum) { partners_.push_back(checksum); }
    // Throws Disconnect for a mismatch, and MalformedData if the other's checksums don't keep up.
    void compare();

    bool agreed_on(i64 frame) const { return last_agreed_ && last_agreed_->frame >= frame; }

    // As text, for a bug report: where the computers parted, and the buttons that led there.
    std::string report(Session& session, const Rollback& rollback) const;

private:
    std::deque<Checksum> own_;
    std::deque<Checksum> partners_;
    std::optional<Checksum> last_agreed_;
};

}  // namespace dotwire::net
