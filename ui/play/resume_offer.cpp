#include "ui/play/resume_offer.h"

#include "core/files/file_io.h"
#include "core/runtime/resuming.h"
#include "core/state/state_file.h"

namespace dotwire {

ResumeOffer ResumeOffer::find(const std::filesystem::path& file, const Cartridge& cartridge) {
    try {
        std::vector<u8> state = read_file(file, largest_state_file);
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
