#include "ui/settings/stored_bindings.h"

#include <fmt/core.h>

#include <QRegularExpression>
#include <QStringList>
#include <algorithm>
#include <optional>

#include "core/text/ini_value.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

constexpr auto unbound = "none";

std::string key_for(std::size_t player, std::size_t control) {
    return fmt::format("player{}/{}", player + 1, control_names()[control].id);
}

std::string word_for(HostInput input) {
    return is_pad(input) ? fmt::format("pad:{}", pad_part_names()[input - first_pad_input].id)
                         : fmt::format("key:{}", input);
}

std::optional<HostInput> input_named(std::string_view word) {
    for (HostInput input = first_pad_input; input < first_pad_input + pad_part_count; ++input) {
        if (word == word_for(input)) {
            return input;
        }
    }
    const HostInput key = parse_number<u16>(word.substr(word.find(':') + 1)).value_or(0);
    return key != 0 && word == word_for(key) ? std::optional(key) : std::nullopt;
}

}  // namespace

bool is_binding(std::string_view value) {
    return std::ranges::all_of(ini::words_in(lower_case(value)),
                               [](const std::string& word) { return word == unbound || input_named(word); });
}

std::optional<std::vector<PadChord>> read_chords(std::string_view value) {
    static const QRegularExpression separator("[, ]+");
    const QString text = QString::fromStdString(lower_case(ini::text_in(value)));
    std::vector<PadChord> chords;
    if (text == unbound) {
        return chords;
    }
    for (const QString& word : text.split(separator, Qt::SkipEmptyParts)) {
        PadChord& chord = chords.emplace_back();
        for (const QString& part : word.split('+')) {
            const std::optional<HostInput> input = input_named("pad:" + part.toStdString());
            if (!input) {
                return std::nullopt;
            }
            chord |= chord_of_input(*input);
        }
    }
    return chords.empty() ? std::nullopt : std::optional(chords);
}

std::string write_chords(const std::vector<PadChord>& chords) {
    QStringList words;
    for (const PadChord chord : chords) {
        QStringList parts;
        for (std::size_t part = 0; part < pad_part_count; ++part) {
            if (has_part(chord, part)) {
                parts.append(pad_part_names()[part].id);
            }
        }
        words.append(parts.join('+'));
    }
    return words.isEmpty() ? unbound : words.join(' ').toStdString();
}

Bindings read_bindings(const IniFile& file) {
    const Bindings defaults = default_bindings();
    Bindings bindings;
    for (std::size_t player = 0; player < player_count; ++player) {
        for (std::size_t control = 0; control < control_count; ++control) {
            const std::vector<std::string> words =
                ini::words_in(lower_case(file.find(key_for(player, control)).value_or("")));
            std::vector<HostInput> inputs;
            for (const std::string& word : words) {
                if (const std::optional<HostInput> input = input_named(word)) {
                    inputs.push_back(*input);
                }
            }
            if (inputs.empty() && std::ranges::count(words, unbound) == 0) {
                inputs = inputs_of(defaults, player, static_cast<Control>(control));
            }
            for (const HostInput input : inputs) {
                const Binding binding{input, static_cast<Control>(control), player};
                if (!is_spare_key(binding) || std::ranges::count(bindings, input, &Binding::input) == 0) {
                    bindings.push_back(binding);
                }
            }
        }
    }
    return bindings;
}

void write_bindings(IniFile& file, const Bindings& bindings) {
    for (std::size_t player = 0; player < player_count; ++player) {
        for (std::size_t control = 0; control < control_count; ++control) {
            std::vector<std::string> words;
            for (const HostInput input : inputs_of(bindings, player, static_cast<Control>(control))) {
                words.push_back(word_for(input));
            }
            file.set(key_for(player, control), words.empty() ? unbound : ini::value_for_list(words),
                     Comments::Anywhere);
        }
    }
}

}  // namespace dotwire
