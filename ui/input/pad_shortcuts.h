#pragma once

#include <QString>
#include <vector>

#include "ui/actions/action_list.h"
#include "ui/settings/pad_chord.h"

namespace dotwire {

class Settings;

struct PadShortcut {
    PadChord chord;
    const ActionEntry* command;
};

// What gives a command on either pad.
std::vector<PadChord> pad_chords(const Settings& settings, const ActionEntry& command);
void set_pad_chords(Settings& settings, const ActionEntry& command, const std::vector<PadChord>& chords);
void restore_pad_chords(Settings& settings);
// All that work on a player's pad. A lone button that is also one of their controls stays the game's.
std::vector<PadShortcut> pad_shortcuts(const Settings& settings, std::size_t player);

// Such as "Back + Start".
QString chord_name(PadChord chord);

}  // namespace dotwire
