#include "ui/library/play_log.h"

#include <QDateTime>

#include "core/runtime/library/title_picture.h"
#include "ui/library/library.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

// Time counts while pictures come, so that no kind of pause needs to be known here.
constexpr i64 longest_gap_ms = 250;
// This much is lost if the program is killed.
constexpr i64 most_unstored_ms = 60'000;

QString library_location(const Game& game) {
    const qsizetype slash = game.path.lastIndexOf('/');
    return slash < 0 ? QString() : real_folder(game.path.left(slash)) + game.location().sliced(slash);
}

}  // namespace

PlayLog::PlayLog(Player& player, Library& library) : QObject(&player), player_(player), library_(library) {
    connect(&player, &Player::changed, this, &PlayLog::follow_game);
    connect(&player, &Player::picture_ready, this, &PlayLog::count);
    clock_.start();
    follow_game();
}

void PlayLog::follow_game() {
    if (const QString opened = player_.game().location(); opened != opened_) {
        store();
        opened_ = opened;
        location_ = library_location(player_.game());
        unstored_ms_ = 0;
    }
    second_copy_ = std::ranges::any_of(player_.players(), [this](const Player* each) {
        return each->seat() < player_.seat() && each->game().location() == opened_;
    });
}

void PlayLog::count(const Picture& picture) {
    const i64 now = clock_.elapsed();
    const i64 gap = now - std::exchange(last_picture_ms_, now);
    if (second_copy_) {
        return;
    }
    unstored_ms_ += gap <= longest_gap_ms ? gap : 0;
    if (!is_blank(picture)) {
        picture_ = picture;
    }
    if (unstored_ms_ >= most_unstored_ms) {
        store();
    }
}

void PlayLog::store() {
    const i64 seconds = (std::exchange(unstored_ms_, 0) + 500) / 1000;
    if (!location_.isEmpty()) {
        library_.records().add_play(location_, seconds, QDateTime::currentSecsSinceEpoch());
        if (picture_) {
            library_.pictures().set_last_played(location_, *picture_);
        }
    }
    picture_.reset();
}

}  // namespace dotwire
