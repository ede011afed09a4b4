#include "ui/play/player.h"

#include <QSocketNotifier>
#include <QStandardPaths>

#include "core/runtime/worker.h"
#include "ui/audio/audio_output.h"
#include "ui/play/playback.h"
#include "ui/text/messages.h"
#include "ui/text/plain_text.h"

namespace dotwire {
namespace {

SavePlaces save_places(const Game& game) {
    if (game.path.isEmpty()) {
        return {};
    }
    const QString data = QStandardPaths::writableLocation(QStandardPaths::GenericDataLocation);
    return {std::filesystem::path(game.loaded.stem) += ".sav", to_path(data) / "dotwire"};
}

}  // namespace

Player::Player(Game game, const Settings& settings, Player* partner)
    : settings_(settings),
      game_(std::move(game)),
      model_(settings.model()),
      port_(std::make_unique<Port>()),
      notifier_(std::make_unique<QSocketNotifier>(port_->doorbell.descriptor(), QSocketNotifier::Read)),
      audio_(std::make_unique<AudioOutput>(port_->sound)) {
    connect(notifier_.get(), &QSocketNotifier::activated, this, &Player::read_port);
    if (partner != nullptr) {
        playback_ = partner->playback_;
        playback_->join(*this, switch_game_on());
    } else {
        playback_ = std::make_shared<Playback>(*this, switch_game_on(), settings);
    }
}

Player::~Player() {
    // Dropping the console waits for its save, which must not depend on how the sound shuts down.
    playback_->leave(*this);
    while (const Message* trouble = port_->storage_troubles.peek()) {
        qWarning("%s", qUtf8Printable(translated(*trouble)));
        port_->storage_troubles.pop();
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
    // The old save has to be written and let go of first, as the new game may be the same one.
    playback_->worker().call([place](LiveSession& session) { return session.release_battery(place); });

    game_ = std::move(game);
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

void Player::set_buttons(Buttons held) {
    port_->buttons.set(held);
}

void Player::set_sound_on(bool on) {
    audio_->set_playing(on);
}

ConsoleOptions Player::console_options() const {
    return {.model = model_.value_or(game_.loaded.cartridge.header().preferred_model())};
}

SeatedConsole Player::switch_game_on() {
    const Cartridge& cartridge = game_.loaded.cartridge;
    const ConsoleOptions options = console_options();
    Notes notes = game_.loaded.notes;
    SeatedConsole console = switch_on(cartridge, options, save_places(game_), *port_, notes);

    QStringList texts;
    std::ranges::transform(notes, std::back_inserter(texts), translated);
    if (cartridge.header().color == ColorSupport::Required && !traits_of(options.model).color) {
        texts.append(tr("This game needs a Game Boy Color. Choose one under Game > Model."));
    }
    // Queued, because nobody is connected to a Player that is still being made.
    for (const QString& text : texts) {
        QMetaObject::invokeMethod(
            this, [this, text] { emit note(text); }, Qt::QueuedConnection);
    }
    return console;
}

void Player::read_port() {
    port_->doorbell.answer();

    bool has_picture = false;
    for (std::size_t count = 0; count < VideoQueue::most_frames && port_->video.pop(picture_); ++count) {
        has_picture = true;
    }
    if (has_picture) {
        emit picture_ready(picture_);
    }
    if (port_->traffic.exchange(false)) {
        emit traffic_seen();
    }
    for (; const Message* message = port_->notes.peek(); port_->notes.pop()) {
        emit note(translated(*message));
    }
    for (; const Message* message = port_->storage_troubles.peek(); port_->storage_troubles.pop()) {
        emit trouble(translated(*message));
    }
}

}  // namespace dotwire
