#include <QKeyEvent>
#include <QTest>

#include "core/runtime/sgb_choices.h"
#include "devices/sgb/built_in_palettes.h"
#include "tests/support/clips.h"
#include "tests/support/sgb_game.h"
#include "tests/support/ui/player_fixture.h"
#include "ui/play/captures.h"
#include "ui/play/video_capture.h"

using namespace dotwire;
using namespace dotwire::test;
using enum sgb::Command;

class SuperGameBoyTest : public QObject, PlayerFixture {
    Q_OBJECT

    static constexpr Pixel backdrop = 0x001F;

    void open_game(const SgbGame& game, bool color = false) {
        home_->write("panel.gb", game.rom(true, color));
        open();
        play(game.frames());
        QCoreApplication::processEvents();
    }
    void open_bordered(bool color = false) {
        open_game(SgbGame().send(Pal01, words({backdrop})).with_border().show_shade(0), color);
    }

    // Of what the window was given last; -1 if it has no border.
    int border_color() const { return player_->framing().border ? (*player_->framing().border)[0][0] : -1; }

    void hold(std::size_t player, Control control) {
        const HostInput key = inputs_of(settings_->bindings(), player, control).front();
        player_->playback()->controls().handle_key(QKeyEvent(QEvent::KeyPress, 0, {}, key, 0, 0));
    }

private slots:
    void init() {
        start_afresh();
        settings_->set(setting::screenshots_folder, path("shots"));
    }

    void a_monochrome_game_that_knows_it_gets_the_second_model_and_its_border() {
        open_bordered();
        QCOMPARE(player_->status().model, Model::Sgb2);
        QCOMPARE(player_->model(), std::nullopt);
        QTRY_COMPARE(border_color(), SgbGame::border_color);
        QCOMPARE(player_->picture()[0][0], backdrop);
        Captures::screenshot(*player_);
        await_files();
        QCOMPARE(QImage(path("shots/panel-1.png")).size(), QSize(256, 224));

        player_->reset();
        player_->session().set_paused(true);
        QTRY_COMPARE(border_color(), -1);
    }

    void the_border_and_the_palette_follow_the_settings_while_the_game_is_paused() {
        open_bordered();
        settings_->set(setting::border, static_cast<int>(Borders::Hidden));
        QTRY_COMPARE(border_color(), -1);
        player_->open_game().settings()->set(setting::border, static_cast<int>(Borders::Always));
        QTRY_COMPARE(border_color(), SgbGame::border_color);
        settings_->set(setting::sgb_palette, 32);
        QTRY_COMPARE(player_->picture()[0][0], sgb::built_in_palette(31)[0]);
    }

    void any_game_can_have_our_border() {
        QCOMPARE(border_color(), -1);
        settings_->set(setting::border, static_cast<int>(Borders::Always));
        QTRY_VERIFY(border_color() != -1);
    }

    void a_color_game_can_wear_its_border_and_is_not_changed_by_that() {
        open_bordered(true);
        QCOMPARE(player_->status().model, Model::CgbE);
        QCOMPARE(border_color(), -1);
        const u64 hash = copy_of_session(*player_)->state_hash();
        settings_->set(setting::border_on_color, true);
        QTRY_COMPARE(border_color(), SgbGame::border_color);
        QVERIFY(!player_->framing().on_television);
        QCOMPARE(copy_of_session(*player_)->state_hash(), hash);
    }

    void players_have_the_pads_that_the_game_asks_for_and_else_share_the_first() {
        for (const auto& [request, expected] : {std::pair{0, "f0"}, {1, "d020"}, {3, "10204080"}}) {
            open_game(SgbGame().send(MltReq, {static_cast<u8>(request)}));
            QTRY_COMPARE(player_->status().pads, request + 1U);
            std::size_t player = 0;
            for (const Control control : {Control::A, Control::B, Control::Select, Control::Start}) {
                hold(player++, control);
            }
            play(3);
            const auto session = copy_of_session(*player_);
            QByteArray read;
            for (int pad = 0; pad <= request; ++pad) {
                read += static_cast<char>(session->console(0).peek(SgbGame::pads_address + pad));
            }
            QCOMPARE(read.toHex(), expected);
        }
    }

    void a_clip_keeps_the_size_with_which_it_began() {
        open_bordered();
        QTRY_COMPARE(border_color(), SgbGame::border_color);
        player_->video().record(*home_ / "clip.mp4");
        play(3);
        settings_->set(setting::border, static_cast<int>(Borders::Hidden));
        play(3);
        player_->video().stop();
        VideoCapture::finish_all();
        const PlayedClip clip(*home_ / "clip.mp4");
        QCOMPARE(clip.description().value("width").toInt(), 4 * 256);
        QCOMPARE(clip.frames(), 6);
    }

    void linking_the_first_model_says_that_it_has_no_port() {
        player_->change_model(Model::Sgb);
        QCOMPARE(notes_.count("no link port"), 0);
        const Player second(Game::demo(), *settings_, &*player_);
        QTRY_COMPARE(notes_.count("no link port"), 1);
    }
};

QTEST_MAIN(SuperGameBoyTest)
#include "super_game_boy_test.moc"
