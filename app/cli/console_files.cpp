#include "cli/console_files.h"

#include <fmt/core.h>

#include <ctime>

#include "core/debug/symbols.h"
#include "core/debug/trace/crash_report.h"
#include "core/formats/camera/scene_file.h"
#include "core/formats/cartridge/boot_rom_file.h"
#include "core/formats/screenshot.h"
#include "core/platform/file_io.h"
#include "devices/sgb/own_border.h"

namespace dotwire::cli {

std::unique_ptr<Console> ConsoleFiles::switch_on(const RunOptions& options) {
    LoadedCartridge loaded = arguments_.cartridge.load_with_name(arguments_.model);
    Cartridge& cartridge = loaded.cartridge;
    symbols_ = loaded.file_with(".sym");
    border_ = options.border;
    if (!arguments_.input.empty()) {
        input_ = InputScript::read(arguments_.input);
    }
    if (!arguments_.camera.empty()) {
        load_scene(cartridge.header());
    }
    if (!arguments_.save.empty()) {
        load_save(cartridge);
    }
    const Model model = arguments_.model.value_or(cartridge.header().preferred_model());
    ConsoleOptions console{model, options.engine, options.video, options.audio};
    console.jit = options.jit;
    console.ram = options.ram;
    if (!arguments_.boot_rom.empty()) {
        console.boot_rom = read_boot_rom(arguments_.boot_rom, model);
    }
    return std::make_unique<Console>(std::move(cartridge), console);
}

SizedPicture ConsoleFiles::picture_of(const Console& console) const {
    const bool framed = border_ && console.model().is_super_game_boy;
    return {console.picture(), framed ? sgb::with_a_border(console.framing()) : Framing()};
}

void ConsoleFiles::open_recordings(const Console& console) {
    if (!arguments_.video.empty()) {
        const SizedPicture first = picture_of(console);
        video_.emplace(arguments_.video, VideoShape{first.width, first.height, console.model().clock_rate});
    }
    if (!arguments_.audio.empty()) {
        audio_.emplace(arguments_.audio);
    }
}

void ConsoleFiles::start_tracing(Console& console, const RunOptions& options) {
    if (!options.trace.empty() || !options.crash_report.empty() || options.hold_ly) {
        tracer_ = std::make_unique<debug::Tracer>(console, options.trace, options.hold_ly);
    }
}

void ConsoleFiles::write_crash_report(Session& session, const std::filesystem::path& file) {
    Notes notes;
    const debug::Symbols symbols = debug::Symbols::read(symbols_, notes);
    print_notes(notes);
    replace_file(file, bytes_of(debug::make_crash_report(session, 0, tracer_->trail(), symbols)));
}

i64 ConsoleFiles::after_frame(Console& console) {
    const std::span<const StereoSample> samples = console.take_samples();
    if (audio_) {
        audio_->append(samples);
    }
    if (video_) {
        video_->add_picture(to_rgb(picture_of(console)));
        video_->add_sound(samples);
    } else if (console.options().video) {
        // A Super Game Boy composes only the pictures that are asked for, and a window asks for them all.
        console.picture();
    }
    if (tracer_) {
        tracer_->flush();
    }
    return std::ssize(samples);
}

void ConsoleFiles::write_save(Console& console) {
    if (save_) {
        console.cartridge().catch_up(console.now());
        Notes notes;
        save_->store(console.cartridge(), std::time(nullptr), notes);
        print_notes(notes);
    }
}

void ConsoleFiles::write_outputs(const Console& console) {
    if (audio_) {
        audio_->flush();
    }
    if (!arguments_.screenshot.empty()) {
        write_screenshot(arguments_.screenshot, picture_of(console));
    }
    if (video_) {
        video_->finish();
    }
}

void ConsoleFiles::load_scene(const Header& header) {
    const std::filesystem::path& file = arguments_.camera;
    scene_ = std::make_unique<CameraScene>(decode_png_scene(read_file(file, largest_picture_file), file));
    if (header.mapper != MapperKind::PocketCamera) {
        print_note(fmt::format("{} has no camera, so it does not see {}.",
                               arguments_.cartridge.file().string(), file.string()));
    }
}

void ConsoleFiles::load_save(Cartridge& cartridge) {
    if (battery_save_size(cartridge.header()) == 0) {
        print_note(fmt::format("{} has no battery, so {} is neither read nor written.",
                               arguments_.cartridge.file().string(), arguments_.save.string()));
        return;
    }
    Notes notes;
    save_claim_ = SaveClaim::exactly(arguments_.save);
    save_.emplace(arguments_.save, arguments_.save_order, SideFiles::LeftAlone)
        .load(cartridge, std::nullopt, notes);
    check_writable(arguments_.save);
    print_notes(notes);
}

}  // namespace dotwire::cli
