#include "states.h"

#include <algorithm>

#include "state_header.h"

namespace dotwire::libretro {

States::States(embed::Emulator& emulator)
    : emulator_(emulator),
      size_(sizeof(StateHeader) + std::max(emulator.largest_state_size(), emulator.flat_state_size())) {}

void States::save(std::span<std::uint8_t> state, bool quick) const {
    const std::vector<std::uint8_t> file = quick ? std::vector<std::uint8_t>() : emulator_.save_state();
    const StateHeader header{quick ? StateHeader::flat_tag : StateHeader::file_tag,
                             static_cast<std::uint32_t>(quick ? emulator_.flat_state_size() : file.size())};
    if (state.size() < sizeof header + header.content_size) {
        throw embed::Error("The front end has left too little room for the state.");
    }
    std::memcpy(state.data(), &header, sizeof header);
    const std::span<std::uint8_t> content = state.subspan(sizeof header);
    if (quick) {
        emulator_.save_flat_state(content);
    } else {
        std::ranges::copy(file, content.begin());
    }
    std::fill(content.begin() + header.content_size, content.end(), std::uint8_t{0});
}

void States::load(std::span<const std::uint8_t> state) {
    const std::optional<StateContent> content = content_of(state);
    if (!content) {
        throw embed::Error("The state is cut short.");
    }
    if (content->is_flat) {
        emulator_.load_flat_state(content->bytes);
    } else {
        load_file(content->bytes);
    }
}

// Another model would have other memory and larger states, while the front end holds on to both.
void States::load_file(std::span<const std::uint8_t> file) {
    if (!trial_) {
        trial_ = emulator_.clone();
    }
    trial_->load_state(file);
    for (int console = 0; console < emulator_.consoles(); ++console) {
        if (const embed::Model model = trial_->model(console); model != emulator_.model(console)) {
            throw embed::Error("The state is of the model " + std::string(embed::name_of(model)) +
                               ". Choose that in the core's options, and open the game again.");
        }
    }
    emulator_.restore(trial_->snapshot());
}

}  // namespace dotwire::libretro
