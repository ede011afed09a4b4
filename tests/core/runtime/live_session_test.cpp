#include "core/runtime/live_session.h"

#include <QTest>

#include "core/formats/battery/save_layout.h"
#include "core/formats/state/state_file.h"
#include "core/runtime/debug_request.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class LiveSessionTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;
    std::optional<std::array<FrontendChannels, 2>> channels_;
    std::optional<LiveSession> live_;

    FrontendChannels& channels(std::size_t index = 0) { return (*channels_)[index]; }
    Console& console(std::size_t index = 0) { return live_->seated().session().console(index); }
    Panel panel(std::size_t index = 0) { return read_panel(console(index).picture()); }

    SeatedConsole seated(const Bytes& rom, std::size_t index = 0) {
        Notes notes;
        return switch_on(Cartridge(rom), {}, {*folder_ / "game.sav", *folder_ / "data"}, channels(index),
                         notes);
    }

    void start(const Bytes& rom) {
        live_.reset();
        live_.emplace(seated(rom));
    }

    void play(int slices) {
        while (slices-- > 0) {
            live_->driver().run_slice({});
        }
    }

    void tap(Button button) {
        channels().buttons.set(mask_of(button));
        play(5);
        channels().buttons.set(0);
        play(5);
    }

    void debug(const char* command) {
        live_->debug({{}, DebugRequest::Execute{command, DebugRequest::Echo::Errors}});
        live_->follow_commands();
    }

    bool is_among_older_saves(int buttons) {
        return std::ranges::count(BatteryStore(*folder_ / "game.sav", *folder_ / "data").older_saves(),
                                  buttons, saved_buttons) > 0;
    }

    // The loudest sample of the next frames.
    int loudness() {
        channels().sound.want_rate(nominal_sample_rate);
        play(60);
        channels().sound.keep_newest(0);
        play(2);
        std::vector<StereoSample> room(nominal_sample_rate);
        return std::ranges::max(channels().sound.pop(room), {}, &StereoSample::left).left;
    }

