#pragma once

#include <array>
#include <optional>
#include <string_view>

#include "devices/types.h"

namespace dotwire {

enum class Model : u8 { Dmg, CgbC, CgbE };

// What sets the models apart. Devices ask for a trait, never for a model.
struct ModelTraits {
    Model model;
    std::string_view name;  // as on the command line
    bool color;
    bool has_oam_corruption;
    // From CGB-D on, several latches in the video and audio units were moved.
    bool late_color_revision;
};

inline constexpr std::array<ModelTraits, 3> models{{
    {Model::Dmg, "dmg", false, true, false},
    {Model::CgbC, "cgb-c", true, false, false},
    {Model::CgbE, "cgb", true, false, true},
}};

constexpr const ModelTraits& traits_of(Model model) {
    return models[static_cast<std::size_t>(model)];
}

constexpr std::optional<Model> model_named(std::string_view name) {
    for (const ModelTraits& traits : models) {
        if (traits.name == name) {
            return traits.model;
        }
    }
    return std::nullopt;
}

}  // namespace dotwire
