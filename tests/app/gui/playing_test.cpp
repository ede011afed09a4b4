#include <QElapsedTimer>
#include <csignal>

#include "tests/support/app/gui/real_program.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class PlayingTest : public QObject {
    Q_OBJECT

    std::optional<RealProgram> program_;
    const Desktop* desktop_ = nullptr;

    WindowId play_panel() {
        program_->start({program_->file("panel.gb")});
        return program_->playing("panel.gb");
    }

    double frames_a_second(WindowId window) const {
        QElapsedTimer timer;
        const int before = desktop_->panel(window).frames;
        timer.start();
        QTest::qWait(2000);
        return (desktop_->panel(window).frames - before) * 1000.0 / static_cast<double>(timer.elapsed());
    }

private slots:
    void init() { desktop_ = &program_.emplace().desktop; }
    void cleanup() { program_.reset(); }

    void each_default_key_shows_in_the_picture() {
        const WindowId window = play_panel();
        const char* keys[] = {"Right", "Left", "Up", "Down", "x", "z", "BackSpace", "Return"};
        for (int button = 0; button < button_count; ++button) {
            desktop_->hold(keys[button]);
            EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(Button(button)));
            desktop_->release(keys[button]);
        }
        EVENTUALLY_EQUAL(desktop_->panel(window).held, 0);
    }

    void a_tone_plays_at_its_pitch_with_no_gap_until_it_is_muted() {
        Microphone microphone(program_->sound);
        play_panel();
        QVERIFY(microphone.hears_tone(panel_pitch, 3));
        desktop_->tap("ctrl+m");
        QVERIFY(microphone.hears_silence());
        desktop_->tap("ctrl+m");
        QVERIFY(microphone.hears_tone(panel_pitch));
    }

    void the_save_is_written_on_quit_and_is_there_next_time_data() {
        QTest::addColumn<int>("signal");
        QTest::newRow("menu") << 0;
        QTest::newRow("SIGTERM") << SIGTERM;
        QTest::newRow("SIGINT") << SIGINT;
    }

    void the_save_is_written_on_quit_and_is_there_next_time() {
        QFETCH(int, signal);
        const WindowId window = play_panel();
        desktop_->tap("x");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));
        if (signal == 0) {
            desktop_->tap("ctrl+q");
        } else {
            program_->process->send_signal(signal);
        }
        QCOMPARE(program_->process->exit_status(), 0);
        QCOMPARE(program_->saved_in("panel.sav"), mask_of(A));

        const WindowId again = play_panel();
        EVENTUALLY_EQUAL(desktop_->panel(again).saved, mask_of(A));
    }

    void without_a_sound_server_the_speed_is_right_and_sound_starts_when_one_comes() {
        program_->sound.stop();
        const WindowId window = play_panel();
        QVERIFY(QTest::qWaitFor([&] { return std::abs(frames_a_second(window) - 59.73) < 1; }, 20'000));
        program_->sound.start();
        QVERIFY(Microphone(program_->sound).hears_tone(panel_pitch, 1));
    }

    void a_key_that_is_held_when_a_menu_opens_is_released() {
        const WindowId window = play_panel();
        desktop_->hold("Right");
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(Right));
        desktop_->tap("alt+h");
        desktop_->release("Right");
        desktop_->tap("Escape Escape");
        EVENTUALLY(desktop_->panel(window).showing && desktop_->panel(window).held == 0);
    }

    void a_bound_modifier_is_a_button_and_fires_nothing_data() {
        QTest::addColumn<QByteArray>("binding");
        QTest::addColumn<QByteArray>("modifier");
        QTest::addColumn<QByteArray>("key");
        QTest::addColumn<Button>("button");
        const auto row = [](const char* binding, const char* modifier, const char* key, Button button) {
            QTest::newRow(modifier) << QByteArray(binding) << QByteArray(modifier) << QByteArray(key)
                                    << button;
        };
        row("[player1]\nb=key:37", "Control_L", "w", Up);
        row("[player2]\nb=key:105", "Control_R", "r", Select);
        row("[player1]\nb=key:64", "Alt_L", "g", A);
        row("[player1]\nb=key:50\n[shortcuts]\nquit=Shift+W", "Shift_L", "w", Up);
        row("[player1]\nb=key:133\n[shortcuts]\nquit=Meta+T", "Super_L", "t", Start);
    }

    void a_bound_modifier_is_a_button_and_fires_nothing() {
        QFETCH(QByteArray, binding);
        QFETCH(QByteArray, modifier);
        QFETCH(QByteArray, key);
        QFETCH(Button, button);
        program_->write_settings(binding + '\n');
        const WindowId window = play_panel();
        // By itself, an Alt would hand the keys to the menu bar.
        desktop_->tap(modifier);
        desktop_->hold(modifier);
        desktop_->hold(key);
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(B) | mask_of(button));
        desktop_->release(modifier);
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(button));
    }

    void the_ctrl_that_is_not_bound_keeps_its_shortcuts() {
        program_->write_settings("[player1]\nb=key:37\n");
        play_panel();
        desktop_->tap("Control_L");
        desktop_->hold("Control_R");
        desktop_->hold("q");
        QCOMPARE(program_->process->exit_status(), 0);
    }

    void names_that_are_not_utf8_play_and_save_and_are_found_under_recent() {
        // QTemporaryDir can't see such files.
        const auto clean_up =
            qScopeGuard([this] { std::filesystem::remove_all(program_->home.path().toStdString()); });
        const std::filesystem::path folder = program_->file("d").toStdString() + "\xE9j\xE0";
        std::filesystem::create_directory(folder);
        write_panel_rom(folder / "caf\xE9.gb");
        write_panel_rom(folder / "th\xE9.gb");
        const auto start = [this](const QString& arguments) {
            program_->process = desktop_->start_by_shell(
                "cd " + program_->file("d?j?") + R"(; LANG=C exec "$0" )" + arguments, program_->home.path(),
                program_->sound.address());
        };
        const auto quit = [this] {
            program_->process->send_signal(SIGTERM);
            return program_->process->exit_status();
        };
        start("th?.gb --link caf?.gb");
        program_->playing("Player 2");
        QCOMPARE(quit(), 0);

        start("caf?.gb");
        WindowId window = program_->playing("caf");
        desktop_->tap("x");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));
        desktop_->tap("F2 z");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A) | mask_of(B));
        QCOMPARE(quit(), 0);
        QCOMPARE(saved_buttons(folder / "caf\xE9.sav"), mask_of(A) | mask_of(B));

        start("");
        desktop_->focus(desktop_->window("Dotwire"));
        desktop_->tap("alt+f r Return");
        window = program_->playing("caf");
        desktop_->tap("F3");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));
    }

    void a_game_opens_from_the_menu_and_a_bad_file_leaves_it_playing() {
        QFile(program_->file("empty.gb")).open(QIODevice::WriteOnly);
        const auto open = [this](const QString& name) {
            desktop_->tap("alt+f o");
            desktop_->focus(desktop_->window("Open a cartridge"));
            desktop_->type(program_->file(name));
            desktop_->tap("Return");
        };
        program_->start({});
        desktop_->focus(desktop_->window("Dotwire"));
        open("panel.gb");
        const WindowId window = program_->playing("panel.gb");

        open("empty.gb");
        desktop_->focus(desktop_->window("Problem"));
        desktop_->tap("Return");
        QCOMPARE(program_->playing("panel.gb"), window);
        desktop_->hold("x");
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(A));
        QVERIFY(program_->process->readAllStandardError().contains("empty.gb"));
    }

    void a_key_that_is_remapped_by_keyboard_alone_holds_after_a_restart() {
        play_panel();
        desktop_->tap("ctrl+comma");
        desktop_->focus(desktop_->window("Settings"));
        // Past the players and the four directions to A.
        desktop_->tap("Tab Tab Tab Tab Tab Tab Return k Escape");
        EVENTUALLY(desktop_->windows("Settings").empty());
        program_->process->send_signal(SIGTERM);
        QCOMPARE(program_->process->exit_status(), 0);

        const WindowId window = play_panel();
        desktop_->hold("x");
        desktop_->hold("z");
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(B));
        desktop_->hold("k");
        EVENTUALLY_EQUAL(desktop_->panel(window).held, mask_of(A) | mask_of(B));
    }

    void a_state_is_saved_and_loaded_and_time_is_rewound() {
        const WindowId window = play_panel();
        desktop_->tap("x");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));
        desktop_->tap("F2 z");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A) | mask_of(B));
        desktop_->tap("F3");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));

        desktop_->tap("Up");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A) | mask_of(Up));
        desktop_->hold("grave");
        EVENTUALLY_EQUAL(desktop_->panel(window).saved, mask_of(A));
    }

    void a_signal_quits_even_while_a_dialog_is_open() {
        play_panel();
        desktop_->tap("ctrl+o");
        desktop_->window("Open a cartridge");
        program_->process->send_signal(SIGTERM);
        QCOMPARE(program_->process->exit_status(), 0);
    }

    void wrong_usage_ends_with_status_2() {
        program_->start({"--link", "a.gb"});
        QCOMPARE(program_->process->exit_status(), 2);
    }
};

QTEST_GUILESS_MAIN(PlayingTest)
#include "playing_test.moc"
