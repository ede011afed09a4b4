#include "controls.h"

#include <utility>

namespace dotwire::libretro {
namespace {

namespace button = embed::button;

struct Binding {
    unsigned id;
    embed::Buttons button;
    const char* label;
};

constexpr std::array<Binding, 8> bindings{{{RETRO_DEVICE_ID_JOYPAD_LEFT, button::left, "Left"},
                                           {RETRO_DEVICE_ID_JOYPAD_UP, button::up, "Up"},
                                           {RETRO_DEVICE_ID_JOYPAD_DOWN, button::down, "Down"},
                                           {RETRO_DEVICE_ID_JOYPAD_RIGHT, button::right, "Right"},
                                           {RETRO_DEVICE_ID_JOYPAD_B, button::b, "B"},
                                           {RETRO_DEVICE_ID_JOYPAD_A, button::a, "A"},
                                           {RETRO_DEVICE_ID_JOYPAD_SELECT, button::select, "Select"},
                                           {RETRO_DEVICE_ID_JOYPAD_START, button::start, "Start"}}};

constexpr std::size_t super_game_boy_pads = 4;
constexpr double full_deflection = 0x7FFF;
constexpr float full_strength = 0xFFFF;

embed::Buttons without_opposites(embed::Buttons held) {
    for (const embed::Buttons pair : {button::left | button::right, button::up | button::down}) {
        if ((held & pair) == pair) {
            held &= ~pair;
        }
    }
    return held;
}

}  // namespace

Controls::Controls(embed::Emulator& emulator, const FrontEnd& front_end)
    : emulator_(emulator), front_end_(front_end) {
    // Some front ends write an answer here, though the result is all that counts.
    bool unused = false;
    has_bitmasks_ = front_end.ask(RETRO_ENVIRONMENT_GET_INPUT_BITMASKS, &unused);
    front_end.ask(RETRO_ENVIRONMENT_GET_RUMBLE_INTERFACE, &motors_);
    for (int console = 0; console < emulator.consoles(); ++console) {
        const embed::CartridgeInfo cartridge = emulator.cartridge(console);
        ports_.push_back({.has_tilt = cartridge.has_tilt, .has_rumble = cartridge.has_rumble});
    }
    if (emulator.consoles() == 1 && is_super_game_boy(emulator.model())) {
        ports_.resize(super_game_boy_pads);
    }
    describe();
}

Controls::~Controls() {
    for (unsigned port = 0; port < ports_.size(); ++port) {
        set_motors(port, 0);
    }
}

void Controls::describe() const {
    std::vector<retro_input_descriptor> inputs;
    for (unsigned port = 0; port < ports_.size(); ++port) {
        for (const Binding& binding : bindings) {
            inputs.push_back({port, RETRO_DEVICE_JOYPAD, 0, binding.id, binding.label});
        }
        if (ports_[port].has_tilt) {
            constexpr unsigned left_stick = RETRO_DEVICE_INDEX_ANALOG_LEFT;
            inputs.push_back(
                {port, RETRO_DEVICE_ANALOG, left_stick, RETRO_DEVICE_ID_ANALOG_X, "Tilt sideways"});
            inputs.push_back(
                {port, RETRO_DEVICE_ANALOG, left_stick, RETRO_DEVICE_ID_ANALOG_Y, "Tilt up or down"});
        }
    }
    inputs.emplace_back();
    front_end_.tell(RETRO_ENVIRONMENT_SET_INPUT_DESCRIPTORS, inputs.data());
}

void Controls::read(const Options& options) {
    front_end_.poll_input();
    std::array<embed::Buttons, super_game_boy_pads> pads{};
    for (unsigned port = 0; port < ports_.size(); ++port) {
        pads[port] = held(port, options);
        if (ports_[port].has_tilt) {
            emulator_.set_tilt(stick(port, RETRO_DEVICE_ID_ANALOG_X), stick(port, RETRO_DEVICE_ID_ANALOG_Y),
                               static_cast<int>(port));
        }
    }
    if (ports_.size() == super_game_boy_pads) {
        emulator_.set_pads(pads);
        return;
    }
    for (int console = 0; console < emulator_.consoles(); ++console) {
        emulator_.set_buttons(pads[console], console);
    }
}

embed::Buttons Controls::held(unsigned port, const Options& options) const {
    const auto state = [&](unsigned id) { return front_end_.input_state(port, RETRO_DEVICE_JOYPAD, 0, id); };
    const int mask = has_bitmasks_ ? state(RETRO_DEVICE_ID_JOYPAD_MASK) : 0;
    embed::Buttons buttons = 0;
    for (const Binding& binding : bindings) {
        if ((has_bitmasks_ ? mask >> binding.id & 1 : state(binding.id)) != 0) {
            buttons |= binding.button;
        }
    }
    return options.opposite_directions ? buttons : without_opposites(buttons);
}

double Controls::stick(unsigned port, unsigned axis) const {
    return front_end_.input_state(port, RETRO_DEVICE_ANALOG, RETRO_DEVICE_INDEX_ANALOG_LEFT, axis) /
           full_deflection;
}

void Controls::rumble() {
    for (unsigned port = 0; port < ports_.size(); ++port) {
        if (ports_[port].has_rumble) {
            set_motors(port, static_cast<std::uint16_t>(emulator_.take_rumble(static_cast<int>(port)) *
                                                        full_strength));
        }
    }
}

void Controls::set_motors(unsigned port, std::uint16_t strength) {
    if (std::exchange(ports_[port].strength, strength) != strength && motors_.set_rumble_state != nullptr) {
        motors_.set_rumble_state(port, RETRO_RUMBLE_STRONG, strength);
        motors_.set_rumble_state(port, RETRO_RUMBLE_WEAK, strength);
    }
}

}  // namespace dotwire::libretro
