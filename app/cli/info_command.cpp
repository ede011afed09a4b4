#include <fmt/core.h>

#include <memory>
#include <nlohmann/json.hpp>

#include "cli/cartridge_argument.h"

namespace dotwire::cli {
namespace {

struct InfoOptions {
    CartridgeArgument cartridge;
    bool json = false;
};

std::string_view name_of(ColorSupport color) {
    constexpr std::array<std::string_view, 3> names{"none", "enhanced", "required"};
    return names[static_cast<std::size_t>(color)];
}

void print_json(const Header& header, u16 global_checksum) {
    const auto checksum = [](int stored, int computed) {
        return nlohmann::ordered_json{
            {"stored", stored}, {"computed", computed}, {"valid", stored == computed}};
    };
    const nlohmann::ordered_json info{
        {"title", header.title},
        {"mapper", name_of(header.mapper)},
        {"type", header.type},
        {"rom_size", header.file_size},
        {"declared_rom_size", header.declared_rom_size},
        {"ram_size", header.ram_size},
        {"battery", header.has_battery},
        {"clock", header.has_clock},
        {"rumble", header.has_rumble},
        {"cgb", name_of(header.color)},
        {"sgb", header.supports_sgb},
        {"model", traits_of(header.preferred_model()).name},
        {"licensee", header.licensee},
        {"japanese", header.japanese},
        {"version", header.version},
        {"logo_valid", header.logo_valid},
        {"header_checksum", checksum(header.header_checksum, header.computed_header_checksum)},
        {"global_checksum", checksum(header.global_checksum, global_checksum)},
    };
    fmt::print("{}\n", info.dump());
}

std::string size_text(std::size_t size) {
    if (size == 0) {
        return "none";
    }
    return size % 1024 == 0 ? fmt::format("{} KiB", size / 1024) : fmt::format("{} bytes", size);
}

std::string checksum_text(int stored, int computed, int digits) {
    return fmt::format("${:0{}X}, ", stored, digits) +
           (stored == computed ? "correct" : fmt::format("wrong: should be ${:0{}X}", computed, digits));
}

void print_text(const Header& header, u16 global_checksum) {
    constexpr std::array<std::string_view, 3> consoles{
        "Game Boy (DMG)", "Game Boy (DMG), Game Boy Color (CGB)", "Game Boy Color (CGB) only"};
    const auto row = [](std::string_view label, std::string_view value) {
        fmt::print("{:<17}{}\n", label, value);
    };
    row("Title", header.title);
    row("Mapper",
        fmt::format("{}{}{}{} (type ${:02X})", name_of(header.mapper), header.has_battery ? ", battery" : "",
                    header.has_clock ? ", clock" : "", header.has_rumble ? ", rumble" : "", header.type));
    row("ROM", size_text(header.file_size));
    row("RAM", size_text(header.ram_size));
    row("Made for", fmt::format("{}{}", consoles[static_cast<std::size_t>(header.color)],
                                header.supports_sgb ? ", Super Game Boy" : ""));
    row("Licensee", header.licensee);
    row("Region", header.japanese ? "Japan" : "outside Japan");
    row("Version", std::to_string(header.version));
    row("Logo", header.logo_valid ? "correct" : "wrong");
    row("Header checksum", checksum_text(header.header_checksum, header.computed_header_checksum, 2));
    row("Global checksum", checksum_text(header.global_checksum, global_checksum, 4));
}

}  // namespace

Command info_command() {
    const auto options = std::make_shared<InfoOptions>();
    Command command{"info", "Print a cartridge's header", {}, [options] {
                        const Cartridge cartridge = options->cartridge.load();
                        const Header& header = cartridge.header();
                        const auto file = cartridge.rom().first(header.file_size);
                        (options->json ? print_json : print_text)(header,
                                                                  compute_global_checksum(file, header));
                    }};
    options->cartridge.declare(command);
    command.parameters.push_back(flag("--json", "Print it as JSON", options->json));
    return command;
}

}  // namespace dotwire::cli
