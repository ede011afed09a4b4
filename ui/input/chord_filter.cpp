#include "ui/input/chord_filter.h"

#include <algorithm>
#include <bit>
#include <utility>

namespace dotwire {
namespace {

// A player may be steering while they give a command.
constexpr PadChord directions =
    chord_of(PadPart::Up, PadPart::Down, PadPart::Left, PadPart::Right, PadPart::LeftStickUp,
             PadPart::LeftStickDown, PadPart::LeftStickLeft, PadPart::LeftStickRight, PadPart::RightStickUp,
             PadPart::RightStickDown, PadPart::RightStickLeft, PadPart::RightStickRight);

}  // namespace

std::optional<PadShortcut> ChordFilter::update(const PadState& pad, Clock::time_point now) {
    const PadChord before = std::exchange(held_, held_parts(pad));
    const PadChord pressed = held_ & ~before;
    if (const std::optional<PadShortcut> completed = completed_by(pressed);
        completed || (pressed & ~directions) != 0) {
        armed_ = completed;
        deadline_ = now + together;
    }
    for (std::size_t part = 0; part < pad_part_count; ++part) {
        if (has_part(pressed & ~directions, part) && can_grow(chord_of(part))) {
            waiting_ |= chord_of(part);
        }
    }

    std::optional<PadShortcut> due;
    if (armed_) {
        const PadChord chord = armed_->chord;
        const bool settled = std::has_single_bit(chord) || now >= deadline_;
        if ((chord & ~held_) != 0 || (settled && !can_grow(chord))) {
            due = std::exchange(armed_, std::nullopt);
            withheld_ |= chord;
        }
    }

    const PadChord kept = withheld_ | (armed_ ? armed_->chord : 0);
    tapped_ = waiting_ & ~held_ & ~kept;
    waiting_ &= now < deadline_ ? held_ : 0;
    withheld_ &= held_;
    for (std::size_t part = 0; part < pad_part_count; ++part) {
        passed_[part] = has_part(tapped_, part) ? 1 : has_part(kept | waiting_, part) ? 0 : pad[part];
    }
    return due;
}

std::optional<PadShortcut> ChordFilter::completed_by(PadChord pressed) const {
    std::optional<PadShortcut> longest;
    for (const PadShortcut& shortcut : shortcuts_) {
        const PadChord chord = shortcut.chord;
        // Games have chords too, such as A + B + Select + Start.
        const bool alone = std::has_single_bit(chord) || (held_ & ~chord & ~directions) == 0;
        if ((chord & pressed) != 0 && (chord & ~held_) == 0 && alone &&
            (!longest || std::popcount(chord) > std::popcount(longest->chord))) {
            longest = shortcut;
        }
    }
    return longest;
}

bool ChordFilter::can_grow(PadChord chord) const {
    return std::ranges::any_of(shortcuts_, [&](const PadShortcut& other) {
        return other.chord != chord && (other.chord & chord) == chord;
    });
}

}  // namespace dotwire
