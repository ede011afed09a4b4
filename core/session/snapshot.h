#pragma once

#include <span>
#include <vector>

#include "core/session/session.h"

namespace dotwire {

// The whole state of a session as bare bytes, for as long as the program runs: it has no names and
// no checks, and so is quick. Going back to it also takes back the output since.
class Snapshot {
public:
    Snapshot() = default;
    explicit Snapshot(Session& session) { capture(session); }

    // Allocates only the first time, and when the session has grown.
    void capture(Session& session);
    // Whether the session has the models and cartridges that were captured.
    bool fits(Session& session) const;
    // Returns false, and changes nothing, unless it fits.
    bool restore(Session& session) const;

    // For packing and unpacking.
    std::vector<u8>& bytes() { return bytes_; }

private:
    std::vector<u8> bytes_;
};

}  // namespace dotwire
