#include "options.h"

#include <algorithm>

namespace dotwire::libretro {
namespace {

// Front ends store keys and values, so those never change. The first value is the default.
struct Option {
    const char* key;
    const char* label;
    const char* help;
    std::vector<retro_core_option_value> values;
};

std::vector<retro_core_option_value> palette_values() {
    std::vector<retro_core_option_value> values;
    for (const Palette& palette : palettes()) {
        values.push_back({palette.name, palette.label});
    }
    return values;
}

constexpr retro_core_option_value off{"disabled", nullptr};
constexpr retro_core_option_value on{"enabled", nullptr};
constexpr const char* auto_with_sgb = "auto-sgb";

const Option model_option{"dotwire_model",
                          "Model",
                          "Applies to the next game you open.",
                          {{"auto", "Automatic"},
                           {auto_with_sgb, "Automatic, with Super Game Boy"},
                           {"dmg", "Game Boy"},
                           {"dmg-0", "Game Boy (DMG-0)"},
                           {"mgb", "Game Boy Pocket"},
                           {"sgb", "Super Game Boy"},
                           {"sgb2", "Super Game Boy 2"},
                           {"cgb", "Game Boy Color"},
                           {"cgb-0", "Game Boy Color (CGB-0)"},
                           {"cgb-a", "Game Boy Color (CGB-A)"},
                           {"cgb-b", "Game Boy Color (CGB-B)"},
                           {"cgb-c", "Game Boy Color (CGB-C)"},
                           {"cgb-d", "Game Boy Color (CGB-D)"},
                           {"agb", "Game Boy Advance"}}};
const Option palette_option{"dotwire_palette", "Palette", "Colours games on a Game Boy or Game Boy Pocket.",
                            palette_values()};
const Option correction_option{"dotwire_color_correction",
                               "Colour correction",
                               "Mixes colours as the screen of a Game Boy Color does.",
                               {off, on}};
const Option border_option{
    "dotwire_border", "Super Game Boy border", "Shows the border of a game that has one.", {on, off}};
const Option early_option{"dotwire_early_picture",
                          "Less input delay",
                          "Ends each frame as soon as its picture is whole, which saves up to a frame. "
                          "In netplay, all players must choose the same.",
                          {off, on}};
const Option opposite_option{"dotwire_opposite_directions",
                             "Allow opposite directions",
                             "A real pad cannot press left and right at once, and some games go wrong. "
                             "In netplay, all players must choose the same.",
                             {off, on}};
// In the order of Layout.
const Option layout_option{"dotwire_link_layout",
                           "Linked consoles: pictures",
                           "Which pictures you see when two consoles are linked.",
                           {{"side-by-side", "Side by side"},
                            {"stacked", "One above the other"},
                            {"1", "Player 1 only"},
                            {"2", "Player 2 only"}}};
const Option sound_option{"dotwire_link_sound",
                          "Linked consoles: sound",
                          "Which console you hear when two are linked.",
                          {{"1", "Player 1"}, {"2", "Player 2"}}};

const std::array all_options{&model_option, &palette_option,  &correction_option, &border_option,
                             &early_option, &opposite_option, &layout_option,     &sound_option};

void declare_with_labels(const FrontEnd& front_end) {
    std::vector<retro_core_option_definition> definitions;
    for (const Option* option : all_options) {
        definitions.push_back({option->key, option->label, option->help, {}, option->values.front().value});
        std::ranges::copy(option->values, definitions.back().values);
    }
    definitions.emplace_back();
    front_end.tell(RETRO_ENVIRONMENT_SET_CORE_OPTIONS, definitions.data());
}

// For older front ends, each as "Label; first|second".
void declare_as_variables(const FrontEnd& front_end) {
    // Some keep the pointers.
    static std::array<std::string, all_options.size()> texts;
    static std::array<retro_variable, all_options.size() + 1> variables{};
    for (std::size_t index = 0; index < all_options.size(); ++index) {
        const Option& option = *all_options[index];
        texts[index] = option.label;
        for (const char* separator = "; "; const retro_core_option_value& value : option.values) {
            texts[index].append(separator).append(value.value);
            separator = "|";
        }
        variables[index] = {option.key, texts[index].c_str()};
    }
    front_end.tell(RETRO_ENVIRONMENT_SET_VARIABLES, variables.data());
}

int chosen_index(const Option& option, const FrontEnd& front_end) {
    retro_variable variable{option.key, nullptr};
    if (!front_end.ask(RETRO_ENVIRONMENT_GET_VARIABLE, &variable) || variable.value == nullptr) {
        return 0;
    }
    const auto found =
        std::ranges::find(option.values, std::string_view(variable.value), &retro_core_option_value::value);
    return found != option.values.end() ? static_cast<int>(found - option.values.begin()) : 0;
}

}  // namespace

void declare_options(const FrontEnd& front_end) {
    if (unsigned version = 0;
        front_end.ask(RETRO_ENVIRONMENT_GET_CORE_OPTIONS_VERSION, &version) && version >= 1) {
        declare_with_labels(front_end);
    } else {
        declare_as_variables(front_end);
    }
}

Options read_options(const FrontEnd& front_end) {
    const auto value_of = [&](const Option& option) -> std::string_view {
        return option.values[chosen_index(option, front_end)].value;
    };
    const std::string_view model = value_of(model_option);
    return {.model = model == auto_with_sgb ? embed::Model::ByHeader : embed::model_named(model),
            .prefer_super_game_boy = model == auto_with_sgb,
            .palette = &palettes()[chosen_index(palette_option, front_end)],
            .color_correction = value_of(correction_option) == on.value,
            .border = value_of(border_option) == on.value,
            .early_picture = value_of(early_option) == on.value,
            .opposite_directions = value_of(opposite_option) == on.value,
            .layout = static_cast<Layout>(chosen_index(layout_option, front_end)),
            .audible_console = chosen_index(sound_option, front_end)};
}

}  // namespace dotwire::libretro
