#pragma once

#include <algorithm>

#include "core/machine/output_position.h"
#include "devices/apu/step_buffer.h"
#include "devices/frame_buffer.h"
#include "devices/model.h"
#include "devices/serial_log.h"

namespace dotwire {

// Where a console's pictures, samples and serial bytes are collected. The devices only add to it, and
// nothing that is emulated depends on it.
class Output {
public:
    explicit Output(const ModelTraits& model) : samples(model.high_pass_shift) {}

    std::span<const StereoSample> take_samples() {
        const std::span<const StereoSample> taken = samples.take();
        samples_taken_ += std::ssize(taken);
        return taken;
    }

    OutputPosition position() const {
        return {frame_buffer.lines_output(), samples_taken_ + samples_waiting(), serial_log.position()};
    }
    // Takes back all that came after `earlier`, but for samples that have been taken.
    void seek(const OutputPosition& earlier) {
        frame_buffer.set_lines_output(earlier.lines);
        samples.drop_after(std::max<i64>(0, earlier.samples - samples_taken_));
        samples_taken_ = earlier.samples - samples_waiting();
        serial_log.seek(earlier.serial_bytes);
    }

    FrameBuffer frame_buffer;
    StepBuffer samples;
    SerialLog serial_log;

private:
    i64 samples_waiting() const { return static_cast<i64>(samples.finished()); }

    i64 samples_taken_ = 0;
};

}  // namespace dotwire
