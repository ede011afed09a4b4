#pragma once

#include <optional>

#include "core/formats/cheats/active_cheats.h"
#include "core/formats/state/flat_state.h"
#include "game.h"
#include "hooks.h"
#include "public_errors.h"

namespace dotwire::embed {

// What a console has around it, and takes along from one emulator to another.
struct Seat {
    std::shared_ptr<const Game> game;
    // As in Options.
    bool wants_picture = true;
    bool wants_sound = true;
    ActiveCheats cheats{};
    bool cheats_patch_rom = false;
    // Null until a camera is given one.
    std::shared_ptr<const CameraScene> scene{};

    bool has_drawn = false;
    // Empty until it is asked for.
    std::vector<u8> picture{};
    std::vector<i16> sound{};
};

struct Emulator::Parts {
    Parts(std::unique_ptr<Console> first, Seat seat) : session(std::move(first)), seats{std::move(seat)} {}

    // Runs to `end`. Drawing is switched on at `draw_from`, if that comes first.
    void run_frame(Time end, Time draw_from = never);
    // Throws Error inside a hook.
    void check_not_running() const;
    void forget_output();
    // Until a run draws again.
    void shrink_pictures();
    // After the consoles have gone to another time.
    void restored();
    // After the models or the link may have changed too.
    void reshaped();

    // Tells the cartridges, in their order, from any others.
    u64 games() const;
    FlatStates& flat_states();
    // The same consoles and link, just switched on. The cartridges have their RAM and clocks.
    std::unique_ptr<Parts> switched_on_copy();
    void take_state_of(Parts& other);

    Session session;
    std::vector<Seat> seats;
    Hooks hooks{session};
    bool running = false;
    std::vector<std::vector<u8>> sheets;
    std::optional<FlatStates> known_flat_states;
};

}  // namespace dotwire::embed
