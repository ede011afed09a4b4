#include "ui/play/open_game.h"

#include "core/formats/cartridge/boot_rom_file.h"
#include "core/runtime/automatic_model.h"
#include "core/runtime/seat.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/settings/settings.h"

namespace dotwire {

OpenGame::OpenGame(Game game, const Settings& settings)
    : game_(std::move(game)), settings_(&settings), own_settings_(settings_of(game_, settings)) {}

SeatedConsole OpenGame::switch_on(FrontendChannels& channels, const std::filesystem::path& import,
                                  QStringList& notes) {
    const Cartridge& cartridge = game_.loaded.cartridge;
    const ConsoleOptions options =
        options_for(own_settings_->model().value_or(automatic_model(cartridge.header())), notes);
    SavePlaces places = prepare_save_places(game_, *settings_);
    places.import = import;
    Notes messages = game_.loaded.notes;
    SeatedConsole console = dotwire::switch_on(cartridge, options, places, channels, messages);
    std::ranges::transform(messages, std::back_inserter(notes), translated);

    if (cartridge.header().color == ColorSupport::Required && !traits_of(options.model).has_cgb_mode) {
        notes << tr("This game needs a Game Boy Color. Choose one under Game › Model.");
    }
    if (console.console->options().engine != options.engine) {
        notes << tr("This system doesn’t allow the JIT, so the slower interpreter runs the game.");
    }
    claim_copy(console, places.usual);
    if (settings_->get(setting::offer_resume)) {
        ResumePoint::recover_checkpoint(states_folder());
        resume_point_ = ResumePoint::find(states_folder(), console.console->cartridge());
    }
    load_cheats(console, notes);
    tell_of_own_settings(notes);
    return console;
}

void OpenGame::claim_copy(const SeatedConsole& console, const std::filesystem::path& usual_save) {
    if (const BatteryKeeper* battery = console.seat.battery()) {
        usual_save_ = usual_save;
        older_saves_folder_ = battery->older_saves_folder();
        copy_ = battery->player();
        copy_name_ = to_qstring(usual_save.stem()) + QString(".player%1.sav").arg(copy_);
    } else if (!game_.path.isEmpty()) {
        // A claim leaves nothing on disk, so any name will do that is no save's.
        copy_ = claim_.emplace(std::filesystem::path(game_.loaded.stem) += ".resume").player();
        copy_name_ = tr("copy %1").arg(copy_);
    }
    if (copy_ == 1) {
        copy_name_.clear();
    }
}

std::vector<SaveClaim> OpenGame::claim_earlier_copies() const {
    std::vector<SaveClaim> claims;
    while (copy_ > 1 && !usual_save_.empty()) {
        SaveClaim claim(usual_save_);
        if (claim.player() >= copy_ || (!claims.empty() && claim.player() == claims.back().player())) {
            break;
        }
        claims.push_back(std::move(claim));
    }
    return claims;
}

void OpenGame::tell_of_own_settings(QStringList& notes) const {
    if (const QString trouble = own_settings_->trouble(); !trouble.isEmpty()) {
        notes << trouble;
    }
    if (std::ranges::any_of(own_settings_->own_keys(),
                            [](const std::string& key) { return key != setting::state_slot.key; })) {
        notes << tr("This game has settings of its own");
    }
}

ConsoleOptions OpenGame::options_for(Model model, QStringList& notes) const {
    ConsoleOptions options{.model = model,
                           .ram = static_cast<InitialRam>(own_settings_->get(setting::initial_ram))};
    try {
        if (const QString boot_rom = settings_->boot_rom(model); !boot_rom.isEmpty()) {
            options.boot_rom = read_boot_rom(to_path(boot_rom), model);
        }
    } catch (const Error& error) {
        notes << tr("%1 The game starts without it.").arg(translated(error.message()));
    }
    return options;
}

std::filesystem::path OpenGame::states_folder() const {
    const std::filesystem::path folder = dotwire::states_folder(game_, *settings_);
    return copy_ == 1 ? folder : folder / ("player" + std::to_string(copy_));
}

void OpenGame::load_cheats(SeatedConsole& console, QStringList& notes) {
    Notes messages;
    try {
        cheats_ = read_cheats(cheats_file(game_), messages);
    } catch (const Error& error) {
        messages.push_back(error.message());
    }
    std::ranges::transform(messages, std::back_inserter(notes), translated);
    if (const auto count = std::ranges::count_if(cheats_, &Cheat::enabled); count > 0) {
        console.seat.set_cheats(ActiveCheats(cheats_));
        notes << tr("%n cheats are on", nullptr, static_cast<int>(count));
    }
}

void OpenGame::set_cheats(std::vector<Cheat> cheats) {
    const std::vector<Cheat> before = std::exchange(cheats_, std::move(cheats));
    write_cheats(in_made_folder(cheats_file(game_)), before, cheats_);
}

}  // namespace dotwire
