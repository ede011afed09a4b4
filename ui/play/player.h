#pragma once

#include <QObject>
#include <functional>
#include <memory>

#include "core/battery/save_offer.h"
#include "core/cheats/cheat_list.h"
#include "devices/picture.h"
#include "ui/input/held_controls.h"
#include "ui/play/game.h"
#include "ui/play/resume_offer.h"
#include "ui/settings/settings.h"

class QSocketNotifier;

namespace dotwire {

class AudioOutput;
class NetLink;
class Playback;
struct ConsoleOptions;
struct Port;
struct SeatedConsole;

// One console with a game in it, as the GUI thread sees it. It needs no window: a window only shows
// its signals and calls its functions. Destroying it saves the game and unplugs any cable.
class Player : public QObject {
    Q_OBJECT

public:
    // With a `partner`, which must not be linked yet, the console is switched on with the cable in.
    Player(Game game, const Settings& settings, Player* partner = nullptr);
    ~Player() override;

    const Game& game() const { return game_; }
    ModelChoice model() const { return model_; }
    Playback& playback() const { return *playback_; }
    NetLink& network() const { return *network_; }
    // The console's place in its session: 0 for player 1.
    std::size_t index() const;
    Player* partner() const;
    // The last one that came.
    const Picture& picture() const { return picture_; }
    bool recording_sound() const;
    bool recording_buttons() const;

    // A partner plays on through all of these.
    void change_game(Game game);
    void reset();
    void reset_as(ModelChoice model);

    // Makes this player 2 beside `first`, resetting neither. Neither may be linked yet.
    void plug_into(Player& first);
    void unplug();

    const ResumeOffer& offer() const { return offer_; }
    void resume();
    void withdraw_offer();

    // Another battery save that the player may want. Accepting it starts the game again.
    const std::optional<SaveOffer>& save_offer() const { return save_offer_; }
    void accept_save_offer();
    void decline_save_offer();

    const std::vector<Cheat>& cheats() const { return cheats_; }
    // Their codes must be sound. They act at once, and are kept for the game.
    void set_cheats(std::vector<Cheat> cheats);

    // Tells the player `done` if it isn't empty, or else of the Error that `work` throws.
    void attempt(const QString& done, const std::function<void()>& work);

    // For the Playback.
    void set_controls(const HeldControls& controls);
    void set_sound_on(bool on);

signals:
    // The game, the model or anything in the playback.
    void changed();
    void picture_ready(const dotwire::Picture& picture);
    void traffic_seen();
    void crashed();
    // In each frame in which the cartridge's motor runs.
    void rumbled();
    // Plain text that may pass by itself.
    void note(const QString& text);
    // Plain text that the player must see.
    void trouble(const QString& text);

private:
    ConsoleOptions console_options();
    void note_soon(const QString& text);
    void load_cheats(SeatedConsole& console);
    void save_for_resuming();
    SeatedConsole switch_game_on();
    void read_port();
    void follow_network();

    const Settings& settings_;
    Game game_;
    ModelChoice model_;
    std::unique_ptr<Port> port_;
    std::unique_ptr<QSocketNotifier> notifier_;
    std::unique_ptr<AudioOutput> audio_;
    std::unique_ptr<NetLink> network_;
    std::shared_ptr<Playback> playback_;
    Picture picture_{};
    ResumeOffer offer_;
    std::optional<SaveOffer> save_offer_;
    // For the next time that the game is switched on.
    std::filesystem::path save_to_import_;
    std::vector<Cheat> cheats_;
    bool was_in_match_ = false;
    std::pair<bool, bool> recordings_seen_{};
};

}  // namespace dotwire
