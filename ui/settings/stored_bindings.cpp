#include "ui/settings/stored_bindings.h"

#include <QSettings>
#include <optional>

namespace dotwire {
namespace {

constexpr auto unbound = "none";

QString key_for(std::size_t player, std::size_t control) {
    return QString("player%1/%2").arg(player + 1).arg(control_names()[control].id);
}

QString word_for(HostInput input) {
    return is_pad(input) ? QString("pad:") + pad_part_names()[input - first_pad_input].id
                         : QString("key:%1").arg(input);
}

std::optional<HostInput> input_named(const QString& word) {
    for (HostInput input = first_pad_input; input < first_pad_input + pad_part_count; ++input) {
        if (word == word_for(input)) {
            return input;
        }
    }
    const HostInput key = word.section(':', 1).toUShort();
    return key != 0 && word == word_for(key) ? std::optional(key) : std::nullopt;
}

}  // namespace

Bindings read_bindings(const QSettings& file) {
    const Bindings defaults = default_bindings();
    Bindings bindings;
    for (std::size_t player = 0; player < player_count; ++player) {
        for (std::size_t control = 0; control < control_count; ++control) {
            const QStringList words = file.value(key_for(player, control)).toStringList();
            std::vector<HostInput> inputs;
            for (const QString& word : words) {
                if (const std::optional<HostInput> input = input_named(word)) {
                    inputs.push_back(*input);
                }
            }
            if (inputs.empty() && !words.contains(unbound)) {
                inputs = inputs_of(defaults, player, static_cast<Control>(control));
            }
            for (const HostInput input : inputs) {
                bindings.push_back({input, static_cast<Control>(control), player});
            }
        }
    }
    return bindings;
}

void write_bindings(QSettings& file, const Bindings& bindings) {
    for (std::size_t player = 0; player < player_count; ++player) {
        for (std::size_t control = 0; control < control_count; ++control) {
            QStringList words;
            for (const HostInput input : inputs_of(bindings, player, static_cast<Control>(control))) {
                words.append(word_for(input));
            }
            file.setValue(key_for(player, control), words.isEmpty() ? QStringList{unbound} : words);
        }
    }
}

}  // namespace dotwire
