#include "ui/play/game_files.h"

#include <QCryptographicHash>
#include <QTest>

#include "core/formats/battery/fallback_save.h"
#include "tests/support/scratch.h"
#include "ui/common/plain_text.h"
#include "ui/play/game.h"
#include "ui/settings/settings.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::string_view_literals;
namespace fs = std::filesystem;

class GameFilesTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> home_;
    std::optional<Settings> settings_;
    std::optional<Game> game_;
    std::string former_id_;

    static fs::path made(const fs::path& file) {
        write_in_folder(file, {});
        return file;
    }
    fs::path save() { return prepare_save_places(*game_, *settings_).usual; }

private slots:
    void init() {
        qputenv("XDG_DATA_HOME", (home_.emplace() / "data").c_str());
        settings_.emplace(to_qstring(*home_ / "settings.ini"));
        Bytes file = make_rom({.type = 0x03, .ram_code = 2});
        ByteWriter out(file);
        out.text("MBC1\1\0\0\0\0\0\x80\0\0\0\x20\0"sv);
        out.bytes(Bytes(32));
        out.text("\0\0\0\x40\0\0\0\1\0\0\0\0GBX!"sv);
        game_ = Game::open(to_qstring(home_->write("a.gbx", file)));

        file.resize(0x10000, 0xFF);
        const QByteArray hash =
            QCryptographicHash::hash(QByteArrayView(file.data(), std::ssize(file)), QCryptographicHash::Md5);
        former_id_ = "a.gbx-" + hash.first(4).toHex().toStdString();
    }

    void states_and_cheats_stay_where_an_earlier_release_left_them() {
        QCOMPARE(states_folder(*game_, *settings_), default_states_folder() / game_id(*game_));
        const fs::path state = made(default_states_folder() / former_id_ / "slot-1.state");
        QCOMPARE(states_folder(*game_, *settings_), state.parent_path());
        const fs::path cheats = made(*home_ / "data/dotwire/cheats" / (former_id_ + ".txt"));
        QCOMPARE(cheats_file(*game_), cheats);
    }

    void a_save_under_the_former_name_stays_in_use_wherever_it_is() {
        const fs::path former = *home_ / "a.gbx.sav";
        QCOMPARE(save(), made(*home_ / "a.sav"));
        for (const fs::path& file : {former, fallback_for(former, *home_ / "data/dotwire")}) {
            made(file);
            QCOMPARE(save(), former);
            fs::remove(file);
        }
        settings_->set(setting::saves_folder, to_qstring(*home_ / "chosen"));
        const fs::path chosen = made(*home_ / "chosen/a.gbx.sav");
        QCOMPARE(save(), chosen);
    }
};

QTEST_MAIN(GameFilesTest)
#include "game_files_test.moc"
