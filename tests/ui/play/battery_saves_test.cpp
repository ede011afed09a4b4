#include <QTest>
#include "tests/support/state_checks.h"
#include "tests/support/ui/player_fixture.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class BatterySavesTest : public QObject, PlayerFixture {
    Q_OBJECT

private slots:
    void init() { start_afresh(); }

    void every_older_save_can_be_tried_and_none_is_lost_by_it() {
        for (const Control control : {Control::A, Control::B, Control::Up, Control::Down, Control::Left,
                                      Control::Right, Control::Start}) {
            tap(control);
            open();
        }
        tap(Control::Select);
        const auto all_kept = [&] {
            std::map<int, std::filesystem::path> kept;
            for (const BatterySaves::Older& save : saves().older()) {
                kept[saved_buttons(save.file)] = save.file;
            }
            return kept;
        };
        // The last of them is copied by the thread that writes the save.
        QTRY_VERIFY(all_kept().size() >= 7);
        const auto before = all_kept();
        for (const auto& [buttons, file] : before) {
            saves().import_from(all_kept().at(buttons));
            QCOMPARE(saved_buttons(*home_ / "panel.sav"), buttons);
        }
        QCOMPARE(all_kept().size(), before.size() + 1);
        QVERIFY(all_kept().contains(0xFF));
    }

    void an_export_comes_back_by_import_and_a_wrong_file_changes_nothing() {
        tap(Control::A);
        saves().export_to(home_->write("out.sav", "older"));
        QCOMPARE(text_of(home_->read("out.sav.bak")), "older");
        tap(Control::B);
        const Time before = now();
        states().save_to(*home_ / "a.state");
        await_files();
        for (const char* name : {"panel.gb", "a.state", "missing.sav"}) {
            VERIFY_SAYS(error_of([&] { saves().import_from(*home_ / name); }), name);
        }
        VERIFY_SAYS(error_of([&] { saves().export_to(*home_ / "panel.sav"); }), "in use");
        {
            const NoRoomOnDisk full;
            QVERIFY(!error_of([&] { saves().import_from(*home_ / "out.sav"); }).isEmpty());
        }
        QCOMPARE(now(), before);
        saves().import_from(*home_ / "out.sav");
        QCOMPARE(buttons_kept(), mask_of(A));
    }

    void an_mbc7_save_goes_out_and_in_in_either_order() {
        player_->change_game(Game::open(to_qstring(home_->write("tilt.gb", make_rom({.type = 0x22})))));
        const Bytes theirs = noise(256);
        saves().import_from(home_->write("theirs.sav", theirs), WordOrder::HighFirst);
        QCOMPARE(home_->read("tilt.sav")[6], theirs[7]);
        saves().export_to(*home_ / "back.sav", WordOrder::HighFirst);
        QCOMPARE(home_->read("back.sav"), theirs);
    }

    void player_1s_save_is_copied_to_player_2_whether_that_is_open_or_not() {
        tap(Control::A);
        saves().copy_to_second_player();
        QCOMPARE(saved_buttons(*home_ / "panel.player2.sav"), mask_of(A));
        tap(Control::B);
        Player second(player_->game(), *settings_, &*player_);
        saves().copy_to_second_player();
        QCOMPARE(buttons_kept_by(second, *home_ / "look.sav"), mask_of(A) | mask_of(B));
        QCOMPARE(saved_buttons(BatterySaves(second).older().at(0).file), mask_of(A));
    }

    void player_2s_import_never_lands_in_the_save_of_a_player_1_who_has_left() {
        tap(Control::A);
        saves().export_to(*home_ / "out.sav");
        tap(Control::B);
        Player second(player_->game(), *settings_);
        player_.reset();
        BatterySaves(second).import_from(*home_ / "out.sav");
        QCOMPARE(saved_buttons(*home_ / "panel.sav"), mask_of(A) | mask_of(B));
        QCOMPARE(saved_buttons(*home_ / "panel.player2.sav"), mask_of(A));
    }

    void a_new_folder_for_saves_starts_with_the_old_save() {
        tap(Control::A);
        settings_->set(setting::saves_folder, path("saves"));
        open();
        tap(Control::B);
        player_.reset();
        QCOMPARE(saved_buttons(*home_ / "saves/panel.sav"), mask_of(A) | mask_of(B));
    }
};

QTEST_MAIN(BatterySavesTest)
#include "battery_saves_test.moc"
