// Sends a Super Game Boy any packets and stray pulses, with any frames in between.

#include "devices/sgb/television.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/sgb_game.h"

namespace dotwire::test {
namespace {

enum Step : u8 { SendPacket, Pulse, DrawFrame, Look, StepCount };

Header asking_header() {
    Header header;
    header.supports_sgb = true;
    return header;
}

struct Rig {
    void write(u8 value) {
        const u8 before = joypad.select();
        joypad.write(value);
        if (system.follow_lines(before, joypad.select())) {
            system.take_packet(0);
        }
    }
    void pulse(u8 lines) {
        write(lines);
        write(Joypad::no_row);
    }
    void send(std::span<const u8> packet) {
        pulse(0);
        for (unsigned index = 0; index <= 8 * sgb::packet_size; ++index) {
            pulse(index / 8 < packet.size() && bit(packet[index / 8], index % 8) ? Joypad::p14 : Joypad::p15);
        }
    }
    // Only some of its lines differ from the last frame's.
    void draw(u8 seed) {
        const Bytes shades = noise(screen_width + screen_height, seed);
        for (int y = 0; y < screen_height; ++y) {
            if (frames.can_repeat() && shades[y] < seed) {
                frames.repeat_line(y);
            } else {
                std::copy_n(&shades[y], screen_width, frames.line(y).begin());
            }
            frames.end_lines(1);
        }
        frames.end_frame(true);
    }
    // Holds the television, which repaints only what has changed, to a plain look-up.
    void look() {
        const sgb::Coloring& coloring = system.memory().coloring;
        const Picture& shown = television.picture();
        for (int y = 0; coloring.mask <= sgb::Mask::Freeze && y < screen_height; ++y) {
            const int x = y * 7 % screen_width;
            const u8 palette = coloring.attributes[y / 8 * sgb::columns + x / 8];
            expect(shown[y][x] == coloring.palettes.at(palette)[frames.shown()[y][x] & 3],
                   "a pixel has its cell's colour for its shade");
        }
        expect(television.framing().backdrop < shade_flag, "the backdrop is a colour");
    }

    Interrupts interrupts;
    Joypad joypad{interrupts};
    FrameBuffer frames;
    sgb::SuperGameBoy system{asking_header(), joypad, frames};
    sgb::Television television{system.memory(), frames};
};

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto rig = std::make_unique<Rig>();
    while (!choices.rest().empty()) {
        switch (choices.number<u8>() % StepCount) {
        case SendPacket: rig->send(choices.bytes(sgb::packet_size)); break;
        case Pulse: rig->write(choices.number<u8>()); break;
        case DrawFrame: rig->draw(choices.number<u8>()); break;
        default: rig->look();
        }
        expect(rig->joypad.current_pad() < rig->joypad.pad_count(), "the current pad is one of those in use");
    }
    rig->look();
    sgb::draw_border(rig->system.memory().next_border);
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all;
    for (u8 number = 0; number < 32; ++number) {
        const Bytes command =
            sgb_command(static_cast<sgb::Command>(number), noise(number % 3 * 20 + 9, number));
        Bytes& seed = all.emplace_back();
        for (std::size_t at = 0; at < command.size(); at += sgb::packet_size) {
            seed.push_back(SendPacket);
            ByteWriter(seed).bytes(std::span(command).subspan(at, sgb::packet_size));
        }
        seed.insert(seed.end(), {DrawFrame, 1, Look, DrawFrame, 200, DrawFrame, 100, Pulse, 0});
    }
    return all;
}

}  // namespace dotwire::test
