// replay ROM OUT.ppm
//
// Links two copies of a game, presses Start, and plays five seconds twice from one snapshot. Fails
// unless both takes are the same, and writes the first console's last picture.
#include <dotwire/embed.h>

#include <fstream>
#include <iostream>

namespace dw = dotwire::embed;

namespace {

struct Take {
    std::vector<std::uint8_t> picture;
    std::vector<std::int16_t> sound;
    std::vector<std::uint8_t> work_ram;

    bool operator==(const Take&) const = default;
};

Take play(dw::Emulator& pair, int frames, dw::Buttons held) {
    Take take;
    pair.set_buttons(held);
    for (int frame = 0; frame < frames; ++frame) {
        pair.run_frame();
        take.sound.insert(take.sound.end(), pair.sound().begin(), pair.sound().end());
    }
    take.picture.assign(pair.picture().begin(), pair.picture().end());
    for (std::uint16_t address = 0xC000; address < 0xE000; ++address) {
        take.work_ram.push_back(pair.read(address));
    }
    return take;
}

void write_ppm(const char* name, std::span<const std::uint8_t> rgb) {
    std::ofstream file(name, std::ios::binary);
    file << "P6\n" << dw::screen_width << ' ' << dw::screen_height << "\n255\n";
    file.write(reinterpret_cast<const char*>(rgb.data()), std::ssize(rgb));
    if (!file.flush()) {
        throw std::runtime_error(std::string(name) + " cannot be written.");
    }
}

}  // namespace

int main(int argc, char** argv) try {
    if (argc != 3) {
        std::cerr << "Usage: replay ROM OUT.ppm\n";
        return 2;
    }
    auto pair = dw::Emulator::open(argv[1]);
    pair.link(dw::Emulator::open(argv[1]));
    play(pair, 120, 0);
    play(pair, 10, dw::button::start);

    const dw::Snapshot kickoff = pair.snapshot();
    const Take first = play(pair, 300, dw::button::up);
    pair.restore(kickoff);
    if (play(pair, 300, dw::button::up) != first) {
        throw std::runtime_error("The second take differs from the first.");
    }

    write_ppm(argv[2], first.picture);
    std::cout << "Dotwire " << dw::version() << " gave the same take twice, up to frame " << pair.frames()
              << ".\n";
    return 0;
} catch (const std::exception& error) {
    std::cerr << "replay: " << error.what() << '\n';
    return 1;
}