private slots:
    void init() {
        live_.reset();
        folder_.emplace();
        channels_.emplace();
        start(panel_rom());
        play(20);
    }

    void rewind_takes_both_linked_consoles_back_to_states_that_they_had() {
        live_->attach(seated(panel_rom(), 1));
        tap(Select);
        std::map<Time, std::pair<u64, u64>> history;
        for (int slice = 0; slice < 80; ++slice) {
            play(1);
            history[live_->seated().session().now()] = {console(0).state_hash(), console(1).state_hash()};
        }
        const int frames = panel(1).frames;
        live_->set_pacing({.rewinding = true});
        play(6);
        QVERIFY(panel(1).frames <= frames - 16);
        QVERIFY(history.at(live_->seated().session().now()) ==
                std::pair(console(0).state_hash(), console(1).state_hash()));

        play(100);
        QCOMPARE(channels().notes.size_approx(), 1);
        live_->set_pacing({});
        channels(1).buttons.set(mask_of(B));
        play(20);
        QCOMPARE(panel(1).held, mask_of(B));
    }

    void frame_advance_runs_one_frame_alone_and_linked() {
        for (int round = 0; round < 2; ++round) {
            const int before = panel().frames;
            live_->advance_frame();
            QCOMPARE(panel().frames, before + 1);
            if (round == 0) {
                live_->attach(seated(panel_rom(), 1));
                play(40);
            }
        }
    }

    void turbo_presses_fifteen_times_in_sixty_frames() {
        channels().turbo = mask_of(A);
        play(4);
        int presses = 0;
        for (int frame = 0; frame < 60; ++frame) {
            const Buttons before = panel().held;
            play(1);
            presses += panel().held > before ? 1 : 0;
        }
        QCOMPARE(presses, 15);
    }

    void a_load_first_keeps_the_battery_save_that_it_replaces() {
        const Bytes state = encode_state(live_->seated().session(), 0);
        tap(A);
        live_->load(state, "state", KeptOnLoad::Nothing);
        live_.reset();
        QCOMPARE(saved_buttons(*folder_ / "game.sav"), 0);
        QVERIFY(is_among_older_saves(mask_of(A)));
    }

    void rewinding_past_a_save_keeps_a_copy_and_rewinding_short_of_one_keeps_none() {
        tap(A);
        play(40);
        const auto rewind = [&](int steps) {
            live_->set_pacing({.rewinding = true});
            play(steps / 2);
            live_->set_paused(true);
            play(steps / 2);
            live_->set_pacing({});
            play(1);
        };
        rewind(4);
        tap(B);
        rewind(40);
        live_.reset();
        QCOMPARE(saved_buttons(*folder_ / "game.sav"), 0);
        QVERIFY(is_among_older_saves(mask_of(A) | mask_of(B)));
        QVERIFY(!is_among_older_saves(mask_of(A)));
    }

    void a_debugger_that_steps_back_past_a_save_keeps_a_copy() {
        debug("continue");
        tap(A);
        debug("reverse-continue");
        live_.reset();
        QCOMPARE(saved_buttons(*folder_ / "game.sav"), 0);
        QVERIFY(is_among_older_saves(mask_of(A)));
    }

    void frame_advance_stops_at_a_breakpoint_and_else_at_the_next_picture() {
        live_->set_paused(true);
        debug("break $0040");
        for (int round = 0; round < 3 && console().registers().pc != 0x0040; ++round) {
            live_->advance_frame();
        }
        QCOMPARE(console().registers().pc, 0x0040);
        debug("delete 1");
        const int before = panel().frames;
        live_->advance_frame();
        QVERIFY(live_->status().paused);
        QCOMPARE(panel().frames, before + 1);
    }

    void a_press_of_one_frame_advance_lasts_one_frame() {
        live_->set_paused(true);
        live_->record_buttons({*folder_ / "buttons.txt"});
        channels().buttons.set(mask_of(A));
        live_->advance_frame();
        channels().buttons.set(0);
        for (int frame = 0; frame < 3; ++frame) {
            live_->advance_frame();
        }
        live_.reset();
        const InputScript script = InputScript::read(*folder_ / "buttons.txt");
        int frames_held = 0;
        for (i64 frame = 0; frame < 40; ++frame) {
            frames_held += script.held_at(frame) == mask_of(A) ? 1 : 0;
        }
        QCOMPARE(frames_held, 1);
    }

    void the_serial_log_holds_what_was_sent_through_a_debugger_and_a_rewind() {
        // From then on the panel sends a byte in each frame.
        tap(Select);
        const auto unsent = [&] { return panel().frames - std::ssize(console().serial_output()); };
        const auto at_first = unsent();
        play(20);
        debug("continue");
        QCOMPARE(unsent(), at_first);
        live_->set_pacing({.rewinding = true});
        play(3);
        QCOMPARE(unsent(), at_first);
    }

    void resuming_leaves_the_cartridge_clock_where_it_is() {
        start(make_rom({.type = 0x10, .ram_code = 2}));
        const Bytes state = encode_state(live_->seated().session(), 0);
        play(200);
        live_->load(state, "state", KeptOnLoad::Clock);
        QCOMPARE(console().now(), 0);
        std::vector<u8> save;
        encode_battery_save(console().cartridge(), 0, save);
        constexpr std::size_t seconds_in_footer = 0x2000;
        QCOMPARE(save.at(seconds_in_footer), 3);
    }

    void recorded_buttons_replay_to_the_same_state() {
        const Bytes start = live_->record_buttons({*folder_ / "buttons.txt"});
        channels().turbo = mask_of(B);
        tap(A);
        tap(Left);
        const Time end = console().now();
        const u64 hash = console().state_hash();
        live_.reset();

        Session replay(std::make_unique<Console>(Cartridge(panel_rom()), ConsoleOptions()));
        load_state(replay, start, "start");
        const InputScript script = InputScript::read(*folder_ / "buttons.txt");
        QVERIFY(script.changes().size() > 4);
        while (replay.now() < end) {
            replay.console(0).set_buttons(script.held_at(replay.frames()));
            replay.run_until(std::min(end, (replay.frames() + 1) * dots_per_frame));
        }
        QCOMPARE(replay.console(0).state_hash(), hash);
    }

    void recorded_sound_has_the_nominal_rate_whatever_the_speakers_want() {
        channels().sound.want_rate(nominal_sample_rate);
        live_->set_pacing({.speed = 4});
        live_->record_sound(0, std::make_shared<WavWriter>(*folder_ / "sound.wav"));
        play(90);
        live_.reset();
        constexpr double expected = 90.0 * dots_per_frame / dots_per_second * nominal_sample_rate;
        const auto recorded = static_cast<double>(folder_->read("sound.wav").size()) / sizeof(StereoSample);
        QVERIFY(std::abs(recorded - expected) < 50);
        QVERIFY(std::abs(static_cast<double>(channels().sound.size()) - expected / 4) < 50);
    }

    void a_recording_that_fills_the_disk_ends_and_says_so() {
        live_->record_sound(0, std::make_shared<WavWriter>(*folder_ / "sound.wav"));
        const NoRoomOnDisk full;
        play(70);
        live_.reset();
        QVERIFY(channels().recording_troubles.peek() != nullptr);
        VERIFY_SAYS(joined({*channels().recording_troubles.peek()}), "sound.wav");
    }

    void a_channel_that_is_switched_off_is_silent() {
        channels().audible_channels = 0b0010;
        QVERIFY(loudness() > 1000);
        channels().audible_channels = 0b1101;
        QVERIFY(loudness() < 50);
    }

    void cheats_act_on_rom_and_ram_and_outlast_a_reset() {
        start(make_rom());
        live_->set_cheats(0, ActiveCheats(std::vector<Cheat>{{"014200C1+5A2-00F", ""}}));
        live_->reset(0, {});
        play(1);
        QCOMPARE(console().peek(0xC100), 0x42);
        QCOMPARE(console().peek(0x0200), 0x5A);
    }

    void the_motor_and_the_tilt_sensor_reach_the_port() {
        // ld a,8; ld [$4000],a
        start(make_rom({.type = 0x1C, .program = {0x3E, 0x08, 0xEA, 0x00, 0x40, 0x18, 0xFE}}));
        QCOMPARE(channels().rumble.load(), 0.0F);
        play(3);
        QCOMPARE(channels().rumble.load(), 1.0F);

        // On for 6 machine cycles of 24: ld a,8; ld [$4000],a; ld a,0; ld [$4000],a; 9 x nop; jr back
        start(make_rom(
            {.type = 0x1C, .program = {0x3E, 0x08, 0xEA, 0x00, 0x40, 0x3E, 0x00, 0xEA, 0x00, 0x40, 0,
                                       0,    0,    0,    0,    0,    0,    0,    0,    0x18, 0xEB}}));
        play(3);
        QVERIFY(std::abs(channels().rumble - 0.25F) < 0.01F);

        start(make_rom({.type = 0x22}));
        channels().tilt_right = 0.5F;
        play(1);
        const u64 hash = console().state_hash();
        console().cartridge().mapper<Mbc7>()->set_tilt({full_tilt / 2, 0});
        QCOMPARE(console().state_hash(), hash);
    }
};

QTEST_APPLESS_MAIN(LiveSessionTest)
#include "live_session_test.moc"
