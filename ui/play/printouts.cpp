#include "ui/play/printouts.h"

#include <QPointer>

#include "core/formats/sheet_file.h"
#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

namespace dotwire {

void Printouts::collect() {
    for (Sheet sheet; finished_.try_dequeue(sheet);) {
        save(sheet);
        // After a rewind, it comes out again.
        if (std::ranges::count(sheets_, sheet) == 0) {
            sheets_.push_back(sheet);
        }
        if (sheets_.size() > most_kept) {
            sheets_.pop_front();
        }
        emit changed();
    }
}

void Printouts::save(const Sheet& sheet) {
    const auto file = std::make_shared<std::filesystem::path>();
    const auto write = [file, sheet, folder = screenshots_folder(player_.settings()),
                        name = short_name(player_.game())] { *file = save_sheet(folder, name, sheet); };
    const auto done = [file, player = QPointer(&player_)](const std::optional<Message>& failure) {
        if (player != nullptr) {
            player->attempt(tr("Print saved as %1").arg(printable(to_qstring(*file))), [&] {
                if (failure) {
                    throw Error(*failure);
                }
            });
        }
    };
    player_.playback()->files().post(write, done);
}

}  // namespace dotwire
