#include "ui/settings/bindings.h"

#include <linux/input-event-codes.h>

#include <QtGlobal>
#include <algorithm>

namespace dotwire {
namespace {

constexpr InputName controls[] = {
    {"right", QT_TRANSLATE_NOOP("Inputs", "Right")},
    {"left", QT_TRANSLATE_NOOP("Inputs", "Left")},
    {"up", QT_TRANSLATE_NOOP("Inputs", "Up")},
    {"down", QT_TRANSLATE_NOOP("Inputs", "Down")},
    {"a", QT_TRANSLATE_NOOP("Inputs", "A")},
    {"b", QT_TRANSLATE_NOOP("Inputs", "B")},
    {"select", QT_TRANSLATE_NOOP("Inputs", "Select")},
    {"start", QT_TRANSLATE_NOOP("Inputs", "Start")},
    {"turbo-a", QT_TRANSLATE_NOOP("Inputs", "Turbo A")},
    {"turbo-b", QT_TRANSLATE_NOOP("Inputs", "Turbo B")},
    {"fast-forward", QT_TRANSLATE_NOOP("Inputs", "Fast-forward")},
    {"rewind", QT_TRANSLATE_NOOP("Inputs", "Rewind")},
    {"tilt-left", QT_TRANSLATE_NOOP("Inputs", "Tilt left")},
    {"tilt-right", QT_TRANSLATE_NOOP("Inputs", "Tilt right")},
    {"tilt-up", QT_TRANSLATE_NOOP("Inputs", "Tilt up")},
    {"tilt-down", QT_TRANSLATE_NOOP("Inputs", "Tilt down")},
};

constexpr InputName pad_parts[] = {
    {"a", QT_TRANSLATE_NOOP("Inputs", "A")},
    {"b", QT_TRANSLATE_NOOP("Inputs", "B")},
    {"x", QT_TRANSLATE_NOOP("Inputs", "X")},
    {"y", QT_TRANSLATE_NOOP("Inputs", "Y")},
    {"back", QT_TRANSLATE_NOOP("Inputs", "Back")},
    {"guide", QT_TRANSLATE_NOOP("Inputs", "Guide")},
    {"start", QT_TRANSLATE_NOOP("Inputs", "Start")},
    {"left-stick", QT_TRANSLATE_NOOP("Inputs", "Left stick click")},
    {"right-stick", QT_TRANSLATE_NOOP("Inputs", "Right stick click")},
    {"left-shoulder", QT_TRANSLATE_NOOP("Inputs", "Left shoulder")},
    {"right-shoulder", QT_TRANSLATE_NOOP("Inputs", "Right shoulder")},
    {"up", QT_TRANSLATE_NOOP("Inputs", "D-pad ↑")},
    {"down", QT_TRANSLATE_NOOP("Inputs", "D-pad ↓")},
    {"left", QT_TRANSLATE_NOOP("Inputs", "D-pad ←")},
    {"right", QT_TRANSLATE_NOOP("Inputs", "D-pad →")},
    {"left-stick-left", QT_TRANSLATE_NOOP("Inputs", "Left stick ←")},
    {"left-stick-right", QT_TRANSLATE_NOOP("Inputs", "Left stick →")},
    {"left-stick-up", QT_TRANSLATE_NOOP("Inputs", "Left stick ↑")},
    {"left-stick-down", QT_TRANSLATE_NOOP("Inputs", "Left stick ↓")},
    {"right-stick-left", QT_TRANSLATE_NOOP("Inputs", "Right stick ←")},
    {"right-stick-right", QT_TRANSLATE_NOOP("Inputs", "Right stick →")},
    {"right-stick-up", QT_TRANSLATE_NOOP("Inputs", "Right stick ↑")},
    {"right-stick-down", QT_TRANSLATE_NOOP("Inputs", "Right stick ↓")},
    {"left-trigger", QT_TRANSLATE_NOOP("Inputs", "Left trigger")},
    {"right-trigger", QT_TRANSLATE_NOOP("Inputs", "Right trigger")},
};

constexpr std::pair<PadPart, Control> usual_pad[] = {
    {PadPart::Up, Control::Up},
    {PadPart::Down, Control::Down},
    {PadPart::Left, Control::Left},
    {PadPart::Right, Control::Right},
    {PadPart::LeftStickUp, Control::Up},
    {PadPart::LeftStickDown, Control::Down},
    {PadPart::LeftStickLeft, Control::Left},
    {PadPart::LeftStickRight, Control::Right},
    {PadPart::A, Control::A},
    {PadPart::B, Control::B},
    {PadPart::X, Control::TurboA},
    {PadPart::Y, Control::TurboB},
    {PadPart::Start, Control::Start},
    {PadPart::Back, Control::Select},
    {PadPart::LeftShoulder, Control::Rewind},
    {PadPart::RightShoulder, Control::FastForward},
    {PadPart::RightStickUp, Control::TiltUp},
    {PadPart::RightStickDown, Control::TiltDown},
    {PadPart::RightStickLeft, Control::TiltLeft},
    {PadPart::RightStickRight, Control::TiltRight},
};

constexpr Binding spare_keys[] = {
    {key_at(KEY_I), Control::Up, 2},
    {key_at(KEY_J), Control::Left, 2},
    {key_at(KEY_K), Control::Down, 2},
    {key_at(KEY_L), Control::Right, 2},
    {key_at(KEY_APOSTROPHE), Control::A, 2},
    {key_at(KEY_SEMICOLON), Control::B, 2},
    {key_at(KEY_LEFTBRACE), Control::Start, 2},
    {key_at(KEY_P), Control::Select, 2},
    {key_at(KEY_HOME), Control::Up, 3},
    {key_at(KEY_DELETE), Control::Left, 3},
    {key_at(KEY_END), Control::Down, 3},
    {key_at(KEY_PAGEDOWN), Control::Right, 3},
    {key_at(KEY_PAGEUP), Control::A, 3},
    {key_at(KEY_INSERT), Control::B, 3},
    {key_at(KEY_EQUAL), Control::Start, 3},
    {key_at(KEY_MINUS), Control::Select, 3},
};

}  // namespace

Bindings default_bindings() {
    using enum Control;
    Bindings bindings{
        {key_at(KEY_UP), Up, 0},
        {key_at(KEY_LEFT), Left, 0},
        {key_at(KEY_DOWN), Down, 0},
        {key_at(KEY_RIGHT), Right, 0},
        {key_at(KEY_X), A, 0},
        {key_at(KEY_Z), B, 0},
        {key_at(KEY_ENTER), Start, 0},
        {key_at(KEY_BACKSPACE), Select, 0},
        {key_at(KEY_TAB), FastForward, 0},
        {key_at(KEY_GRAVE), Rewind, 0},
        {key_at(KEY_KP8), TiltUp, 0},
        {key_at(KEY_KP4), TiltLeft, 0},
        {key_at(KEY_KP2), TiltDown, 0},
        {key_at(KEY_KP6), TiltRight, 0},

        {key_at(KEY_W), Up, 1},
        {key_at(KEY_A), Left, 1},
        {key_at(KEY_S), Down, 1},
        {key_at(KEY_D), Right, 1},
        {key_at(KEY_G), A, 1},
        {key_at(KEY_F), B, 1},
        {key_at(KEY_T), Start, 1},
        {key_at(KEY_R), Select, 1},
    };
    bindings.insert(bindings.end(), std::begin(spare_keys), std::end(spare_keys));
    for (std::size_t player = 0; player < player_count; ++player) {
        for (const auto& [part, control] : usual_pad) {
            bindings.push_back({input_of(part), control, player});
        }
    }
    return bindings;
}

bool is_spare_key(const Binding& binding) {
    return std::ranges::count(spare_keys, binding) > 0;
}

std::vector<HostInput> inputs_of(const Bindings& bindings, std::size_t player, Control control) {
    std::vector<HostInput> inputs;
    for (const Binding& binding : bindings) {
        if (binding.player == player && binding.control == control) {
            inputs.push_back(binding.input);
        }
    }
    return inputs;
}

std::span<const InputName, control_count> control_names() {
    return controls;
}

std::span<const InputName, pad_part_count> pad_part_names() {
    return pad_parts;
}

}  // namespace dotwire
