#include "ui/dialogs/settings/pages.h"

#include <QComboBox>
#include <QLabel>
#include <QTest>

#include "tests/support/app/gui/sound_server.h"
#include "ui/audio/audio_thread.h"
#include "ui/dialogs/settings/beside.h"
#include "ui/input/rebinder.h"
#include "ui/settings/settings.h"

using namespace dotwire;

class PagesTest : public QObject {
    Q_OBJECT

    static constexpr HostInput left_ctrl = 37;
    static constexpr HostInput right_ctrl = 105;
    static constexpr HostInput left_alt = 64;

    test::SoundServer sound_;
    QTemporaryDir home_;

private slots:
    void initTestCase() {
        qputenv("PULSE_SERVER", sound_.address().toUtf8());
        qputenv("XKB_DEFAULT_LAYOUT", "us");
    }
    void cleanupTestCase() { let_audio_settle(); }

    void the_list_of_devices_follows_the_server() {
        Settings settings(home_.filePath("devices.ini"));
        settings.set(setting::audio_device, "headset");
        sound_.stop();
        const std::unique_ptr<QWidget> page(make_audio_page(settings));
        const auto* box = page->findChild<QComboBox*>(setting::audio_device.key);
        QCOMPARE(box->currentText(), "headset (not connected)");

        sound_.start();
        QTRY_COMPARE_WITH_TIMEOUT(box->itemText(1), "gb", 20'000);
        sound_.plug_in("headset");
        QTRY_COMPARE_WITH_TIMEOUT(box->currentText(), "headset", 20'000);
        sound_.unplug("headset");
        QTRY_COMPARE_WITH_TIMEOUT(box->currentText(), "headset (not connected)", 20'000);
        sound_.stop();
        QTRY_COMPARE_WITH_TIMEOUT(box->findText("gb"), -1, 20'000);
    }

    void the_preview_shows_a_choice_at_once() {
        Settings settings(home_.filePath("video.ini"));
        const std::unique_ptr<QWidget> page(make_video_page(settings));
        page->show();
        const auto sky = [&] { return page->findChild<QWidget*>("preview")->grab().toImage().pixel(1, 1); };
        QCOMPARE(sky(), qRgb(255, 255, 255));
        auto* palettes = page->findChild<QComboBox*>(setting::palette.key);
        QTest::keyClick(palettes, Qt::Key_Down);
        QCOMPARE(sky(), 0xFF9BBC0F);
        QTest::keyClick(palettes, Qt::Key_End);
        QCOMPARE(setting::palette.names.at(settings.get(setting::palette)), "cgb-right-b");
        QCOMPARE(sky(), qRgb(0, 0, 0));
    }

    void the_dialog_goes_beside_the_game_which_moves_only_if_that_helps() {
        const QRect desktop(0, 0, 1600, 900);
        const auto places = [&](int left, int width, bool may_move) {
            const Beside found = beside({left, 400, width, 480}, {700, 600}, desktop, may_move);
            return QList{found.game, found.dialog};
        };
        QCOMPARE(places(100, 640, true), QList({QPoint(100, 400), QPoint(740, 300)}));
        QCOMPARE(places(900, 640, true), QList({QPoint(900, 400), QPoint(200, 300)}));
        QCOMPARE(places(480, 640, true), QList({QPoint(260, 400), QPoint(900, 300)}));
        QCOMPARE(places(480, 640, false), QList({QPoint(480, 400), QPoint(900, 300)}));
        QCOMPARE(places(400, 1000, true), QList({QPoint(600, 400), QPoint(0, 300)}));
    }

    void the_shortcuts_that_a_bound_modifier_costs_are_named() {
        Settings settings(home_.filePath("keys.ini"));
        Rebinder rebinder(settings);
        const std::unique_ptr<QWidget> page(make_shortcuts_page(settings, rebinder));
        const auto* label = page->findChild<QLabel*>("lost-shortcuts");
        QVERIFY(label->isHidden());

        settings.set_bindings({{left_ctrl, Control::B, 0}});
        QVERIFY(!label->isHidden());
        QVERIFY(label->text().startsWith("With Left Ctrl bound, these shortcuts need Right Ctrl"));
        QVERIFY(label->text().contains("Ctrl+W") && !label->text().contains("Alt+"));

        settings.set_bindings(
            {{left_ctrl, Control::B, 0}, {right_ctrl, Control::Rewind, 1}, {left_alt, Control::A, 0}});
        QVERIFY(label->text().contains("Left Ctrl, Right Ctrl bound, these shortcuts don’t work"));
        QVERIFY(label->text().contains("Alt+F") && label->text().contains("Alt+1"));
    }
};

QTEST_MAIN(PagesTest)
#include "pages_test.moc"
