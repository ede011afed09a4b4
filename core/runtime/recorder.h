#pragma once

#include <atomic>
#include <memory>
#include <optional>

#include "core/formats/input_script.h"
#include "core/formats/wav_writer.h"
#include "core/runtime/storage.h"
#include "core/text/message.h"

namespace dotwire {

struct FrontendChannels;

// Writes one console's sound and buttons to files. The worker feeds it, and it waits for the disk on
// a thread of its own. A recording that fails ends, and the port tells why.
class Recorder {
public:
    explicit Recorder(FrontendChannels& channels) : channels_(channels) {}
    ~Recorder();

    bool takes_sound() const;
    void start_sound(std::shared_ptr<WavWriter> file);
    void add_sound(std::span<const StereoSample> samples);
    void stop_sound();

    bool takes_buttons() const { return !buttons_file_.empty(); }
    void start_buttons(std::filesystem::path file);
    // Whether the buttons of this frame are yet to be given.
    bool awaits_buttons(i64 frame) const { return frame != last_frame_; }
    void add_buttons(i64 frame, Buttons held, const OtherPads& other_pads);
    void stop_buttons();

private:
    void write_sound();
    void report(const Error& error);

    FrontendChannels& channels_;
    std::shared_ptr<WavWriter> sound_file_;
    std::vector<StereoSample> sound_;
    std::atomic<bool> sound_failed_ = false;
    std::filesystem::path buttons_file_;
    InputScript buttons_;
    std::optional<i64> last_frame_;
    Storage storage_;
};

}  // namespace dotwire
