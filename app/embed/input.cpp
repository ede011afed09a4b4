// What reaches a console from outside: buttons, sensors and cheats.
#include <cmath>

#include "parts.h"

namespace dotwire::embed {

static_assert(button::right == mask_of(Button::Right) && button::left == mask_of(Button::Left) &&
              button::up == mask_of(Button::Up) && button::down == mask_of(Button::Down) &&
              button::a == mask_of(Button::A) && button::b == mask_of(Button::B) &&
              button::select == mask_of(Button::Select) && button::start == mask_of(Button::Start));
static_assert(camera_width == dotwire::camera_width && camera_height == dotwire::camera_height);

void Emulator::set_buttons(Buttons held, int console) {
    parts(console).session.console(console).set_buttons(static_cast<dotwire::Buttons>(held));
}

void Emulator::set_pads(const std::array<Buttons, 4>& held, int console) {
    set_buttons(held[0], console);
    OtherPads others;
    std::copy(held.begin() + 1, held.end(), others.begin());
    parts().session.console(console).set_other_pads(others);
}

void Emulator::set_tilt(double right, double down, int console) {
    if (std::isnan(right) || std::isnan(down)) {
        throw Error("The tilt is not a number.");
    }
    const auto level = [](double lean) {
        return static_cast<i16>(std::lround(std::clamp(lean, -1.0, 1.0) * full_tilt));
    };
    if (auto* sensor = parts(console).session.console(console).cartridge().mapper<Mbc7>()) {
        sensor->set_tilt({level(right), level(down)});
    }
}

void Emulator::set_camera_picture(std::span<const u8> grey, int console) {
    Parts& all = parts(console);
    auto scene = std::make_shared<CameraScene>();
    if (grey.size() != scene->size()) {
        throw Error("A camera's picture is 128 by 112 bytes.");
    }
    if (auto* camera = all.session.console(console).cartridge().mapper<PocketCamera>()) {
        std::ranges::copy(grey, scene->begin());
        camera->set_scene(*scene);
        all.seats[console].scene = std::move(scene);
    }
}

void Emulator::set_cheats(const std::vector<std::string>& codes, int console) {
    Seat& seat = parts(console).seats[console];
    std::vector<Cheat> cheats;
    bool patch_rom = false;
    for (const std::string& text : codes) {
        for (const CheatCode& code : with_public_errors([&] { return parse_cheat_codes(text); })) {
            patch_rom |= std::holds_alternative<RomCheat>(code);
        }
        cheats.push_back({.codes = text, .name = {}});
    }
    seat.cheats = ActiveCheats(cheats);
    if (std::exchange(seat.cheats_patch_rom, patch_rom) || patch_rom) {
        seat.cheats.patch_rom(parts().session.console(console));
    }
}

}  // namespace dotwire::embed
