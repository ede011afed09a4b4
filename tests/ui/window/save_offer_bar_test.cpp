#include "ui/window/save_offer_bar.h"

#include <QPushButton>
#include <QTest>

#include "core/formats/battery/battery_store.h"
#include "tests/support/scratch.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/library/library.h"
#include "ui/play/player.h"
#include "ui/window/game_window.h"

using namespace dotwire;
using namespace dotwire::test;

class SaveOfferBarTest : public QObject {
    Q_OBJECT

private slots:
    void cleanupTestCase() { let_audio_settle(); }

    void the_offer_shows_beside_the_game_until_a_button_answers_it() {
        for (const bool accept : {true, false}) {
            const Scratch home;
            qputenv("PULSE_SERVER", "unix:" + to_qstring(home / "none").toUtf8());
            qputenv("XDG_DATA_HOME", to_qstring(home / "data").toUtf8());
            const Bytes stale = noise(0x2000, 1);
            const Bytes newer = noise(0x2000, 2);
            Cartridge cartridge(home.read(home.write("games/a.gb", make_rom({.type = 0x03, .ram_code = 2}))));
            {
                BatteryStore store(home.write("games/a.sav", stale), home / "data/dotwire");
                store.load(cartridge, 0);
                std::filesystem::rename(home / "games", home / "moved");
                store.store(newer);
            }

            Settings settings(to_qstring(home / "settings.ini"));
            for (const bool answered : {false, true}) {
                Library library;
                GameWindow window(settings, library);
                window.play(Game::open(to_qstring(home / "moved/a.gb")));
                window.show();
                const auto* bar = window.findChild<SaveOfferBar*>();
                QCOMPARE(bar->isVisible(), !answered);
                if (!answered) {
                    bar->findChildren<QPushButton*>().at(accept ? 0 : 1)->click();
                    QVERIFY(!bar->isVisible());
                }
                window.stop();
                QCOMPARE(home.read("moved/a.sav"), accept ? newer : stale);
            }
            const BatteryStore store(home / "moved/a.sav", home / "data/dotwire");
            QCOMPARE(home.read(store.older_saves().at(0)), accept ? stale : newer);
        }
    }
};

QTEST_MAIN(SaveOfferBarTest)
#include "save_offer_bar_test.moc"
