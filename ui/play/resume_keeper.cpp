#include "ui/play/resume_keeper.h"

#include <QPointer>
#include <QTimer>

#include "ui/common/messages.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {

ResumeKeeper::ResumeKeeper(Player& player) : QObject(&player), player_(player) {
    auto* timer = new QTimer(this);
    timer->setObjectName("checkpoint");
    connect(timer, &QTimer::timeout, this, &ResumeKeeper::take_checkpoint);
    timer->start(interval);
}

// A game that was only opened and closed again keeps the place that it had.
bool ResumeKeeper::wanted() const {
    return !player_.game().path.isEmpty() && player_.settings().get(setting::offer_resume) &&
           (player_.status().played || !player_.open_game().resume_point());
}

void ResumeKeeper::take_checkpoint() {
    SessionController& session = player_.session();
    if (writing_ || !wanted() || !player_.status().played || session.status().debugging ||
        session.status().rewinding) {
        return;
    }
    session.checkpoint(player_.seat(), [self = QPointer(this)](const Checkpoint& checkpoint) {
        if (self != nullptr && std::exchange(self->taken_at_, checkpoint.taken_at) != checkpoint.taken_at) {
            self->write([file = ResumePoint::checkpoint_in(self->player_.open_game().states_folder()),
                         state = checkpoint.state] { write_in_folder(file, state); });
        }
    });
}

void ResumeKeeper::close(std::vector<u8> state) {
    write([folder = player_.open_game().states_folder(), state = std::move(state), wanted = wanted()] {
        if (wanted) {
            write_state_keeping_earlier(ResumePoint::file_in(folder), state);
        }
        std::error_code error;
        std::filesystem::remove(ResumePoint::checkpoint_in(folder), error);
    });
}

void ResumeKeeper::write(std::function<void()> work) {
    writing_ = true;
    player_.playback()->files().post(std::move(work),
                                     [self = QPointer(this)](const std::optional<Message>& failure) {
                                         if (self != nullptr) {
                                             self->writing_ = false;
                                         }
                                         // The window may be going, and the battery save has its own
                                         // warnings.
                                         if (failure) {
                                             qWarning("%s", qUtf8Printable(translated(*failure)));
                                         }
                                     });
}

}  // namespace dotwire
