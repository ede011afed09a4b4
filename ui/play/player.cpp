#include "ui/play/player.h"

#include <QSocketNotifier>

#include "core/loader/boot_rom_file.h"
#include "core/runtime/worker.h"
#include "ui/audio/audio_output.h"
#include "ui/net/net_link.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/text/messages.h"
#include "ui/text/plain_text.h"

namespace dotwire {

Player::Player(Game game, const Settings& settings, Player* partner)
    : settings_(settings),
      game_(std::move(game)),
      model_(settings.model()),
      port_(std::make_unique<Port>()),
      notifier_(std::make_unique<QSocketNotifier>(port_->doorbell.descriptor(), QSocketNotifier::Read)),
      audio_(std::make_unique<AudioOutput>(port_->sound, settings)),
      network_(std::make_unique<NetLink>(*this, *port_, settings)) {
    connect(network_.get(), &NetLink::changed, this, &Player::follow_network);
    connect(notifier_.get(), &QSocketNotifier::activated, this, &Player::read_port);
    if (partner != nullptr) {
        playback_ = partner->playback_;
        playback_->join(*this, switch_game_on());
    } else {
        playback_ = std::make_shared<Playback>(*this, switch_game_on(), settings);
    }
}

Player::~Player() {
    network_->leave();
    save_for_resuming();
    // Dropping the console waits for its save, which must not depend on how the sound shuts down.
    playback_->leave(*this);
    for (Queue<Message>* troubles : {&port_->storage_troubles, &port_->recording_troubles}) {
        for (; const Message* trouble = troubles->peek(); troubles->pop()) {
            qWarning("%s", qUtf8Printable(translated(*trouble)));
        }
    }
}

std::size_t Player::index() const {
    return playback_->players().front() == this ? 0 : 1;
}

Player* Player::partner() const {
    return playback_->linked() ? playback_->players()[1 - index()] : nullptr;
}

void Player::change_game(Game game) {
    const std::size_t place = index();
    network_->leave();
    save_for_resuming();
    playback_->states().forget();
    // The old save has to be written and let go of first, as the new game may be the same one.
    playback_->worker().call([place](LiveSession& session) { return session.release_battery(place); });

    game_ = std::move(game);
    model_ = settings_.model();
    SeatedConsole console = switch_game_on();
    playback_->worker().call([&](LiveSession& session) { session.replace(place, std::move(console)); });
    playback_->set_paused(false);
}

void Player::reset() {
    playback_->worker().post([place = index(), options = console_options()](LiveSession& session) {
        session.reset(place, options);
    });
    playback_->set_paused(false);
}

void Player::reset_as(ModelChoice model) {
    model_ = model;
    reset();
}

void Player::plug_into(Player& first) {
    SeatedConsole console = playback_->leave(*this);
    playback_ = first.playback_;
    playback_->join(*this, std::move(console));
}

void Player::unplug() {
    const std::shared_ptr<Playback> old = playback_;
    playback_ = std::make_shared<Playback>(*this, old->leave(*this), settings_);
    playback_->set_speed(old->speed());
    playback_->set_paused(old->paused());
}

bool Player::recording_sound() const {
    return port_->recording_sound;
}

bool Player::recording_buttons() const {
    return port_->recording_buttons;
}

void Player::resume() {
    if (const ResumeOffer offer = std::exchange(offer_, {})) {
        playback_->states().resume(*this, offer);
    }
}

void Player::withdraw_offer() {
    offer_ = {};
    emit changed();
}

void Player::accept_save_offer() {
    if (save_offer_) {
        save_to_import_ = save_offer_->file;
        change_game(game_);
        emit changed();
    }
}

void Player::decline_save_offer() {
    if (std::exchange(save_offer_, std::nullopt)) {
        playback_->worker().post(
            [place = index()](LiveSession& session) { session.seat(place).battery->decline_offer(); });
        emit changed();
    }
}

void Player::save_for_resuming() {
    // A game that was only opened and closed again keeps the place that it had.
    const bool untouched = offer_ && !offer_.played_since;
    if (!game_.path.isEmpty() && !playback_->linked() && !untouched && settings_.get(setting::offer_resume)) {
        playback_->set_paused(true);
        playback_->states().save_for_resuming(*this);
    }
}

void Player::set_cheats(std::vector<Cheat> cheats) {
    const std::vector<Cheat> before = std::exchange(cheats_, std::move(cheats));
    playback_->worker().post([place = index(), active = ActiveCheats(cheats_)](LiveSession& session) {
        session.set_cheats(place, active);
    });
    attempt({}, [&] { write_cheats(in_made_folder(cheats_file(game_)), before, cheats_); });
}

void Player::load_cheats(SeatedConsole& console) {
    cheats_.clear();
    try {
        Notes notes;
        cheats_ = read_cheats(cheats_file(game_), notes);
        for (const Message& note : notes) {
            note_soon(translated(note));
        }
    } catch (const Error& error) {
        note_soon(translated(error.message()));
    }
    if (const auto count = std::ranges::count_if(cheats_, &Cheat::enabled); count > 0) {
        console.seat.cheats = ActiveCheats(cheats_);
        console.seat.cheats.patch_rom(*console.console);
        note_soon(tr("%n cheats are on", nullptr, static_cast<int>(count)));
    }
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
    emit changed();
}

void Player::set_controls(const HeldControls& controls) {
    using enum Control;
    port_->buttons.set(controls.buttons());
    port_->turbo = controls.turbo();
    port_->tilt_right = controls.strength(TiltRight) - controls.strength(TiltLeft);
    port_->tilt_down = controls.strength(TiltDown) - controls.strength(TiltUp);
    if (offer_ && (controls.buttons() | controls.turbo()) != 0 && !std::exchange(offer_.played_since, true)) {
        emit changed();
    }
}

void Player::set_sound_on(bool on) {
    u8 channels = 0;
    for (std::size_t channel = 0; channel < setting::channels.size(); ++channel) {
        channels |= settings_.get(setting::channels[channel]) ? 1U << channel : 0;
    }
    port_->channels = channels;
    audio_->set_playing(on);
}

ConsoleOptions Player::console_options() {
    ConsoleOptions options{.model = model_.value_or(game_.loaded.cartridge.header().preferred_model())};
    const QString boot_rom = settings_.boot_rom(options.model);
    try {
        if (!boot_rom.isEmpty()) {
            options.boot_rom = read_boot_rom(to_path(boot_rom), options.model);
        }
    } catch (const Error& error) {
        note_soon(tr("%1 The game starts without it.").arg(translated(error.message())));
    }
    return options;
}

// Queued, because nobody is connected to a Player that is still being made.
void Player::note_soon(const QString& text) {
    QMetaObject::invokeMethod(
        this, [this, text] { emit note(text); }, Qt::QueuedConnection);
}

SeatedConsole Player::switch_game_on() {
    const Cartridge& cartridge = game_.loaded.cartridge;
    const ConsoleOptions options = console_options();
    Notes notes = game_.loaded.notes;
    SavePlaces places = prepare_save_places(game_, settings_);
    places.import = std::exchange(save_to_import_, {});
    SeatedConsole console = switch_on(cartridge, options, places, *port_, notes);
    save_offer_ = console.seat.battery ? console.seat.battery->offer() : std::nullopt;

    for (const Message& message : notes) {
        note_soon(translated(message));
    }
    if (cartridge.header().color == ColorSupport::Required && !traits_of(options.model).has_cgb_mode) {
        note_soon(tr("This game needs a Game Boy Color. Choose one under Game > Model."));
    }
    if (console.console->options().engine != options.engine) {
        note_soon(tr("This system doesn’t allow the JIT, so the slower interpreter runs the game."));
    }
    const bool may_resume = settings_.get(setting::offer_resume) && !(playback_ && playback_->linked());
    offer_ = may_resume ? ResumeOffer::find(resume_file(*this, settings_), console.console->cartridge())
                        : ResumeOffer();
    load_cheats(console);
    return console;
}

void Player::follow_network() {
    if (std::exchange(was_in_match_, network_->playing()) != network_->playing()) {
        offer_ = {};
        playback_->states().forget();
        if (network_->playing() && std::ranges::any_of(cheats_, &Cheat::enabled)) {
            emit note(tr("Cheats are off in network play"));
        }
    }
    playback_->follow_network();
}

void Player::read_port() {
    port_->doorbell.answer();
    network_->read_news();

    // The screen paints only the last, but may blend it with the one before.
    for (std::size_t count = 0; count < VideoQueue::most_frames && port_->video.pop(picture_); ++count) {
        emit picture_ready(picture_);
    }
    if (port_->rumble.exchange(false)) {
        emit rumbled();
    }
    if (const std::pair recordings(recording_sound(), recording_buttons()); recordings != recordings_seen_) {
        if (recordings_seen_.second && !recordings.second) {
            emit note(tr("The recording of buttons has ended"));
        }
        recordings_seen_ = recordings;
        emit changed();
    }
    if (port_->crashed.exchange(false)) {
        emit crashed();
    }
    if (port_->traffic.exchange(false)) {
        emit traffic_seen();
    }
    for (; const Message* message = port_->notes.peek(); port_->notes.pop()) {
        emit note(translated(*message));
    }
    // A cause and its consequence come together, and belong in one message.
    QStringList texts;
    for (Queue<Message>* troubles : {&port_->storage_troubles, &port_->recording_troubles}) {
        for (; const Message* message = troubles->peek(); troubles->pop()) {
            texts.append(translated(*message));
        }
    }
    if (!texts.isEmpty()) {
        emit trouble(texts.join('\n'));
    }
}

}  // namespace dotwire
