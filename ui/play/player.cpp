#include "ui/play/player.h"

#include <QPointer>
#include <QSocketNotifier>

#include "core/runtime/automatic_model.h"
#include "core/runtime/seat.h"
#include "core/text/bytes.h"
#include "ui/audio/audio_output.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/play/camera_feed.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/printouts.h"
#include "ui/play/resume_keeper.h"
#include "ui/play/video_capture.h"
#include "ui/video/look.h"

namespace dotwire {

Player::Player(Game game, const Settings& settings, Player* partner)
    : settings_(settings),
      channels_(std::make_unique<FrontendChannels>()),
      notifier_(
          std::make_unique<QSocketNotifier>(channels_->wake_event.native_handle(), QSocketNotifier::Read)),
      audio_(std::make_unique<AudioOutput>(channels_->sound, settings)),
      video_(std::make_unique<VideoCapture>(*this, channels_->clips)),
      camera_(std::make_unique<CameraFeed>(*this, channels_->scenes)),
      printouts_(std::make_unique<Printouts>(*this, channels_->sheets)) {
    connect(video_.get(), &VideoCapture::changed, this, &Player::changed);
    connect(camera_.get(), &CameraFeed::changed, this, &Player::changed);
    connect(camera_.get(), &CameraFeed::trouble, this, &Player::trouble);
    connect(notifier_.get(), &QSocketNotifier::activated, this, &Player::read_channels);
    SeatedConsole console = switch_on(std::move(game));
    if (partner != nullptr) {
        join(*partner, std::move(console));
    } else {
        use(std::make_shared<Playback>(std::move(console), settings));
    }
}

Player::~Player() {
    // Saves are written here, so that they don't depend on how the sound shuts down.
    close_game();
    leave();
    for (Queue<Message>* troubles : {&channels_->storage_troubles, &channels_->recording_troubles}) {
        for (; const Message* trouble = troubles->peek(); troubles->pop()) {
            qWarning("%s", qUtf8Printable(translated(*trouble)));
        }
    }
}

SessionController& Player::session() const {
    return playback_->session();
}

std::size_t Player::seat() const {
    return session().seat_of(*channels_);
}

const SeatStatus& Player::status() const {
    return session().status().seats[seat()];
}

bool Player::linked() const {
    return has_partners() || session().in_match();
}

bool Player::has_free_port() const {
    return partners_.size() + 1 < most_consoles && !playback_->network().active();
}

std::vector<Player*> Player::players() {
    std::vector<Player*> all = partners_;
    all.push_back(this);
    std::ranges::sort(all, {}, &Player::seat);
    return all;
}

Player* Player::player_at(std::size_t port) {
    const std::vector<Player*> all = players();
    const auto found = std::ranges::find(all, port, [](const Player* each) { return each->status().port; });
    return found != all.end() ? *found : nullptr;
}

ModelChoice Player::model() const {
    const bool automatic = !open_game_->settings()->model() &&
                           status().model == automatic_model(game().loaded.cartridge.header());
    return automatic ? ModelChoice() : status().model;
}

const Framing& Player::framing() const {
    return channels_->video.framing();
}

SeatedConsole Player::switch_on(Game game, const std::filesystem::path& import) {
    QStringList notes;
    SeatedConsole console =
        open_game_.emplace(std::move(game), settings_).switch_on(*channels_, import, notes);
    save_offer_ = console.seat.battery() != nullptr ? console.seat.battery()->offer() : std::nullopt;
    offers_resume_ = !has_partners();
    resume_keeper_ = std::make_unique<ResumeKeeper>(*this);
    connect(open_game_->settings().get(), &Settings::changed, this, &Player::follow_settings);
    channels_->sgb_choices = chosen_for_sgb(*open_game_->settings());
    if (camera_->available()) {
        notes.append(tr("The camera sees a test card. Change that in Tools › Pocket Camera"));
    }
    tell_soon(notes);
    return console;
}

void Player::close_game() {
    ClosedGame closed = session().close_game(seat());
    printouts_->collect();
    resume_keeper_->close(std::move(closed.state));
    resume_keeper_.reset();
    open_game_->settings()->disconnect(this);
    // The next game to be opened may be this one.
    playback_->files().wait();
}

void Player::change_game(Game game, const std::filesystem::path& import) {
    const auto earlier_copies =
        import.empty() ? std::vector<SaveClaim>() : open_game_->claim_earlier_copies();
    camera_->show_test_card();
    close_game();
    session().replace(seat(), switch_on(std::move(game), import));
    session().set_paused(false);
    follow_settings();
    emit changed();
}

void Player::reset() {
    reset_as(status().model);
}

void Player::change_model(ModelChoice model) {
    if (const Model wanted = model.value_or(automatic_model(game().loaded.cartridge.header()));
        wanted != status().model) {
        reset_as(wanted);
    }
}

void Player::reset_as(Model model) {
    QStringList notes;
    session().reset(seat(), open_game_->options_for(model, notes));
    session().set_paused(false);
    tell_soon(notes);
}

void Player::plug_into(Player& first) {
    join(first, leave());
}

void Player::unplug() {
    const std::shared_ptr<Playback> old = playback_;
    use(std::make_shared<Playback>(leave(), settings_));
    playback_->set_speed(old->speed());
    session().set_paused(old->session().status().paused);
}

void Player::use(std::shared_ptr<Playback> playback) {
    playback_ = std::move(playback);
    connect(playback_.get(), &Playback::changed, this, &Player::follow_playback);
    connect(&playback_->network(), &NetLink::match_ended, this, &Player::tell_of_ending);
}

void Player::join(Player& first, SeatedConsole console) {
    partners_ = first.players();
    for (Player* partner : partners_) {
        partner->partners_.push_back(this);
    }
    offers_resume_ = first.offers_resume_ = false;
    use(first.playback_);
    playback_->join(std::move(console));
}

SeatedConsole Player::leave() {
    playback_->disconnect(this);
    playback_->network().disconnect(this);
    for (Player* partner : std::exchange(partners_, {})) {
        std::erase(partner->partners_, this);
    }
    return playback_->leave(seat());
}

const ResumePoint* Player::resume_offer() const {
    return offers_resume_ && open_game_->resume_point() ? &open_game_->resume_point() : nullptr;
}

void Player::withdraw_resume_offer() {
    offers_resume_ = false;
    emit changed();
}

void Player::accept_save_offer() {
    if (const std::optional<SaveOffer> offer = save_offer_) {
        change_game(game(), offer->file);
    }
}

void Player::decline_save_offer() {
    if (std::exchange(save_offer_, std::nullopt)) {
        session().decline_save_offer(seat());
        emit changed();
    }
}

void Player::set_cheats(std::vector<Cheat> cheats) {
    session().set_cheats(seat(), ActiveCheats(cheats));
    attempt({}, [&] { open_game_->set_cheats(std::move(cheats)); });
}

void Player::attempt(const QString& done, const std::function<void()>& work) {
    try {
        work();
        if (!done.isEmpty()) {
            emit note(done);
        }
    } catch (const Error& error) {
        emit trouble(translated(error.message()));
    }
}

void Player::write(const QString& done, std::function<void()> work) {
    playback_->files().post(
        std::move(work), [self = QPointer(this), done](const std::optional<Message>& failure) {
            if (self != nullptr) {
                failure ? emit self->trouble(translated(*failure)) : emit self->note(done);
            }
        });
}

// Queued, because nobody is connected to a Player that is still being made.
void Player::tell_soon(const QStringList& texts) {
    for (const QString& text : texts) {
        QMetaObject::invokeMethod(
            this, [this, text] { emit note(text); }, Qt::QueuedConnection);
    }
}

void Player::follow_settings() {
    channels_->sgb_choices = chosen_for_sgb(*open_game_->settings());
    session().refresh();
    for (Player* player : players()) {
        emit player->settings_changed();
    }
}

void Player::follow_playback() {
    u8 channels = 0;
    for (std::size_t channel = 0; channel < setting::channels.size(); ++channel) {
        channels |= settings_.get(setting::channels[channel]) ? 1U << channel : 0;
    }
    channels_->audible_channels = channels;
    audio_->set_playing(playback_->is_heard(seat()));

    if (playback_->network().active()) {
        camera_->show_test_card();
    }
    if (!std::exchange(in_match_, session().in_match()) && in_match_) {
        offers_resume_ = false;
        if (std::ranges::any_of(cheats(), &Cheat::enabled)) {
            emit note(tr("Cheats are off in network play"));
        }
    }
    const bool lacks_port = linked() && !traits_of(status().model).has_link_port;
    if (!std::exchange(lacks_port_, lacks_port) && lacks_port) {
        tell_soon({tr("The first Super Game Boy has no link port. Choose the second under Game › Model.")});
    }
    if (std::exchange(recording_buttons_, status().recording_buttons) && !recording_buttons_) {
        emit note(tr("Stopped recording buttons"));
    }
    emit changed();
}

void Player::tell_of_ending(const NetEnding& ending) {
    // Once is enough for all the windows of this computer.
    if (seat() != 0) {
        return;
    }
    QStringList lines{translated(ending.reason), tr("You can keep playing, with the cable unplugged.")};
    if (!ending.report.empty()) {
        try {
            const std::filesystem::path file = new_report_file(game());
            write_in_folder(file, bytes_of(ending.report));
            lines.append(tr("A report is in %1").arg(printable(to_qstring(file))));
        } catch (const Error& error) {
            lines.append(translated(error.message()));
        }
    }
    emit match_ended(lines.join('\n'));
}

void Player::read_channels() {
    channels_->wake_event.clear();
    // The screen paints only the last, but may blend it with the one before.
    for (std::size_t count = 0; count < VideoQueue::most_frames && channels_->video.pop(picture_); ++count) {
        emit picture_ready(picture_, framing());
    }
    // It may have been the last before a pause.
    if (channels_->video.take_dropped()) {
        session().refresh();
    }
    if (const float strength = channels_->rumble.exchange(0); strength > 0) {
        emit rumbled(strength);
    }
    if (channels_->crashed.exchange(false)) {
        emit crashed();
    }
    if (channels_->traffic.exchange(false)) {
        emit traffic_seen();
    }
    printouts_->collect();
    for (; const Message* message = channels_->notes.peek(); channels_->notes.pop()) {
        emit note(translated(*message));
    }
    // A cause and its consequence come together, and belong in one message.
    QStringList texts;
    for (Queue<Message>* troubles : {&channels_->storage_troubles, &channels_->recording_troubles}) {
        for (; const Message* message = troubles->peek(); troubles->pop()) {
            texts.append(translated(*message));
        }
    }
    if (!texts.isEmpty()) {
        emit trouble(texts.join('\n'));
    }
}

}  // namespace dotwire
