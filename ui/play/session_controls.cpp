#include "ui/play/session_controls.h"

#include "core/runtime/frontend_channels.h"
#include "ui/play/session_controller.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

void send(const HeldControls& controls, FrontendChannels& channels) {
    using enum Control;
    channels.buttons.set(controls.buttons());
    channels.turbo = controls.turbo();
    channels.tilt_right = controls.strength(TiltRight) - controls.strength(TiltLeft);
    channels.tilt_down = controls.strength(TiltDown) - controls.strength(TiltUp);
}

}  // namespace

SessionControls::SessionControls(const SessionController& session, const Settings& settings)
    : session_(session), settings_(settings) {
    rewind_timer_.setSingleShot(true);
    connect(&rewind_timer_, &QTimer::timeout, this, &SessionControls::rewind_changed);
}

void SessionControls::hold_rewind(std::chrono::milliseconds time) {
    rewind_timer_.start(time);
    emit rewind_changed();
}

bool SessionControls::handle_key(const QKeyEvent& event) {
    const bool handled = keyboard_.handle(event, settings_.bindings());
    send_all();
    return handled;
}

void SessionControls::release_keys() {
    keyboard_.release_all();
    send_all();
}

void SessionControls::set_pads(const PadStates& pads) {
    if (std::exchange(pads_, pads) != pads) {
        send_all();
    }
}

void SessionControls::send_all() {
    const std::vector<FrontendChannels*>& channels = session_.channels();
    std::array<HeldControls, player_count> consoles;
    for (std::size_t player = 0; player < player_count; ++player) {
        // A lone console answers to everyone's keys, so player 2 plays on when player 1 leaves.
        HeldControls& controls = consoles[channels.size() > 1 ? player : 0];
        keyboard_.add_to(controls, player);
        controls.add_pad(pads_[player], player, settings_.bindings());
    }
    for (std::size_t seat = 0; seat < channels.size(); ++seat) {
        send(consoles[session_.controls_of(seat)], *channels[seat]);
    }

    const auto changes = [&](bool& held, Control control) {
        const bool now =
            std::ranges::any_of(consoles, [&](const HeldControls& each) { return each.holds(control); });
        return std::exchange(held, now) != now;
    };
    if (changes(fast_forward_, Control::FastForward)) {
        emit fast_forward_changed();
    }
    if (changes(rewind_, Control::Rewind)) {
        emit rewind_changed();
    }
}

}  // namespace dotwire
