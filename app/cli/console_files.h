#pragma once

#include "cli/run_options.h"
#include "core/debug/trace/tracer.h"
#include "core/formats/battery/save_claim.h"
#include "core/formats/battery/save_file.h"
#include "core/formats/input_script.h"
#include "core/formats/video/video_writer.h"
#include "core/formats/wav_writer.h"
#include "core/session/session.h"

namespace dotwire::cli {

// The files that one console reads and writes.
class ConsoleFiles {
public:
    explicit ConsoleFiles(const ConsoleArguments& arguments) : arguments_(arguments) {}

    std::unique_ptr<Console> switch_on(const RunOptions& options);
    void open_recordings(const Console& console);
    void start_tracing(Console& console, const RunOptions& options);

    const std::filesystem::path& symbols() const { return symbols_; }
    const InputScript& input() const { return input_; }
    // Null unless a picture was named.
    const CameraScene* scene() const { return scene_.get(); }
    // Returns the number of samples that the frame gave.
    i64 after_frame(Console& console);

    void write_save(Console& console);
    void write_outputs(const Console& console);
    void write_crash_report(Session& session, const std::filesystem::path& file);

private:
    void load_scene(const Header& header);
    void load_save(Cartridge& cartridge);
    SizedPicture picture_of(const Console& console) const;

    const ConsoleArguments& arguments_;
    std::filesystem::path symbols_;
    bool border_ = false;
    InputScript input_;
    std::unique_ptr<CameraScene> scene_;
    std::optional<SaveClaim> save_claim_;
    std::optional<SaveFile> save_;
    std::optional<WavWriter> audio_;
    std::optional<VideoWriter> video_;
    std::unique_ptr<debug::Tracer> tracer_;
};

}  // namespace dotwire::cli
