#include "ui/play/playback.h"

#include <QGuiApplication>

#include "core/runtime/pacer.h"
#include "core/runtime/seat.h"
#include "ui/settings/settings.h"

namespace dotwire {

Playback::Playback(SeatedConsole first, const Settings& settings)
    : settings_(settings),
      session_(std::move(first)),
      controls_(session_, settings),
      network_(session_, settings) {
    connect(qGuiApp, &QGuiApplication::applicationStateChanged, this, &Playback::apply);
    connect(&settings, &Settings::changed, this, &Playback::apply);
    connect(&session_, &SessionController::changed, this, &Playback::follow_status);
    connect(&controls_, &SessionControls::fast_forward_changed, this, &Playback::apply);
    connect(&controls_, &SessionControls::rewind_changed, this, &Playback::follow_rewind_key);
    const auto start = [this] {
        started_ = true;
        apply();
    };
    QMetaObject::invokeMethod(this, start, Qt::QueuedConnection);
}

void Playback::join(SeatedConsole console) {
    audible_ = linked() ? audible() : Audible::First;
    session_.attach(std::move(console));
    apply();
}

SeatedConsole Playback::leave(std::size_t seat) {
    controls_.release_keys();
    controls_.set_pads({});
    SeatedConsole console = session_.detach(seat);
    apply();
    return console;
}

void Playback::set_speed(double speed) {
    speed_ = speed;
    apply();
}

void Playback::set_pace(Pace pace) {
    pace_ = pace;
    apply();
}

void Playback::set_display_rate(double rate) {
    if (std::exchange(display_rate_, rate) != rate) {
        apply();
    }
}

void Playback::set_covered(bool covered) {
    if (std::exchange(covered_, covered) != covered) {
        apply();
    }
}

Audible Playback::audible() const {
    const auto seats = std::span(session_.status().seats).first(session_.channels().size());
    const bool is_there =
        std::ranges::count(seats, static_cast<std::size_t>(audible_), &SeatStatus::port) > 0;
    return is_there || audible_ == Audible::All ? audible_
                                                : static_cast<Audible>(session_.status().seats[0].port);
}

void Playback::set_audible(Audible audible) {
    audible_ = audible;
    apply();
}

void Playback::apply() {
    session_.set_pacing(pacing());
    emit changed();
}

void Playback::follow_status(const SessionStatus& before) {
    if (session_.in_match() && before.network.stage != NetStatus::Stage::Playing) {
        set_pace(Pace::Usual);
    } else if (session_.status().network.stage != before.network.stage ||
               session_.status().seats[0].model != before.seats[0].model) {
        apply();
    } else {
        emit changed();
    }
}

void Playback::follow_rewind_key() {
    apply();
    if (session_.in_match() && controls_.rewind_held()) {
        try {
            session_.ask_to_rewind(seconds_asked_by_rewind_key);
        } catch (const Error&) {
            // A request is open, as the screen or a dialog shows.
        }
    }
}

Pacing Playback::pacing() const {
    // In the order of setting::fast_forward_limit.
    constexpr std::array<double, 5> limits{2, 4, 8, 16, unlimited_speed};
    const double speed = fast() ? std::max(speed_, limits.at(settings_.get(setting::fast_forward_limit)))
                         : pace_ == Pace::Slow ? slow_motion_speed
                                               : speed_;
    // In a match the two computers keep each other's pace.
    const bool may_lock = speed == 1 && settings_.get(setting::display_lock) && !session_.in_match();
    const Time clock_rate = traits_of(session_.status().seats[0].model).clock_rate;
    const std::optional<double> locked = may_lock ? speed_locked_to(display_rate_, clock_rate) : std::nullopt;
    return {.speed = locked.value_or(speed),
            .rewinding = controls_.rewind_held() && !session_.in_match(),
            .suspended = !started_ || unwatched(),
            .input_delay = settings_.get(setting::input_delay),
            .frames_ahead = settings_.get(setting::run_ahead),
            .display_rate = locked ? display_rate_ : 0};
}

bool Playback::fast() const {
    return !session_.in_match() && (controls_.fast_forward_held() || pace_ == Pace::Fast);
}

bool Playback::unwatched() const {
    return covered_ || (settings_.get(setting::pause_in_background) &&
                        QGuiApplication::applicationState() != Qt::ApplicationActive);
}

bool Playback::resting() const {
    const SessionStatus& status = session_.status();
    return status.paused || (unwatched() && !session_.in_match() && !status.debugging);
}

QString Playback::status() const {
    const SessionStatus& status = session_.status();
    if (status.network.asker == NetStatus::Asker::Player) {
        return tr("Asking your partner…");
    }
    if (status.network.waiting) {
        return tr("Waiting for your partner…");
    }
    if (status.accessory.waiting) {
        return tr("Waiting for the other program…");
    }
    if (status.rewinding) {
        return tr("Rewinding");
    }
    if (resting()) {
        return tr("Paused");
    }
    if (fast()) {
        return tr("Fast-forward");
    }
    return pace_ == Pace::Slow ? tr("Slow motion") : QString();
}

bool Playback::is_heard(std::size_t seat) const {
    const bool chosen = !linked() || audible_ == Audible::All ||
                        audible() == static_cast<Audible>(session_.status().seats[seat].port);
    return started_ && (session_.status().rewinding || !resting()) && chosen && !settings_.muted();
}

}  // namespace dotwire
