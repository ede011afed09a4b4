#pragma once

#include <memory>
#include <string_view>

#include "core/session/session.h"

namespace dotwire::test {

// A console playing one of the cartridges that the build makes, such as "demo" or "exchange".
std::unique_ptr<Console> play_own(std::string_view cartridge, const ConsoleOptions& options,
                                  Buttons held = 0);

// Where such a cartridge keeps a global variable.
u16 address_of(std::string_view cartridge, std::string_view variable);

// Options for when only the emulated state matters.
inline ConsoleOptions unseen(Model model, Engine engine = fastest_engine) {
    return {.model = model, .engine = engine, .video = false, .audio = false};
}

std::unique_ptr<Session> linked(std::unique_ptr<Console> first, std::unique_ptr<Console> second);
// That many consoles from `make`, which is given each one's index. More than one are on the adapter.
std::unique_ptr<Session> on_adapter(std::size_t count,
                                    const std::function<std::unique_ptr<Console>(std::size_t)>& make);

// Soon after it starts, it has its LCD off for half a frame.
std::vector<u8> blinking_rom();
// How far the two consoles' pictures are from being in step: 77 at the most.
int lines_apart(Session& session);

void run_frames(Session& session, int count);

}  // namespace dotwire::test
