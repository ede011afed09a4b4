#include "cli/cartridge_argument.h"

namespace dotwire::cli {

void CartridgeArgument::declare(Command& command, const std::string& suffix) {
    suffix_ = suffix;
    command.parameters.insert(
        command.parameters.end(),
        {file_parameter("ROM" + suffix, "A cartridge, or a zip, 7z or gz with one inside", file_),
         {"--member" + suffix, "NAME", "The cartridge to take from an archive that holds several",
          [this](const std::string& name) { options_.member = name; }},
         flag("--no-patch" + suffix, "Ignore an IPS, BPS or UPS patch beside the cartridge", options_.patch,
              false)});
}

LoadedCartridge CartridgeArgument::load_with_name() const {
    try {
        LoadedCartridge loaded = load_cartridge(file_, options_);
        print_notes(loaded.notes);
        return loaded;
    } catch (const SeveralCartridges& error) {
        throw std::runtime_error(std::string(error.what()) + " Choose one with --member" + suffix_ + ".");
    }
}

}  // namespace dotwire::cli
