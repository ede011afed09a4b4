#pragma once

#include <QObject>
#include <functional>
#include <memory>

#include "core/formats/battery/save_offer.h"
#include "core/runtime/session_status.h"
#include "devices/framing.h"
#include "ui/play/open_game.h"
#include "ui/settings/settings.h"

class QSocketNotifier;

namespace dotwire {

class AudioOutput;
class CameraFeed;
class Playback;
class Printouts;
class ResumeKeeper;
class SessionController;
class VideoCapture;

// One console with a game in it, as the GUI thread sees it. It needs no window: a window only shows
// its signals and calls its functions. Destroying it saves the game and unplugs any cable.
class Player : public QObject {
    Q_OBJECT

public:
    // With a `partner`, which must have a free port, the console is switched on with the cable in.
    Player(Game game, const Settings& settings, Player* partner = nullptr);
    ~Player() override;

    const Game& game() const { return open_game_->game(); }
    const OpenGame& open_game() const { return *open_game_; }
    const Settings& settings() const { return settings_; }
    // It is the partners' too, and changes when a cable goes in or out.
    const std::shared_ptr<Playback>& playback() const { return playback_; }
    SessionController& session() const;
    std::size_t seat() const;
    const SeatStatus& status() const;
    // In other windows.
    bool has_partners() const { return !partners_.empty(); }
    // Whether one more window can be linked to it.
    bool has_free_port() const;
    // To another window or to another computer.
    bool linked() const;
    // This one and its partners, by seat.
    std::vector<Player*> players();
    // Null unless one of them has this SeatStatus::port.
    Player* player_at(std::size_t port);
    // The console's model; nothing if that is the cartridge's choice, and the settings ask for that.
    ModelChoice model() const;
    // The last one that came.
    const Picture& picture() const { return picture_; }
    const Framing& framing() const;
    VideoCapture& video() const { return *video_; }
    CameraFeed& camera() const { return *camera_; }
    Printouts& printouts() const { return *printouts_; }

    // Partners play on through all of these.
    // A save to `import` takes the place of the game's own.
    void change_game(Game game, const std::filesystem::path& import = {});
    void reset();
    // Resets the console, unless it is of that model already.
    void change_model(ModelChoice model);

    // Takes the first free port beside `first` and its partners, resetting nobody. This one must be alone.
    void plug_into(Player& first);
    void unplug();

    // Null once the player has loaded a state or been linked.
    const ResumePoint* resume_offer() const;
    void withdraw_resume_offer();

    // Another battery save that the player may want. Accepting it starts the game again.
    const std::optional<SaveOffer>& save_offer() const { return save_offer_; }
    void accept_save_offer();
    void decline_save_offer();

    const std::vector<Cheat>& cheats() const { return open_game_->cheats(); }
    // Their codes must be sound. They act at once, and are kept for the game.
    void set_cheats(std::vector<Cheat> cheats);

    // Plain text that may pass by itself.
    void tell(const QString& text) { emit note(text); }
    // Tells the player `done` if it isn't empty, or else of the Error that `work` throws.
    void attempt(const QString& done, const std::function<void()>& work);
    // The same for work that waits for the disk, which is done on another thread.
    void write(const QString& done, std::function<void()> work);

signals:
    // The game, or anything in the playback.
    void changed();
    // Those of the game, or of a partner's. Also when the game is another.
    void settings_changed();
    void picture_ready(const dotwire::Picture& picture, const dotwire::Framing& framing);
    void traffic_seen();
    void crashed();
    // In each frame in which the cartridge's motor runs. 1 is its full strength.
    void rumbled(float strength);
    // Plain text that may pass by itself.
    void note(const QString& text);
    // Plain text that the player must see.
    void trouble(const QString& text);
    // Plain text that says why a match is over.
    void match_ended(const QString& text);

private:
    SeatedConsole switch_on(Game game, const std::filesystem::path& import = {});
    void close_game();
    void reset_as(Model model);
    void use(std::shared_ptr<Playback> playback);
    void join(Player& first, SeatedConsole console);
    SeatedConsole leave();
    void follow_settings();
    void follow_playback();
    void tell_of_ending(const NetEnding& ending);
    void tell_soon(const QStringList& texts);
    void read_channels();

    const Settings& settings_;
    std::unique_ptr<FrontendChannels> channels_;
    std::unique_ptr<QSocketNotifier> notifier_;
    std::unique_ptr<AudioOutput> audio_;
    std::unique_ptr<VideoCapture> video_;
    std::unique_ptr<CameraFeed> camera_;
    std::unique_ptr<Printouts> printouts_;
    std::optional<OpenGame> open_game_;
    std::unique_ptr<ResumeKeeper> resume_keeper_;
    std::shared_ptr<Playback> playback_;
    std::vector<Player*> partners_;
    Picture picture_{};
    bool offers_resume_ = false;
    std::optional<SaveOffer> save_offer_;
    // As they were when follow_playback() last looked.
    bool in_match_ = false;
    bool lacks_port_ = false;
    bool recording_buttons_ = false;
};

}  // namespace dotwire
