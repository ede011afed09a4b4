#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <vector>

#include "core/session/input.h"

namespace dotwire {

// The buttons of a whole run, as an input file holds them.
class InputScript {
public:
    struct Change {
        // The number of frames finished so far.
        i64 frame;
        Buttons held;
        OtherPads other_pads{};

        bool operator==(const Change&) const = default;
    };

    // Both throw an Error that names the file, the line and the cause.
    static InputScript read(const std::filesystem::path& file);
    static InputScript parse(std::span<const u8> bytes, const std::filesystem::path& file);

    // Holds these buttons from `frame` on. Later changes are forgotten, as after a rewind.
    void record(i64 frame, Buttons held, const OtherPads& other_pads = {});

    Input input_at(i64 frame) const;
    // Of the first pad.
    Buttons held_at(i64 frame) const { return input_at(frame).buttons; }
    const std::vector<Change>& changes() const { return changes_; }
    // In the input file format.
    std::string text() const;

private:
    std::vector<Change> changes_;
};

}  // namespace dotwire
