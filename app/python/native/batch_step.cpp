#include "batch_step.h"

#include <algorithm>

namespace dotwire::python {
namespace {

struct Cancelled : std::exception {};

}  // namespace

BatchStep::BatchStep(std::vector<std::shared_ptr<Machine>> machines, std::int64_t frames,
                     const py::object& buttons, const py::object& pictures, embed::PixelFormat format,
                     const std::vector<std::pair<std::uint16_t, int>>& watched, const py::object& memory)
    : machines_(std::move(machines)),
      frames_(frames),
      buttons_(buttons, Buffer::Read),
      pictures_(pictures, Buffer::Write),
      format_(format),
      memory_(memory, Buffer::Write) {
    for (const auto& [address, bank] : watched) {
        watched_.push_back({address, bank});
    }
    if (std::ranges::count(machines_, nullptr) != 0 ||
        memory_.bytes().size() != machines_.size() * watched_.size()) {
        throw py::value_error("The arrays don't fit the consoles.");
    }
}

std::span<std::uint8_t> BatchStep::row(const Buffer& buffer, std::size_t index) const {
    const std::size_t size = buffer.bytes().size() / machines_.size();
    return buffer.bytes().subspan(index * size, size);
}

void BatchStep::step(std::size_t index, const embed::Run& run) {
    const Machine::Claim emulator(*machines_[index]);
    for (const std::uint8_t held : row(buttons_, index)) {
        emulator->set_buttons(held);
    }
    if (run.frames != 0) {
        emulator->run(run);
    }
    if (const std::span<std::uint8_t> picture = row(pictures_, index); !picture.empty()) {
        emulator->copy_picture(picture, format_);
    }
    const std::span<std::uint8_t> memory = row(memory_, index);
    for (std::size_t column = 0; column < watched_.size(); ++column) {
        emulator->read_range(watched_[column], memory.subspan(column, 1));
    }
}

void BatchStep::work() {
    SignalCheck check_signals;
    const embed::Run run{.frames = frames_,
                         .draw = pictures_.bytes().empty() ? embed::Draw::None : embed::Draw::Last,
                         .sound = false,
                         .after_frame = [&] {
                             check_signals();
                             if (cancelled_) {
                                 throw Cancelled();
                             }
                         }};
    try {
        for (std::size_t index = next_++; index < machines_.size(); index = next_++) {
            step(index, run);
        }
    } catch (const Cancelled&) {
        // Whoever cancelled has the cause.
    }
}

}  // namespace dotwire::python
