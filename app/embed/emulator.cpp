#include <dotwire/embed.h>

#include <ctime>
#include <utility>

#include "core/formats/battery/save_file.h"
#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/screenshot.h"
#include "core/formats/state/state_file.h"
#include "core/formats/state/state_sections.h"
#include "core/platform/file_io.h"
#include "core/session/snapshot.h"

// Here Error, Model, Snapshot and the like are the public ones; the core's start with dotwire::.
namespace dotwire::embed {
namespace {

static_assert(screen_width == dotwire::screen_width && screen_height == dotwire::screen_height);
static_assert(sample_rate == nominal_sample_rate);
static_assert(frames_per_second == static_cast<double>(dots_per_second) / dots_per_frame);
static_assert(button::right == mask_of(Button::Right) && button::left == mask_of(Button::Left) &&
              button::up == mask_of(Button::Up) && button::down == mask_of(Button::Down) &&
              button::a == mask_of(Button::A) && button::b == mask_of(Button::B) &&
              button::select == mask_of(Button::Select) && button::start == mask_of(Button::Start));

auto with_public_errors(const auto& work) {
    try {
        return work();
    } catch (const dotwire::Error& error) {
        throw Error(error.what());
    }
}

void check_size(std::span<const u8> bytes, std::size_t limit, const std::string& name) {
    if (bytes.size() > limit) {
        throw Error(name + " is larger than " + std::to_string(limit >> 20) + " MiB.");
    }
}

dotwire::Model model_for(Model wanted, const Header& header) {
    switch (wanted) {
    case Model::ByHeader: return header.preferred_model();
    case Model::DmgB: return dotwire::Model::Dmg;
    case Model::CgbC: return dotwire::Model::CgbC;
    case Model::CgbE: return dotwire::Model::CgbE;
    case Model::Dmg0: return dotwire::Model::Dmg0;
    case Model::Mgb: return dotwire::Model::Mgb;
    case Model::Sgb: return dotwire::Model::Sgb;
    case Model::Sgb2: return dotwire::Model::Sgb2;
    case Model::Cgb0: return dotwire::Model::Cgb0;
    case Model::CgbA: return dotwire::Model::CgbA;
    case Model::CgbB: return dotwire::Model::CgbB;
    case Model::CgbD: return dotwire::Model::CgbD;
    case Model::Agb: return dotwire::Model::Agb;
    }
    throw Error("There is no such model.");
}

std::unique_ptr<Console> switch_on(Cartridge cartridge, const Options& options) {
    check_size(options.battery_save, largest_save_file, "The battery save");
    if (!options.battery_save.empty() && battery_save_size(cartridge.header()) != 0) {
        decode_battery_save(options.battery_save, std::nullopt, cartridge);
    }
    const ConsoleOptions chosen{.model = model_for(options.model, cartridge.header()),
                                .engine = options.jit ? Engine::Jit : Engine::Interpreter,
                                .video = options.picture,
                                .audio = options.sound};
    return std::make_unique<Console>(std::move(cartridge), chosen);
}

Cartridge cartridge_from(std::span<const u8> bytes) {
    const std::string name = "The data";
    check_size(bytes, largest_cartridge_file, name);
    return with_public_errors([&] {
        return load_cartridge_from({bytes.begin(), bytes.end()}, name, {.member = {}, .patch = false})
            .cartridge;
    });
}

// Zero for a console that is not there.
using RomHashes = std::array<u64, Session::most_consoles>;

}  // namespace

struct Snapshot::Data {
    dotwire::Snapshot state;
    RomHashes roms;
};

struct Emulator::Parts {
    explicit Parts(std::unique_ptr<Console> first)
        : session(std::move(first)), roms{rom_hash_of(session.console(0).cartridge())} {}

    void forget_output() {
        for (Output& output : outputs) {
            output.picture.clear();
            output.sound.clear();
        }
    }

