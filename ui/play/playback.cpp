#include "ui/play/playback.h"

#include "core/runtime/worker.h"
#include "ui/play/player.h"
#include "ui/settings/settings.h"

namespace dotwire {

Playback::Playback(Player& first, SeatedConsole console, const Settings& settings)
    : settings_(settings), worker_(std::make_unique<Worker>(std::move(console))), players_{&first} {
    connect(&settings, &Settings::changed, this, &Playback::apply);
    const auto start = [this] {
        started_ = true;
        apply();
    };
    QMetaObject::invokeMethod(this, start, Qt::QueuedConnection);
}

Playback::~Playback() = default;

void Playback::join(Player& player, SeatedConsole console) {
    worker_->call([&](LiveSession& session) { session.attach(std::move(console)); });
    players_.push_back(&player);
    audible_ = Audible::First;
    apply();
}

SeatedConsole Playback::leave(Player& player) {
    const std::size_t index = player.index();
    SeatedConsole console = worker_->call([index](LiveSession& session) { return session.detach(index); });
    std::erase(players_, &player);
    player.set_buttons(0);
    release_keys();
    apply();
    return console;
}

void Playback::set_paused(bool paused) {
    paused_ = paused;
    apply();
}

void Playback::set_speed(double speed) {
    speed_ = speed;
    apply();
}

void Playback::set_audible(Audible audible) {
    audible_ = audible;
    apply();
}

bool Playback::handle_key(const QKeyEvent& event) {
    const bool handled = keyboard_.handle(event, settings_.key_bindings());
    send_controls();
    return handled;
}

void Playback::release_keys() {
    keyboard_.release_all();
    send_controls();
}

void Playback::apply() {
    const bool running = started_ && !paused_;
    send_speed();
    worker_->post([running](LiveSession& session) {
        if (running != session.running()) {
            session.set_paused(!running);
        }
    });

    for (std::size_t index = 0; index < players_.size(); ++index) {
        const bool chosen = !linked() || audible_ == Audible::Both || audible_ == static_cast<Audible>(index);
        players_[index]->set_sound_on(running && chosen && !settings_.muted());
        emit players_[index]->changed();
    }
}

void Playback::send_controls() {
    for (std::size_t index = 0; index < players_.size(); ++index) {
        // A lone console answers to everyone's keys, so player 2 plays on when player 1 leaves.
        players_[index]->set_buttons(linked() ? keyboard_.buttons(index)
                                              : keyboard_.buttons(0) | keyboard_.buttons(1));
    }
    if (keyboard_.holds(Control::FastForward) != fast_forward_) {
        fast_forward_ = !fast_forward_;
        send_speed();
    }
}

void Playback::send_speed() {
    const double speed = fast_forward_ ? std::max(speed_, fast_forward_speed) : speed_;
    worker_->post([speed](LiveSession& session) { session.set_speed(speed); });
}

}  // namespace dotwire
