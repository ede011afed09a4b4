#include "ui/settings/key_presets.h"

#include <linux/input-event-codes.h>

namespace dotwire {

Bindings with_keys(Bindings bindings, KeyPreset preset) {
    using enum Control;
    std::erase_if(bindings, [](const Binding& binding) { return !is_pad(binding.input); });
    for (Binding binding : default_bindings()) {
        if (is_pad(binding.input) || (preset == KeyPreset::OnePlayer && binding.player != 0)) {
            continue;
        }
        if (preset == KeyPreset::TwoPlayers && binding.control <= Start && !is_spare_key(binding)) {
            // Player 1's window is on the left. The arrows' A and B would be in player 1's half.
            binding.player = 1 - binding.player;
            if (binding.player == 1 && (binding.control == A || binding.control == B)) {
                binding.input = key_at(binding.control == A ? KEY_DOT : KEY_COMMA);
            }
        }
        bindings.push_back(binding);
    }
    if (preset == KeyPreset::OnePlayer) {
        bindings.push_back({key_at(KEY_S), TurboA, 0});
        bindings.push_back({key_at(KEY_A), TurboB, 0});
    }
    return bindings;
}

}  // namespace dotwire
