#include "core/formats/input_script.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/platform/file_io.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"
#include "core/text/text_lines.h"

namespace dotwire {
namespace {

constexpr std::size_t largest_input_file = std::size_t{64} << 20;
// How much of a bad word a message quotes.
constexpr std::size_t quoted_length = 40;

constexpr std::array<std::string_view, button_count> button_names{"right", "left", "up",     "down",
                                                                  "a",     "b",    "select", "start"};

struct Line {
    const std::filesystem::path& file;
    std::size_t number;

    Error error(MessageText text, std::string_view word) const {
        return Error(text, file, number, word.substr(0, quoted_length));
    }
};

Buttons parse_button(std::string_view word, const Line& line) {
    const auto* found = std::ranges::find(button_names, lower_case(word));
    if (found == button_names.end()) {
        throw line.error(
            translatable("core",
                         "%1, line %2: \"%3\" is not a button. Join a, b, start, select, up, down, "
                         "left and right with +, or write - for none."),
            word);
    }
    return mask_of(static_cast<Button>(found - button_names.begin()));
}

Buttons parse_buttons(std::string_view text, const Line& line) {
    // Word processors turn a lone hyphen into a dash.
    if (text == "-" || text == "\u2013" || text == "\u2014" || text == "\u2212") {
        return 0;
    }
    Buttons held = 0;
    for (std::size_t plus = 0; plus != std::string_view::npos; text.remove_prefix(plus + 1)) {
        plus = text.find('+');
        held |= parse_button(trimmed(text.substr(0, plus)), line);
    }
    return held;
}

InputScript::Change parse_change(std::string_view text, const Line& line) {
    const std::string_view first = text.substr(0, text.find_first_of(" \t"));
    const std::optional<i64> frame = parse_number<i64>(first);
    if (!frame || *frame < 0) {
        throw line.error(
            translatable("core",
                         "%1, line %2: \"%3\" is not a frame number. A line reads like \"300 a+right\"."),
            first);
    }
    std::string_view buttons = trimmed(text.substr(first.size()));
    if (buttons.empty()) {
        throw line.error(translatable("core", "%1, line %2: frame %3 has no buttons. Write - for none."),
                         first);
    }
    // A comma ends each pad's buttons but the last's.
    std::array<Buttons, most_pads> pads{};
    for (std::size_t pad = 0, comma = 0; comma != std::string_view::npos; buttons.remove_prefix(comma + 1)) {
        comma = pad + 1 < pads.size() ? buttons.find(',') : std::string_view::npos;
        pads[pad++] = parse_buttons(trimmed(buttons.substr(0, comma)), line);
    }
    return {*frame, pads[0], {pads[1], pads[2], pads[3]}};
}

std::string names_of(Buttons held) {
    std::string names;
    for (int button = 0; button < button_count; ++button) {
        if (bit(held, button)) {
            names += names.empty() ? "" : "+";
            names += button_names[button];
        }
    }
    return names.empty() ? "-" : names;
}

}  // namespace

InputScript InputScript::read(const std::filesystem::path& file) {
    return parse(read_file(file, largest_input_file), file);
}

InputScript InputScript::parse(std::span<const u8> bytes, const std::filesystem::path& file) {
    InputScript script;
    Line line{file, 0};
    i64 last_frame = 0;
    for (TextLines lines(bytes); lines.next();) {
        line.number = lines.number();
        const std::string_view text = lines.content();
        if (text.empty()) {
            continue;
        }
        const Change change = parse_change(text, line);
        if (change.frame < last_frame) {
            throw Error(
                translatable("core", "%1, line %2: frame %3 comes after frame %4. Put the lines in order."),
                file, line.number, change.frame, last_frame);
        }
        last_frame = change.frame;
        script.record(change.frame, change.held, change.other_pads);
    }
    return script;
}

void InputScript::record(i64 frame, Buttons held, const OtherPads& other_pads) {
    while (!changes_.empty() && changes_.back().frame >= frame) {
        changes_.pop_back();
    }
    if (const Input last = input_at(frame); held != last.buttons || other_pads != last.other_pads) {
        changes_.push_back({frame, held, other_pads});
    }
}

Input InputScript::input_at(i64 frame) const {
    const auto later =
        std::upper_bound(changes_.begin(), changes_.end(), frame,
                         [](i64 wanted, const Change& change) { return wanted < change.frame; });
    return later == changes_.begin()
               ? Input()
               : Input{.buttons = std::prev(later)->held, .other_pads = std::prev(later)->other_pads};
}

std::string InputScript::text() const {
    std::string text;
    for (const Change& change : changes_) {
        text += fmt::format("{} {}", change.frame, names_of(change.held));
        for (std::size_t pad = 0; change.other_pads != OtherPads{} && pad < change.other_pads.size(); ++pad) {
            text += ", " + names_of(change.other_pads[pad]);
        }
        text += '\n';
    }
    return text;
}

}  // namespace dotwire
