#include "cli/cartridge_argument.h"

namespace dotwire::cli {

void CartridgeArgument::declare(Command& command, const std::string& suffix) {
    command.parameters.push_back(
        file_parameter("ROM" + suffix, "A cartridge, or an archive with one inside", file_));
    declare_choices(command, "--", suffix);
}

void CartridgeArgument::declare_option(Command& command, const std::string& name, const std::string& help) {
    command.parameters.push_back(file_parameter(name, help, file_));
    declare_choices(command, name + "-", "");
}

void CartridgeArgument::declare_choices(Command& command, const std::string& prefix,
                                        const std::string& suffix) {
    member_option_ = prefix + "member" + suffix;
    command.parameters.push_back({member_option_, "NAME",
                                  "The cartridge to take from an archive that holds several",
                                  [this](const std::string& name) { options_.member = name; }});
    command.parameters.push_back(flag(
        prefix + "no-patch" + suffix,
        "Ignore an IPS, BPS or UPS patch beside the cartridge or in its archive", options_.patch, false));
}

CartridgeArgument CartridgeArgument::for_file(std::filesystem::path file) const {
    CartridgeArgument other = *this;
    other.file_ = std::move(file);
    return other;
}

LoadedCartridge CartridgeArgument::load_with_name(std::optional<Model> model) const {
    try {
        LoadedCartridge loaded = load_cartridge(file_, {options_.member, options_.patch, model});
        print_notes(loaded.notes);
        return loaded;
    } catch (const SeveralCartridges& error) {
        throw std::runtime_error(std::string(error.what()) + " Choose one with " + member_option_ + ".");
    }
}

}  // namespace dotwire::cli
