#include "ui/play/battery_saves.h"

#include <QScopeGuard>
#include <ctime>

#include "core/formats/cartridge/file_kind.h"
#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/play/player.h"
#include "ui/play/session_controller.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

std::vector<u8> save_of(const Cartridge& cartridge, WordOrder order = WordOrder::LowFirst) {
    std::vector<u8> bytes;
    encode_battery_save(cartridge, std::time(nullptr), bytes, {.word_order = order});
    return bytes;
}

// Closing a game may renumber its older saves, so what is imported is always a copy. Writing that also
// shows, before the game is stopped, that there is room beside them.
void with_copy_of_save(const Cartridge& cartridge, const OpenGame& game,
                       const std::function<void(const fs::path&)>& use) {
    const fs::path file = game.older_saves_folder() / "chosen.sav";
    write_in_folder(file, save_of(cartridge));
    const auto then = qScopeGuard([&] {
        std::error_code error;
        fs::remove(file, error);
    });
    use(file);
}

void refuse_other_files(const fs::path& file) {
    const std::vector<u8> bytes = read_file(file, largest_save_file);
    // A game may keep anything in its RAM, but states and cartridges are easily picked by mistake.
    if (bytes.empty() || text_of(bytes).ends_with("BESS") ||
        examine_image(bytes, file).likeness == Likeness::Certain) {
        throw Error(translatable("core", "%1 is not a battery save."), file);
    }
}

void tell(Player& player, const Notes& notes) {
    for (const Message& note : notes) {
        player.tell(translated(note));
    }
}

}  // namespace

bool BatterySaves::available() const {
    return !player_.open_game().usual_save().empty();
}

std::vector<BatterySaves::Older> BatterySaves::older() const {
    std::vector<Older> saves;
    for (const fs::path& file : OlderSaves(player_.open_game().older_saves_folder()).list()) {
        saves.push_back({file, QDateTime::fromSecsSinceEpoch(time_written(file)), OlderSaves::kind_of(file)});
    }
    std::ranges::stable_sort(saves, std::greater(), &Older::written);
    return saves;
}

void BatterySaves::import_from(const fs::path& file, WordOrder order) const {
    if (file.parent_path() != player_.open_game().older_saves_folder()) {
        refuse_other_files(file);
    }
    Cartridge cartridge = player_.game().loaded.cartridge;
    Notes notes;
    SaveFile(file, order).import(cartridge, std::time(nullptr), notes);
    start_with(cartridge);
    tell(player_, notes);
}

void BatterySaves::export_to(const fs::path& file, WordOrder order) const {
    const SaveClaim claim = SaveClaim::exactly(file);
    check_writable(file);
    if (file_exists(file)) {
        back_up(file, largest_save_file);
    }
    replace_file(file, save_of(player_.session().cartridge(player_.seat()), order));
}

void BatterySaves::copy_to_second_player() const {
    SessionController& session = player_.session();
    if (player_.open_game().copy() == 1) {
        const Cartridge cartridge = session.cartridge(player_.seat());
        Player* second = partner_with_copy(2);
        second != nullptr ? BatterySaves(*second).start_with(cartridge) : give_to_closed_copy(cartridge);
    } else if (const Player* first = partner_with_copy(1)) {
        start_with(session.cartridge(first->seat()));
    } else {
        import_from(player_.open_game().usual_save());
    }
}

Player* BatterySaves::partner_with_copy(int copy) const {
    for (Player* each : player_.players()) {
        if (each->open_game().copy() == copy &&
            each->open_game().usual_save() == player_.open_game().usual_save()) {
            return each;
        }
    }
    return nullptr;
}

void BatterySaves::start_with(const Cartridge& cartridge) const {
    with_copy_of_save(cartridge, player_.open_game(),
                      [this](const fs::path& file) { player_.change_game(player_.game(), file); });
}

void BatterySaves::give_to_closed_copy(const Cartridge& cartridge) const {
    const OpenGame& game = player_.open_game();
    BatteryStore store(game.usual_save(), data_folder());
    if (store.player() != 2) {
        throw Error(translatable(
            "core", "Player 2’s save is in use in another window. Copy the save from that window."));
    }
    Cartridge second = game.game().loaded.cartridge;
    store.load(second, std::time(nullptr));
    with_copy_of_save(cartridge, game, [&](const fs::path& file) {
        tell(player_, store.import_save(file, WordOrder::LowFirst, second, std::time(nullptr)));
    });
}

}  // namespace dotwire
