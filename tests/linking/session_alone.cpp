#include <link.h>

#include <algorithm>
#include <array>
#include <cstdio>

#include "core/session/session.h"

using namespace dotwire;

namespace {

bool runs_a_frame() {
    // ld a,$0A; ld [$0000],a; ld [$A000],a; then an endless loop.
    constexpr auto program = std::to_array<u8>({0x3E, 0x0A, 0xEA, 0x00, 0x00, 0xEA, 0x00, 0xA0, 0x18, 0xFE});
    std::vector<u8> rom(smallest_rom_size);
    std::ranges::copy(program, rom.begin() + 0x100);
    rom[header_offset::type] = 0x03;
    rom[header_offset::ram_size] = 2;

    Session session(std::make_unique<Console>(Cartridge(std::move(rom)), ConsoleOptions{}));
    session.run_frame();
    return session.console(0).now() >= dots_per_frame && session.console(0).cartridge().ram()[0] == 0x0A;
}

int is_unwanted(dl_phdr_info* library, std::size_t /*size*/, void* /*data*/) {
    const std::string_view file = library->dlpi_name;
    for (const char* name : {"libenet", "libsodium", "libarchive", "libunarr", "libZydis", "libQt"}) {
        if (file.find(name) != std::string_view::npos) {
            std::fprintf(stderr, "%s is loaded.\n", library->dlpi_name);
            return 1;
        }
    }
    return 0;
}

}  // namespace

int main() {
    if (!runs_a_frame()) {
        std::fputs("The frame did not run.\n", stderr);
        return 1;
    }
    return dl_iterate_phdr(is_unwanted, nullptr);
}
