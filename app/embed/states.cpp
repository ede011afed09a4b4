// The three ways back to a moment: snapshots, state files and flat states.
#include <ctime>

#include "core/formats/state/state_file.h"
#include "core/session/snapshot.h"
#include "parts.h"

namespace dotwire::embed {

struct Snapshot::Data {
    dotwire::Snapshot state;
    u64 games;
};

Snapshot Emulator::snapshot() const {
    Parts& all = settled_parts();
    Snapshot made;
    made.data_ =
        std::make_shared<Snapshot::Data>(Snapshot::Data{dotwire::Snapshot(all.session), all.games()});
    return made;
}

void Emulator::restore(const Snapshot& snapshot) {
    Parts& all = idle_parts();
    if (!snapshot.data_) {
        throw Error("The snapshot is empty.");
    }
    if (snapshot.data_->games != all.games() || !all.session.roll_back(snapshot.data_->state)) {
        throw Error("The snapshot is of other cartridges or models, or of another number of consoles.");
    }
    all.restored();
}

std::vector<u8> Emulator::save_state() const {
    return encode_state(settled_parts().session, std::time(nullptr));
}

// A state has its memory up to three times: as fields, and as BESS blocks inside and after those.
std::size_t Emulator::largest_state_size() const {
    constexpr std::size_t names_picture_and_serial_output = std::size_t{256} << 10;
    return 3 * flat_state_size() + consoles() * names_picture_and_serial_output;
}

void Emulator::load_state(std::span<const u8> state) {
    const std::string name = "The data";
    Parts& all = idle_parts();
    check_size(state, largest_state_file, name);
    with_public_errors([&] { return dotwire::load_state(all.session, state, name); });
    all.reshaped();
}

std::size_t Emulator::flat_state_size() const {
    return parts().flat_states().size();
}

void Emulator::save_flat_state(std::span<u8> state) const {
    Parts& all = settled_parts();
    if (state.size() < flat_state_size()) {
        throw Error("The buffer is too short for the state.");
    }
    all.flat_states().save(all.session, state);
}

void Emulator::load_flat_state(std::span<const u8> state) {
    Parts& all = idle_parts();
    if (!all.flat_states().load(all.session, state)) {
        throw Error("That is damaged, or of other cartridges or models, another link or another release.");
    }
    all.restored();
}

}  // namespace dotwire::embed
