#include <ctime>
#include <memory>

#include "cli/cartridge_argument.h"
#include "cli/save_order.h"
#include "core/formats/battery/save_claim.h"
#include "core/formats/battery/save_file.h"
#include "core/platform/file_io.h"

namespace dotwire::cli {
namespace {

struct ImportOptions {
    CartridgeArgument cartridge;
    std::filesystem::path source;
    std::filesystem::path save;
    WordOrder save_order = WordOrder::LowFirst;
};

void import_save(const ImportOptions& options) {
    if (std::error_code error; std::filesystem::equivalent(options.save, options.cartridge.file(), error)) {
        throw UsageError(options.save.string() + " is the cartridge, and would be overwritten");
    }
    Cartridge cartridge = options.cartridge.load();
    if (battery_save_size(cartridge.header()) == 0) {
        throw std::runtime_error(options.cartridge.file().string() + " has no battery, so it takes no save.");
    }
    const SaveClaim claim = SaveClaim::exactly(options.save);
    const WallTime now = std::time(nullptr);
    Notes notes;
    SaveFile(options.source, options.save_order).import(cartridge, now, notes);
    print_notes(notes);

    check_writable(options.save);
    std::vector<u8> bytes;
    encode_battery_save(cartridge, now, bytes);
    if (std::filesystem::is_regular_file(options.save)) {
        if (!std::filesystem::equivalent(options.source, options.save)) {
            throw std::runtime_error(options.save.string() +
                                     " exists, and would be lost. Move it away first.");
        }
        if (std::filesystem::file_size(options.save) > bytes.size()) {
            print_note(options.save.string() + " was copied to " +
                       back_up(options.save, largest_save_file).string() + ".");
        }
    }
    replace_file(options.save, bytes);
}

}  // namespace

Command import_save_command() {
    const auto options = std::make_shared<ImportOptions>();
    Command command{
        "import-save", "Turn another emulator's battery save into the common layout", {}, [options] {
            import_save(*options);
        }};
    options->cartridge.declare(command);
    command.parameters.insert(
        command.parameters.end(),
        {file_parameter("FROM", "The other emulator's save", options->source),
         file_parameter("TO", "The save to write, such as NAME.sav. It must be new, or be FROM",
                        options->save),
         save_order_parameter("", options->save_order)});
    return command;
}

}  // namespace dotwire::cli
