#include "ui/play/captures.h"

#include <QBuffer>
#include <QClipboard>
#include <QGuiApplication>

#include "core/formats/wav_writer.h"
#include "core/platform/file_io.h"
#include "ui/common/plain_text.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/video/colors.h"

namespace dotwire {

namespace fs = std::filesystem;

void Captures::screenshot(Player& player) {
    save_picture(player,
                 colored(player.picture(), chosen_look(*player.open_game().settings()), player.framing()));
}

void Captures::copy_picture(Player& player, const QImage& image) {
    QGuiApplication::clipboard()->setImage(image);
    player.tell(tr("The picture is in the clipboard"));
}

void Captures::save_picture(Player& player, const QImage& image) {
    // The last one may not have taken its name yet.
    player.playback()->files().wait();
    const fs::path file = new_screenshot_file(player.game(), player.settings());
    player.write(tr("Screenshot saved as %1").arg(printable(to_qstring(file))), [file, image] {
        QBuffer png;
        image.save(&png, "PNG");
        write_in_folder(file, bytes_of(png.data().toStdString()));
    });
}

void Captures::record_sound(Player& player, const fs::path& file) {
    player.attempt(tr("Recording sound"),
                   [&] { player.session().record_sound(player.seat(), std::make_shared<WavWriter>(file)); });
}

void Captures::stop_sound(Player& player) {
    player.session().record_sound(player.seat(), nullptr);
    player.tell(tr("Stopped recording sound"));
}

void Captures::record_buttons(Player& player, const fs::path& file) {
    std::vector files{file};
    while (files.size() < player.players().size()) {
        files.push_back(fs::path(file) += ".player" + std::to_string(files.size() + 1));
    }
    player.attempt({}, [&] {
        const fs::path state_file = fs::path(file) += ".state";
        check_writable(file);
        check_writable(state_file);
        player.write(tr("Recording buttons"), [state_file, start = player.session().record_buttons(files)] {
            replace_file(state_file, start);
        });
    });
}

void Captures::stop_buttons(Player& player) {
    player.session().stop_recording_buttons();
}

}  // namespace dotwire
