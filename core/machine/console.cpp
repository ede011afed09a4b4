#include "core/machine/console.h"

#include <utility>

#include "core/machine/boot/boot_state.h"
#include "core/machine/engine/cpu_driver.h"
#include "core/machine/jit/code_library.h"
#include "core/machine/jit/jit.h"
#include "core/machine/link_port.h"
#include "core/machine/state_hash.h"
#include "devices/sgb/television.h"

namespace dotwire {

std::string_view name_of(Engine engine) {
    constexpr std::array<std::string_view, 3> names{"reference", "interpreter", "jit"};
    return names[static_cast<std::size_t>(engine)];
}

std::optional<Engine> engine_named(std::string_view name) {
    for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
        if (name == name_of(engine)) {
            return engine;
        }
    }
    return std::nullopt;
}

Console::Console(Cartridge cartridge, const ConsoleOptions& options)
    : options_(options),
      board_(std::make_unique<Board>(traits_of(options.model), std::move(cartridge),
                                     Board::Options{.stepwise = options.engine == Engine::Reference})) {
    board_->output.frame_buffer.set_wanted(options.video);
    board_->apu.set_output_enabled(options.audio);
    set_sample_rate(nominal_sample_rate);
    if (const auto& sgb = board_->super_game_boy) {
        television_ = std::make_unique<sgb::Television>(sgb->memory(), board_->output.frame_buffer);
    }
    if (options.boot_rom.size() == BootRom::size_for(board_->model)) {
        start_in_boot_rom(*board_, options.boot_rom, options.ram);
    } else {
        apply_boot_state(*board_, options.ram);
    }
    if (!options.video) {
        board_->output.frame_buffer.shrink();
    }
    if (!options.audio) {
        board_->output.samples.shrink();
    }
    if (options.engine == Engine::Jit) {
        if (!options_.jit.library) {
            options_.jit.library = std::make_shared<CodeLibrary>();
        }
        jit_ = Jit::create(*board_, options_.jit);
        options_.engine = jit_ ? Engine::Jit : Engine::Interpreter;
    }
}

Console::~Console() = default;

StopReason Console::run_until(Time end) {
    const StopReason reason =
        CpuDriver(*board_, options_.engine, jit_.get()).run_until(end, stop_at_breakpoint_);
    board_->catch_up_interrupts(board_->now);
    return reason;
}

Time Console::now() const {
    return board_->now;
}

std::optional<Time> Console::next_vblank() {
    board_->settle();
    const Time when = board_->ppu.next_vblank();
    return when != never ? std::optional(when) : std::nullopt;
}

Time Console::next_picture_time() const {
    return std::min(board_->ppu.next_vblank(), now() + dots_per_frame);
}

void Console::set_buttons(Buttons held) {
    board_->joypad.set_buttons(held);
}

void Console::set_other_pads(const OtherPads& held) {
    for (std::size_t index = 0; board_->super_game_boy && index < held.size(); ++index) {
        board_->joypad.set_buttons(held[index], 1 + index);
    }
}

std::size_t Console::pads_in_use() const {
    return board_->joypad.pad_count();
}

LinkPort Console::link_port() {
    return {*board_, options_.engine, jit_.get()};
}

void Console::set_video(bool video) {
    if (video != options_.video) {
        // A line that has been put off belongs to the run before.
        board_->settle();
        board_->output.frame_buffer.set_wanted(video);
        options_.video = video;
    }
}

const Picture& Console::picture() const {
    return television_ ? television_->picture() : board_->ppu.lcd().shown(now());
}

Framing Console::framing() const {
    return television_ ? television_->framing() : Framing();
}

void Console::choose_palette(std::optional<std::size_t> built_in) {
    if (television_) {
        television_->choose_palette(built_in);
    }
}

i64 Console::lines_output() const {
    return board_->output.frame_buffer.lines_output();
}

void Console::set_audio(bool audio) {
    if (audio != options_.audio) {
        // Sound that has been put off belongs to the run before.
        board_->apu.catch_up(now());
        board_->apu.set_output_enabled(audio);
        options_.audio = audio;
    }
}

void Console::set_audible_channels(u8 mask) {
    board_->apu.set_channel_mask(mask);
}

std::span<const StereoSample> Console::take_samples() {
    board_->apu.catch_up(now());
    return board_->output.take_samples();
}

OutputPosition Console::output_position() const {
    return board_->output.position();
}

void Console::seek_output(const OutputPosition& position) {
    board_->output.seek(position);
}

void Console::set_sample_rate(double rate) {
    board_->apu.catch_up(now());
    board_->apu.set_sample_rate(rate / model().pace());
}

Cartridge& Console::cartridge() {
    return board_->cartridge;
}

RegisterValues Console::registers() const {
    const Registers& r = board_->cpu.registers;
    return {r.a,
            r.f,
            high_byte(r.bc),
            low_byte(r.bc),
            high_byte(r.de),
            low_byte(r.de),
            high_byte(r.hl),
            low_byte(r.hl),
            r.sp,
            r.pc};
}

bool Console::locked() const {
    return board_->cpu.mode == CpuMode::Locked;
}

bool Console::in_boot_rom() const {
    return board_->boot_rom.mapped();
}

std::string Console::serial_output() const {
    return board_->output.serial_log.text();
}

EngineStats Console::engine_stats() const {
    return jit_ ? jit_->stats() : EngineStats();
}

void Console::count_blocks(bool count) {
    if (jit_) {
        jit_->count_blocks(count);
    }
}

u64 Console::state_hash() {
    board_->settle();
    StateHasher hasher;
    board_->visit(hasher);
    return hasher.digest();
}

}  // namespace dotwire
