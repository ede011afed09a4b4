#pragma once

#include <span>

#include "core/session/session.h"

namespace dotwire {

// A session's fields in a row, with no names and no packing, for programs that rewind or compare states
// themselves. Unlike a snapshot it can leave the process, and is checked when it comes back.
class FlatStates {
public:
    // For sessions with the models and link device of this one. `games` tells their cartridges from others.
    FlatStates(Session& session, u64 games);

    std::size_t size() const { return size_; }
    // The same session always gives the same bytes. There must be room for size() of them.
    void save(Session& session, std::span<u8> state) const;
    // Returns false, and changes nothing, if the state is damaged, or of another kind of session or release.
    bool load(Session& session, std::span<const u8> state) const;

private:
    // A hash of all that decides what each byte means. A state starts with it.
    u64 layout_ = 0;
    std::size_t size_ = sizeof layout_;
};

}  // namespace dotwire
