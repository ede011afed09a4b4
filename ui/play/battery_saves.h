#pragma once

#include <QDateTime>

#include "core/formats/battery/older_saves.h"
#include "core/formats/battery/save_layout.h"
#include "core/text/message.h"

namespace dotwire {

class Player;

// What a player can do with the battery save of a running game. A save that is replaced joins the older
// ones, and its game starts again. Whatever throws Error has changed nothing.
class BatterySaves {
public:
    struct Older {
        std::filesystem::path file;
        QDateTime written;
        OlderSaves::Kind kind;
    };

    explicit BatterySaves(Player& player) : player_(player) {}

    // The others need this.
    bool available() const;
    // Newest first.
    std::vector<Older> older() const;

    // Also restores one of the older saves.
    void import_from(const std::filesystem::path& file, WordOrder order = WordOrder::LowFirst) const;
    // A file that is there already is backed up.
    void export_to(const std::filesystem::path& file, WordOrder order = WordOrder::LowFirst) const;
    // From the game's first copy to its second, or to this one if it is a later copy.
    void copy_to_second_player() const;

private:
    // The linked partner, if that plays this copy of the same file.
    Player* partner_with_copy(int copy) const;
    void start_with(const Cartridge& cartridge) const;
    void give_to_closed_copy(const Cartridge& cartridge) const;

    Player& player_;
};

}  // namespace dotwire
