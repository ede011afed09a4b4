#pragma once

#include <span>
#include <vector>

#include "core/session/session.h"

namespace dotwire {

// The whole state of a session as bare bytes, for as long as the program runs: it has no names and
// no checks, and so is quick. Session::checkpoint() fills it.
class Snapshot {
public:
    Snapshot() = default;
    explicit Snapshot(Session& session) { session.checkpoint(*this); }

    // Whether the session has the models, cartridges and link device that were captured.
    bool fits(Session& session) const;

    // For packing and unpacking.
    std::vector<u8>& bytes() { return bytes_; }

private:
    friend class Session;

    void capture(Session& session);
    void restore(Session& session) const;

    std::vector<u8> bytes_;
};

}  // namespace dotwire
