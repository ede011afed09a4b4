#include "ui/input/gamepads.h"

#include <SDL.h>

#include "ui/settings/settings.h"

namespace dotwire {
namespace {

constexpr int poll_ms = 4;
constexpr int search_ms = 1000;
constexpr Uint32 rumble_ms = 50;
constexpr float full_rumble = 0xA000;
constexpr float firm_push = 0.5F;

constexpr int pad_buttons = static_cast<int>(PadPart::LeftStickLeft);
static_assert(pad_buttons == SDL_CONTROLLER_BUTTON_DPAD_RIGHT + 1);

QString identity_of(SDL_GameController* pad) {
    std::array<char, 33> guid{};
    SDL_JoystickGetGUIDString(SDL_JoystickGetGUID(SDL_GameControllerGetJoystick(pad)), guid.data(),
                              guid.size());
    return QString::fromLatin1(guid.data()) + QString::fromUtf8(SDL_GameControllerGetSerial(pad));
}

}  // namespace

Gamepads::Gamepads(const Settings& settings) : settings_(settings) {
    connect(&timer_, &QTimer::timeout, this, &Gamepads::poll);
    timer_.setTimerType(Qt::PreciseTimer);
    // Looking for devices takes a while, and the first picture shouldn't wait for it.
    timer_.start(search_ms / 4);
}

Gamepads::~Gamepads() {
    if (started_) {
        SDL_QuitSubSystem(SDL_INIT_GAMECONTROLLER);
    }
}

QString Gamepads::name(std::size_t player) const {
    SDL_GameController* pad = places_.at(player).pad;
    if (pad == nullptr) {
        return {};
    }
    const char* name = SDL_GameControllerName(pad);
    return name != nullptr ? QString::fromUtf8(name) : tr("Gamepad");
}

std::optional<std::size_t> Gamepads::first_with_pad() const {
    for (std::size_t player = 0; player < player_count; ++player) {
        if (places_[player].pad != nullptr) {
            return player;
        }
    }
    return std::nullopt;
}

void Gamepads::swap_players(std::size_t one, std::size_t other) {
    std::swap(places_.at(one), places_.at(other));
}

void Gamepads::rumble(std::size_t player, float strength) {
    if (places_.at(player).pad != nullptr && settings_.get(setting::rumble)) {
        const auto speed = static_cast<Uint16>(strength * full_rumble);
        SDL_GameControllerRumble(places_[player].pad, speed, speed, rumble_ms);
    }
}

void Gamepads::poll() {
    if (!started_) {
        SDL_SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
        SDL_SetHint(SDL_HINT_JOYSTICK_ALLOW_BACKGROUND_EVENTS, "1");
        started_ = SDL_InitSubSystem(SDL_INIT_GAMECONTROLLER) == 0;
        if (!started_) {
            qWarning("%s", qUtf8Printable(tr("Gamepads cannot be used: %1").arg(SDL_GetError())));
            timer_.stop();
            return;
        }
    }
    SDL_GameControllerUpdate();
    SDL_FlushEvents(SDL_FIRSTEVENT, SDL_LASTEVENT);
    drop_unplugged();
    seat_new_pads();

    const PadStates before = states_;
    std::ranges::transform(places_, states_.begin(), [this](const Place& place) { return read(place); });
    if (before != states_) {
        emit states_changed();
    }
    for (std::size_t player = 0; player < player_count; ++player) {
        for (std::size_t part = 0; part < pad_part_count; ++part) {
            if (states_[player][part] >= firm_push && before[player][part] < firm_push) {
                emit pressed(input_of(static_cast<PadPart>(part)));
            }
        }
    }
    const int interval = first_with_pad() ? poll_ms : search_ms;
    if (interval != timer_.interval()) {
        timer_.start(interval);
    }
}

void Gamepads::drop_unplugged() {
    for (std::size_t player = 0; player < player_count; ++player) {
        SDL_GameController*& pad = places_[player].pad;
        if (pad != nullptr && SDL_GameControllerGetAttached(pad) == SDL_FALSE) {
            SDL_GameControllerClose(std::exchange(pad, nullptr));
            emit plugged(player, false);
        }
    }
}

void Gamepads::seat_new_pads() {
    const auto is_free = [](const Place& place) { return place.pad == nullptr; };
    for (int device = 0; device < SDL_NumJoysticks() && std::ranges::any_of(places_, is_free); ++device) {
        const bool is_new =
            SDL_IsGameController(device) == SDL_TRUE &&
            SDL_GameControllerFromInstanceID(SDL_JoystickGetDeviceInstanceID(device)) == nullptr;
        SDL_GameController* pad = is_new ? SDL_GameControllerOpen(device) : nullptr;
        if (pad == nullptr) {
            continue;
        }
        const QString identity = identity_of(pad);
        auto* place = std::ranges::find_if(
            places_, [&](const Place& old) { return is_free(old) && old.identity == identity; });
        if (place == places_.end()) {
            place = std::ranges::find_if(places_, is_free);
        }
        *place = {pad, identity};
        emit plugged(static_cast<std::size_t>(place - places_.begin()), true);
    }
}

PadState Gamepads::read(const Place& place) const {
    PadState state{};
    if (place.pad == nullptr) {
        return state;
    }
    auto* part = state.begin();
    for (int button = 0; button < pad_buttons; ++button) {
        *part++ = SDL_GameControllerGetButton(place.pad, static_cast<SDL_GameControllerButton>(button));
    }
    const float dead_zone = static_cast<float>(settings_.get(setting::dead_zone)) / 100;
    const auto past_dead_zone = [&](float push) {
        return std::clamp((push - dead_zone) / (1 - dead_zone), 0.0F, 1.0F);
    };
    for (int axis = 0; axis < SDL_CONTROLLER_AXIS_MAX; ++axis) {
        const float push = static_cast<float>(SDL_GameControllerGetAxis(
                               place.pad, static_cast<SDL_GameControllerAxis>(axis))) /
                           SDL_JOYSTICK_AXIS_MAX;
        if (axis < SDL_CONTROLLER_AXIS_TRIGGERLEFT) {
            *part++ = past_dead_zone(-push);
        }
        *part++ = past_dead_zone(push);
    }
    return state;
}

}  // namespace dotwire
