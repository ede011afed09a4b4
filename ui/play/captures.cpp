#include "ui/play/captures.h"

#include <QBuffer>

#include "core/files/file_io.h"
#include "core/runtime/worker.h"
#include "core/state/state_file.h"
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/text/plain_text.h"
#include "ui/video/colors.h"

namespace dotwire {

namespace fs = std::filesystem;

void Captures::screenshot(Player& player, const Settings& settings) {
    const fs::path file = new_screenshot_file(player.game(), settings);
    player.attempt(tr("Screenshot saved as %1").arg(printable(to_qstring(file))), [&] {
        QBuffer png;
        colored(player.picture(), chosen_look(settings)).save(&png, "PNG");
        write_in_folder(file, bytes_of(png.data().toStdString()));
    });
}

void Captures::record_sound(Player& player, const fs::path& file) {
    player.attempt(tr("Recording sound"), [&] {
        const auto writer = std::make_shared<WavWriter>(file);
        player.playback().worker().call(
            [&](LiveSession& live) { live.recorder(player.index()).start_sound(writer); });
    });
}

void Captures::stop_sound(Player& player) {
    player.attempt(tr("The recording of sound has ended"), [&] {
        player.playback().worker().call(
            [&](LiveSession& live) { live.recorder(player.index()).stop_sound(); });
    });
}

void Captures::record_buttons(Player& player, const fs::path& file) {
    Worker& worker = player.playback().worker();
    player.attempt(tr("Recording buttons"), [&] {
        check_writable(file);
        const std::vector<u8> start = worker.call([&](LiveSession& live) {
            for (std::size_t index = 0; index < live.size(); ++index) {
                live.recorder(index).start_buttons(index == 0 ? file : fs::path(file) += ".player2");
            }
            return encode_state(live.session(), std::time(nullptr));
        });
        try {
            replace_file(fs::path(file) += ".state", start);
        } catch (const Error&) {
            worker.call(std::mem_fn(&LiveSession::stop_recording_buttons));
            throw;
        }
    });
}

void Captures::stop_buttons(Player& player) {
    player.playback().worker().call(std::mem_fn(&LiveSession::stop_recording_buttons));
}

}  // namespace dotwire
