#include "ui/play/resume_point.h"

#include "core/formats/state/resuming.h"
#include "core/platform/file_io.h"
#include "ui/play/game_files.h"

namespace dotwire {

std::filesystem::path ResumePoint::file_in(const std::filesystem::path& states_folder) {
    return states_folder / "resume.state";
}

std::filesystem::path ResumePoint::checkpoint_in(const std::filesystem::path& states_folder) {
    return states_folder / "playing.state";
}

void ResumePoint::recover_checkpoint(const std::filesystem::path& states_folder) {
    if (const std::filesystem::path checkpoint = checkpoint_in(states_folder); file_exists(checkpoint)) {
        const std::filesystem::path point = file_in(states_folder);
        std::error_code error;
        std::filesystem::rename(point, earlier_version_of(point), error);
        std::filesystem::rename(checkpoint, point, error);
    }
}

ResumePoint ResumePoint::find(const std::filesystem::path& states_folder, const Cartridge& cartridge) {
    try {
        std::vector<u8> state = read_file(file_in(states_folder), largest_state_file);
        const std::optional<StateSummary> summary = summarize_state(state);
        if (summary && can_resume(cartridge, state)) {
            return {std::move(state), QDateTime::fromSecsSinceEpoch(summary->saved_at)};
        }
    } catch (const Error&) {
        // The game has not been played before.
    }
    return {};
}

}  // namespace dotwire