    struct Output {
        // Empty until it is asked for.
        std::vector<u8> picture;
        std::vector<i16> sound;
    };

    Session session;
    RomHashes roms;
    std::array<Output, Session::most_consoles> outputs;
};

std::string_view version() {
    return DOTWIRE_VERSION;
}

Emulator::Emulator(std::unique_ptr<Parts> parts) : parts_(std::move(parts)) {}

Emulator::Emulator(std::span<const u8> cartridge, const Options& options)
    : Emulator(std::make_unique<Parts>(switch_on(cartridge_from(cartridge), options))) {}

Emulator Emulator::open(const std::filesystem::path& file, const Options& options) {
    Cartridge cartridge =
        with_public_errors([&] { return load_cartridge(file, {.member = {}, .patch = false}).cartridge; });
    return Emulator(std::make_unique<Parts>(switch_on(std::move(cartridge), options)));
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

int Emulator::consoles() const noexcept {
    return parts_ ? static_cast<int>(parts_->session.size()) : 0;
}

void Emulator::set_buttons(Buttons held, int console) {
    parts(console).session.console(console).set_buttons(static_cast<dotwire::Buttons>(held));
}

void Emulator::run_frame() {
    Parts& all = parts();
    all.forget_output();
    all.session.run_frame();
    for (std::size_t index = 0; index < all.session.size(); ++index) {
        const std::span<const StereoSample> samples = all.session.console(index).take_samples();
        std::vector<i16>& sound = all.outputs[index].sound;
        sound.resize(2 * samples.size());
        for (std::size_t at = 0; at < samples.size(); ++at) {
            sound[2 * at] = samples[at].left;
            sound[2 * at + 1] = samples[at].right;
        }
    }
}

i64 Emulator::frames() const {
    return parts().session.frames();
}

std::span<const u8> Emulator::picture(int console) const {
    Parts& all = parts(console);
    std::vector<u8>& rgb = all.outputs[console].picture;
    if (const Console& shown = all.session.console(console); rgb.empty() && shown.options().video) {
        rgb = to_rgb(shown.picture());
    }
    return rgb;
}

std::span<const i16> Emulator::sound(int console) const {
    return parts(console).outputs[console].sound;
}

u8 Emulator::read(u16 address, int console) const {
    return parts(console).session.console(console).peek(address);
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

Snapshot Emulator::snapshot() const {
    Parts& all = parts();
    Snapshot made;
    made.data_ = std::make_shared<Snapshot::Data>(Snapshot::Data{dotwire::Snapshot(all.session), all.roms});
    return made;
}

void Emulator::restore(const Snapshot& snapshot) {
    Parts& all = parts();
    if (!snapshot.data_) {
        throw Error("The snapshot is empty.");
    }
    if (snapshot.data_->roms != all.roms || !all.session.roll_back(snapshot.data_->state)) {
        throw Error("The snapshot is of other cartridges or models, or of another number of consoles.");
    }
    all.forget_output();
}

std::vector<u8> Emulator::save_state() const {
    return encode_state(parts().session, std::time(nullptr));
}

void Emulator::load_state(std::span<const u8> state) {
    const std::string name = "The data";
    Parts& all = parts();
    check_size(state, largest_state_file, name);
    with_public_errors([&] { return dotwire::load_state(all.session, state, name); });
    all.forget_output();
}

void Emulator::link(Emulator&& second) {
    Parts& all = parts();
    Parts& other = second.parts();
    if (&all == &other || all.session.linked() || other.session.linked()) {
        throw Error("A cable joins two consoles that are each alone.");
    }
    all.session.attach(other.session.replace(0, nullptr));
    all.roms[1] = other.roms[0];
    all.forget_output();
    second.parts_.reset();
}

Emulator Emulator::unlink() {
    Parts& all = parts(1);
    all.forget_output();
    all.roms[1] = 0;
    return Emulator(std::make_unique<Parts>(all.session.detach(1)));
}

}  // namespace dotwire::embed
