#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/formats/battery/save_claim.h"
#include "core/formats/cheats/cheat_list.h"
#include "ui/play/game.h"
#include "ui/play/resume_point.h"

namespace dotwire {

class Settings;
struct ConsoleOptions;
struct FrontendChannels;
struct SeatedConsole;

// A game in one window, with the files that are its own. A cartridge that is open several times has a
// save, slots and a resume point for each copy.
class OpenGame {
    Q_DECLARE_TR_FUNCTIONS(OpenGame)

public:
    OpenGame(Game game, const Settings& settings);

    // Takes the first copy that is free, and reads its files. `notes` gets what the player should know.
    SeatedConsole switch_on(FrontendChannels& channels, const std::filesystem::path& import,
                            QStringList& notes);
    ConsoleOptions options_for(Model model, QStringList& notes) const;

    const Game& game() const { return game_; }
    // With what this game has of its own over the general ones.
    const std::shared_ptr<Settings>& settings() const { return own_settings_; }
    // 1 for the first.
    int copy() const { return copy_; }
    // What tells any other copy from the first: the name of its save, if it has one. Untrusted text.
    const QString& copy_name() const { return copy_name_; }
    // The first copy's battery save, and this copy's older saves. Empty if the game keeps nothing.
    const std::filesystem::path& usual_save() const { return usual_save_; }
    const std::filesystem::path& older_saves_folder() const { return older_saves_folder_; }
    // While these are held, opening the game again gives this copy and no earlier one that has become free.
    std::vector<SaveClaim> claim_earlier_copies() const;
    std::filesystem::path states_folder() const;
    // As it was when the game was opened.
    const ResumePoint& resume_point() const { return resume_point_; }

    const std::vector<Cheat>& cheats() const { return cheats_; }
    // Throws Error if they cannot be stored, and holds them all the same.
    void set_cheats(std::vector<Cheat> cheats);

private:
    void claim_copy(const SeatedConsole& console, const std::filesystem::path& usual_save);
    void tell_of_own_settings(QStringList& notes) const;
    void load_cheats(SeatedConsole& console, QStringList& notes);

    Game game_;
    const Settings* settings_;
    std::shared_ptr<Settings> own_settings_;
    std::filesystem::path usual_save_;
    std::filesystem::path older_saves_folder_;
    int copy_ = 1;
    QString copy_name_;
    // For a game with no save to claim.
    std::optional<SaveClaim> claim_;
    ResumePoint resume_point_;
    std::vector<Cheat> cheats_;
};

}  // namespace dotwire
