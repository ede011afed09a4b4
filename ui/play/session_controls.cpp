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

// `pads` starts with the first, which is left out.
void send_other_pads(const std::array<HeldControls, player_count>& pads, FrontendChannels& channels) {
    for (std::size_t index = 0; index < channels.other_buttons.size(); ++index) {
        channels.other_buttons[index].set(pads[1 + index].buttons());
        channels.other_turbo[index] = pads[1 + index].turbo();
    }
}

}  // namespace

SessionControls::SessionControls(const SessionController& session, const Settings& settings)
    : session_(session), settings_(settings) {
    rewind_timer_.setSingleShot(true);
    connect(&rewind_timer_, &QTimer::timeout, this, &SessionControls::rewind_changed);
    connect(&session, &SessionController::changed, this, [this](const SessionStatus& before) {
        if (session_.status().seats[0].pads != before.seats[0].pads) {
            send_all();
        }
    });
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
    // Each player has a console, or one of the pads that a lone Super Game Boy's game has asked for.
    const bool alone = channels.size() == 1;
    const std::size_t places = alone ? session_.status().seats[0].pads : player_count;
    std::array<HeldControls, player_count> held;
    for (std::size_t player = 0; player < player_count; ++player) {
        // The first answers to everyone else's keys, so player 2 plays on when player 1 leaves.
        HeldControls& controls = held[player < places ? player : 0];
        keyboard_.add_to(controls, player);
        controls.add_pad(pads_[player], player, settings_.bindings());
    }
    for (std::size_t seat = 0; seat < channels.size(); ++seat) {
        send(held[session_.controls_of(seat)], *channels[seat]);
        send_other_pads(alone ? held : decltype(held)(), *channels[seat]);
    }

    const auto changes = [&](bool& was_held, Control control) {
        const bool now =
            std::ranges::any_of(held, [&](const HeldControls& each) { return each.holds(control); });
        return std::exchange(was_held, now) != now;
    };
    if (changes(fast_forward_, Control::FastForward)) {
        emit fast_forward_changed();
    }
    if (changes(rewind_, Control::Rewind)) {
        emit rewind_changed();
    }
}

}  // namespace dotwire
