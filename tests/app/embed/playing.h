#pragma once

#include <dotwire/embed.h>

#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/paths.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

using embed::Emulator;

inline constexpr u8 mbc5_with_battery = 0x1B;

inline Emulator demo(const embed::Options& options = {}) {
    return Emulator::open(build_path("cartridges/demo.gb"), options);
}

// Every picture and sample of these frames, and the work RAM at their end.
inline QByteArray record(Emulator& emulator, int frames, embed::Buttons held = 0) {
    QByteArray all;
    const auto add = [&](auto span) {
        all.append(reinterpret_cast<const char*>(span.data()), span.size_bytes());
    };
    emulator.set_buttons(held);
    for (int frame = 0; frame < frames; ++frame) {
        emulator.run_frame();
        for (int console = 0; console < emulator.consoles(); ++console) {
            add(emulator.picture(console));
            add(emulator.sound(console));
        }
    }
    for (u16 address = 0xC000; address < 0xE000; ++address) {
        all.append(static_cast<char>(emulator.read(address)));
    }
    return all;
}

inline Emulator demo_in_a_match(const embed::Options& options = {}) {
    Emulator emulator = demo(options);
    record(emulator, 100);
    record(emulator, 10, embed::button::start);
    return emulator;
}

inline QString refusal(const std::function<void()>& work) {
    try {
        work();
    } catch (const embed::Error& error) {
        return error.what();
    }
    return {};
}

inline Bytes flat_state(const Emulator& emulator) {
    Bytes state(emulator.flat_state_size());
    emulator.save_flat_state(state);
    return state;
}

}  // namespace dotwire::test
