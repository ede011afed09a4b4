#pragma once

#include <chrono>
#include <optional>

#include "ui/input/pad_shortcuts.h"

namespace dotwire {

// Finds the shortcuts in what one pad does, and keeps their buttons from the game.
class ChordFilter {
public:
    using Clock = std::chrono::steady_clock;
    // Fingers that press together land this far apart, so a button that may begin a chord waits this long.
    static constexpr std::chrono::milliseconds together{50};

    void use(std::vector<PadShortcut> shortcuts) { shortcuts_ = std::move(shortcuts); }

    // Returns the shortcut that is due, if any.
    std::optional<PadShortcut> update(const PadState& pad, Clock::time_point now);
    // What is left for the game.
    const PadState& passed() const { return passed_; }
    // Whether update() has more to do, even if the pad stays as it is.
    bool busy() const { return waiting_ != 0 || tapped_ != 0 || (armed_ && !can_grow(armed_->chord)); }
    // The game gets none of these until they have been let go.
    void withhold(PadChord parts) { withheld_ |= parts; }

private:
    std::optional<PadShortcut> completed_by(PadChord pressed) const;
    bool can_grow(PadChord chord) const;

    std::vector<PadShortcut> shortcuts_;
    PadState passed_{};
    PadChord held_ = 0;
    PadChord waiting_ = 0;
    // Let go while they waited. The game still gets them.
    PadChord tapped_ = 0;
    PadChord withheld_ = 0;
    // Complete, unless another button follows.
    std::optional<PadShortcut> armed_;
    Clock::time_point deadline_;
};

}  // namespace dotwire
