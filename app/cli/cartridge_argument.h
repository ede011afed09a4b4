#pragma once

#include "cli/command.h"
#include "core/formats/cartridge/cartridge_loader.h"

namespace dotwire::cli {

// A cartridge named on the command line.
class CartridgeArgument {
public:
    // Adds ROM, --member and --no-patch, each ending in `suffix`.
    void declare(Command& command, const std::string& suffix = "");
    // Adds the option `name` in place of the argument, with NAME-member and NAME-no-patch.
    void declare_option(Command& command, const std::string& name, const std::string& help);
    // Prints the loader's notes, which are about `model` if one is chosen.
    LoadedCartridge load_with_name(std::optional<Model> model = {}) const;
    Cartridge load() const { return load_with_name().cartridge; }

    const std::filesystem::path& file() const { return file_; }
    // The same choices for another file.
    CartridgeArgument for_file(std::filesystem::path file) const;

private:
    void declare_choices(Command& command, const std::string& prefix, const std::string& suffix);

    std::filesystem::path file_;
    LoadOptions options_;
    std::string member_option_;
};

}  // namespace dotwire::cli
