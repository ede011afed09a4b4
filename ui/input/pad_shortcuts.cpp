#include "ui/input/pad_shortcuts.h"

#include "ui/settings/settings.h"
#include "ui/settings/stored_bindings.h"

namespace dotwire {
namespace {

std::string key_for(const ActionEntry& command) {
    return std::string(pad_shortcuts_section) + command.id;
}

std::vector<PadChord> default_chords(const ActionEntry& command) {
    using enum PadPart;
    // Many pads have no Guide button, or the desktop takes it.
    return command.action == Action::ShowMenu ? std::vector{chord_of(Guide), chord_of(Back, Start)}
                                              : std::vector<PadChord>();
}

}  // namespace

std::vector<PadChord> pad_chords(const Settings& settings, const ActionEntry& command) {
    const std::string key = key_for(command);
    return read_chords(settings.get(TextSetting{key.c_str()}).toStdString())
        .value_or(default_chords(command));
}

void set_pad_chords(Settings& settings, const ActionEntry& command, const std::vector<PadChord>& chords) {
    if (chords != pad_chords(settings, command)) {
        const std::string key = key_for(command);
        settings.set(TextSetting{key.c_str()}, QString::fromStdString(write_chords(chords)));
    }
}

void restore_pad_chords(Settings& settings) {
    for (const ActionEntry& command : action_list()) {
        set_pad_chords(settings, command, default_chords(command));
    }
}

std::vector<PadShortcut> pad_shortcuts(const Settings& settings, std::size_t player) {
    std::vector<PadShortcut> shortcuts;
    for (const ActionEntry& command : action_list()) {
        for (const PadChord chord : pad_chords(settings, command)) {
            if (std::ranges::none_of(settings.bindings(), [&](const Binding& binding) {
                    return binding.player == player && chord_of_input(binding.input) == chord;
                })) {
                shortcuts.push_back({chord, &command});
            }
        }
    }
    return shortcuts;
}

QString chord_name(PadChord chord) {
    QStringList names;
    for (std::size_t part = 0; part < pad_part_count; ++part) {
        if (has_part(chord, part)) {
            names.append(QCoreApplication::translate("Inputs", pad_part_names()[part].text));
        }
    }
    return names.join(" + ");
}

}  // namespace dotwire
