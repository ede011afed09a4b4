#include "tests/support/own_cartridges.h"

#include <fstream>
#include <stdexcept>

#include "core/platform/file_io.h"
#include "devices/ppu/beam.h"
#include "tests/support/listing.h"
#include "tests/support/paths.h"

namespace dotwire::test {

namespace {

std::filesystem::path file_of(std::string_view cartridge, const char* extension) {
    return (build_path("cartridges") / cartridge).replace_extension(extension);
}

}  // namespace

std::unique_ptr<Console> play_own(std::string_view cartridge, const ConsoleOptions& options, Buttons held) {
    auto console =
        std::make_unique<Console>(Cartridge(read_file(file_of(cartridge, ".gb"), 1 << 20)), options);
    console->set_buttons(held);
    return console;
}

u16 address_of(std::string_view cartridge, std::string_view variable) {
    std::ifstream symbols(file_of(cartridge, ".sym"));
    const std::string ending = " _" + std::string(variable);
    for (std::string line; std::getline(symbols, line);) {
        if (line.ends_with(ending)) {
            return static_cast<u16>(std::stoi(line.substr(line.find(':') + 1), nullptr, 16));
        }
    }
    throw std::invalid_argument("no symbol" + ending);
}

std::unique_ptr<Session> linked(std::unique_ptr<Console> first, std::unique_ptr<Console> second) {
    auto session = std::make_unique<Session>(std::move(first));
    session->attach(std::move(second));
    return session;
}

std::unique_ptr<Session> on_adapter(std::size_t count,
                                    const std::function<std::unique_ptr<Console>(std::size_t)>& make) {
    auto session = std::make_unique<Session>(make(0));
    while (session->size() < count) {
        session->attach(make(session->size()));
    }
    session->use_adapter(true);
    return session;
}

std::vector<u8> blinking_rom() {
    return assemble_listing(
               "Top: | ldh a, [$FF44] | and a | jr nz, Top | ldh [$FF40], a | ld bc, 1254 | "
               "Wait: | dec bc | ld a, b | or c | jr nz, Wait | ld a, $91 | ldh [$FF40], a | Rest: | jr Rest")
        .rom;
}

int lines_apart(Session& session) {
    const Time dots = std::abs(session.next_picture_time(0) - session.next_picture_time(1)) % dots_per_frame;
    return static_cast<int>(std::min(dots, dots_per_frame - dots) / dots_per_line);
}

void run_frames(Session& session, int count) {
    for (int frame = 0; frame < count; ++frame) {
        session.run_frame();
    }
}

}  // namespace dotwire::test
