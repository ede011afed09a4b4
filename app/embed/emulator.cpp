// Opening, copying and resetting an emulator, and what it is.
#include <ctime>

#include "core/formats/battery/save_file.h"
#include "core/formats/cartridge/cartridge_loader.h"
#include "parts.h"

namespace dotwire::embed {
namespace {

// In the order of the public Model.
constexpr std::array<std::string_view, 13> model_names{
    "auto", "dmg", "cgb-c", "cgb", "dmg-0", "mgb", "sgb", "sgb2", "cgb-0", "cgb-a", "cgb-b", "cgb-d", "agb"};

void insert_save(std::span<const u8> save, std::optional<WallTime> now, Cartridge& cartridge) {
    check_size(save, largest_save_file, "The battery save");
    if (!save.empty() && battery_save_size(cartridge.header()) != 0) {
        decode_battery_save(save, now, cartridge);
    }
}

std::unique_ptr<Console> switch_on(const Game& game, const Options& options) {
    Cartridge cartridge = game.cartridge;
    insert_save(options.battery_save, std::nullopt, cartridge);
    const ConsoleOptions chosen{
        .model = dotwire::model_named(name_of(options.model)).value_or(cartridge.header().preferred_model()),
        .engine = options.jit ? Engine::Jit : Engine::Interpreter,
        .video = options.picture,
        .audio = options.sound,
        .jit = {.library = game.code}};
    return std::make_unique<Console>(std::move(cartridge), chosen);
}

Seat seat_for(const auto& load, const Options& options) {
    return {.game = Game::of(with_public_errors(load).cartridge),
            .wants_picture = options.picture,
            .wants_sound = options.sound};
}

const LoadOptions file_alone{.member = {}, .patch = false};

}  // namespace

std::string_view version() {
    return DOTWIRE_VERSION;
}

Model model_named(std::string_view name) {
    const auto* found = std::ranges::find(model_names, name);
    if (found == model_names.end()) {
        throw Error("There is no model \"" + std::string(name) + "\".");
    }
    return static_cast<Model>(found - model_names.begin());
}

std::string_view name_of(Model model) {
    if (static_cast<std::size_t>(model) >= model_names.size()) {
        throw Error("There is no such model.");
    }
    return model_names[static_cast<std::size_t>(model)];
}

Emulator::Emulator(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

Emulator::Emulator(std::span<const u8> cartridge, const Options& options) {
    const std::string name = "The data";
    check_size(cartridge, largest_cartridge_file, name);
    const Seat seat = seat_for(
        [&] {
            return load_cartridge_from({cartridge.begin(), cartridge.end()}, name, file_alone);
        },
        options);
    parts_ = std::make_unique<Parts>(switch_on(*seat.game, options), seat);
}

Emulator Emulator::open(const std::filesystem::path& file, const Options& options) {
    const Seat seat = seat_for([&] { return load_cartridge(file, file_alone); }, options);
    return Emulator(std::make_unique<Parts>(switch_on(*seat.game, options), seat));
}

Emulator Emulator::clone() const {
    std::unique_ptr<Parts> copy = settled_parts().switched_on_copy();
    copy->take_state_of(parts());
    copy->shrink_pictures();
    return Emulator(std::move(copy));
}

Emulator::Emulator(Emulator&& other) noexcept = default;
Emulator& Emulator::operator=(Emulator&& other) noexcept = default;
Emulator::~Emulator() = default;

Emulator::Parts& Emulator::parts(int console) const {
    if (!parts_) {
        throw Error("This emulator was moved from, or linked to another.");
    }
    if (console < 0 || console >= consoles()) {
        throw Error("There is no console " + std::to_string(console) + ".");
    }
    return *parts_;
}

Emulator::Parts& Emulator::settled_parts() const {
    if (consoles() > 1) {
        parts_->check_not_running();
    }
    return parts();
}

Emulator::Parts& Emulator::idle_parts(int console) const {
    parts(console).check_not_running();
    return *parts_;
}

int Emulator::consoles() const noexcept {
    return parts_ ? static_cast<int>(parts_->session.size()) : 0;
}

Model Emulator::model(int console) const {
    return model_named(parts(console).session.console(console).model().name);
}

CartridgeInfo Emulator::cartridge(int console) const {
    const Header& header = parts(console).seats[console].game->cartridge.header();
    const std::size_t saved = battery_save_size(header);
    const std::size_t clock = saved != 0 ? clock_footer_size(header) : 0;
    return {.title = header.title,
            .supports_color = header.color != ColorSupport::None,
            .supports_super_game_boy = header.supports_sgb,
            .has_rumble = header.has_rumble,
            .has_tilt = header.mapper == MapperKind::Mbc7,
            .has_camera = header.mapper == MapperKind::PocketCamera,
            .saved_ram_size = saved - clock,
            .saved_clock_size = clock};
}

double Emulator::frame_rate() const {
    return frames_per_second * parts().session.console(0).model().pace();
}

void Emulator::reset() {
    load_battery_save({});
}

std::vector<u8> Emulator::battery_save(int console) const {
    Console& owner = parts(console).session.console(console);
    std::vector<u8> bytes;
    if (battery_save_size(owner.cartridge().header()) != 0) {
        owner.cartridge().catch_up(owner.now());
        encode_battery_save(owner.cartridge(), std::time(nullptr), bytes);
    }
    return bytes;
}

// The consoles stay the same objects, so that spans of their memory stay valid.
void Emulator::load_battery_save(std::span<const u8> save, bool count_time_since, int console) {
    Parts& all = idle_parts(console);
    const std::unique_ptr<Parts> fresh = all.switched_on_copy();
    insert_save(save, count_time_since ? std::optional(std::time(nullptr)) : std::nullopt,
                fresh->session.console(console).cartridge());
    all.take_state_of(*fresh);
    for (int index = 0; index < consoles(); ++index) {
        if (const std::shared_ptr<const CameraScene> scene = all.seats[index].scene) {
            set_camera_picture(*scene, index);
        }
    }
}

}  // namespace dotwire::embed
