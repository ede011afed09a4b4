#include "core/runtime/worker.h"

#include <QTemporaryDir>
#include <QTest>

#include "tests/support/panel.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::chrono_literals;
using enum Button;

namespace {

// QTRY_VERIFY would need an event loop, and Qt's threads upset ThreadSanitizer.
bool eventually(const std::function<bool()>& condition) {
    for (const auto deadline = HostClock::now() + 30s; HostClock::now() < deadline;) {
        if (condition()) {
            return true;
        }
        std::this_thread::sleep_for(2ms);
    }
    return false;
}

struct Window {
    Panel panel() {
        while (channels.video.pop(picture)) {
        }
        return read_panel(picture);
    }

    FrontendChannels channels;
    Picture picture{};
};

void resume(Worker& worker) {
    worker.post([](LiveSession& session) { session.set_pacing({}); });
}

Time time_in(Worker& worker) {
    return worker.call([](LiveSession& session) { return session.seated().session().now(); });
}

}  // namespace

class WorkerTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;

    std::filesystem::path file(const char* name) const { return folder_->filePath(name).toStdString(); }

    SeatedConsole console_for(Window& window) const {
        Notes notes;
        return switch_on(Cartridge(panel_rom()), {}, {file("panel.sav"), file("data")}, window.channels,
                         notes);
    }

private slots:
    void init() { folder_.emplace(); }

    void buttons_go_in_and_pictures_and_sound_come_out() {
        Window window;
        Worker worker(console_for(window));
        window.channels.sound.want_rate(nominal_sample_rate);
        resume(worker);
        window.channels.buttons.set(mask_of(Start));
        QVERIFY(eventually([&] { return window.panel().held == mask_of(Start); }));

        std::array<StereoSample, 256> room;
        QVERIFY(eventually([&] {
            return std::ranges::any_of(window.channels.sound.pop(room),
                                       [](auto sample) { return sample.left > 500; });
        }));
    }

    void the_worker_keeps_nothing_of_a_call_that_has_returned_or_thrown() {
        Window window;
        Worker worker(console_for(window));
        const auto token = std::make_shared<int>();
        struct Refusal : std::exception {
            explicit Refusal(std::shared_ptr<int> token) : held(std::move(token)) {}
            std::shared_ptr<int> held;
        };
        for (int round = 0; round < 500; ++round) {
            worker.call([token](LiveSession&) {});
            QCOMPARE(token.use_count(), 1);
            QVERIFY_THROWS_EXCEPTION(Refusal, worker.call([&](LiveSession&) { throw Refusal(token); }));
            QCOMPARE(token.use_count(), 1);
        }
    }

    void a_window_that_takes_nothing_holds_nothing_up() {
        Window window;
        Worker worker(console_for(window));
        window.channels.sound.want_rate(nominal_sample_rate);
        resume(worker);
        QVERIFY(eventually([&] { return time_in(worker) > dots_per_second; }));
    }

    void the_game_never_runs_ahead_of_the_clock_and_stands_still_while_paused() {
        Window window;
        const auto start = HostClock::now();
        Worker worker(console_for(window));
        resume(worker);
        QVERIFY(eventually([&] { return time_in(worker) > dots_per_second / 2; }));
        QVERIFY(HostClock::now() - start > 450ms);

        worker.post([](LiveSession& session) { session.set_paused(true); });
        const Time paused_at = time_in(worker);
        std::this_thread::sleep_for(100ms);
        QCOMPARE(time_in(worker), paused_at);
    }

    void the_save_reaches_the_disk_during_play() {
        Window window;
        Worker worker(console_for(window));
        resume(worker);
        window.channels.buttons.set(mask_of(A));
        QVERIFY(eventually([&] { return saved_buttons(file("panel.sav")) == mask_of(A); }));
    }

    void a_write_in_the_last_frame_is_saved() {
        Window window;
        {
            LiveSession session(console_for(window));
            for (int frame = 0; frame < 30; ++frame) {
                window.channels.buttons.set(frame == 29 ? mask_of(B) : 0);
                session.driver().run_slice({});
            }
        }
        QCOMPARE(saved_buttons(file("panel.sav")), mask_of(B));
    }

    void a_reset_keeps_the_save() {
        Window window;
        Worker worker(console_for(window));
        resume(worker);
        window.channels.buttons.set(mask_of(A));
        QVERIFY(eventually([&] { return window.panel().frames > 30; }));
        window.channels.buttons.set(0);
        worker.post([](LiveSession& session) { session.reset(0, {.model = Model::Dmg}); });
        QVERIFY(
            eventually([&] { return window.panel().showing && (window.picture[0][0] & shade_flag) != 0; }));
        QVERIFY(eventually([&] { return window.panel().saved == mask_of(A); }));
    }

    void a_running_console_moves_to_another_worker_and_talks_over_its_cable() {
        Window first;
        Window second;
        Worker staying(console_for(first));
        Worker leaving(console_for(second));
        resume(staying);
        resume(leaving);
        QVERIFY(eventually([&] { return second.panel().showing; }));

        SeatedConsole console = leaving.call([](LiveSession& session) { return session.detach(0); });
        staying.call([&](LiveSession& session) { session.attach(std::move(console)); });
        first.channels.buttons.set(mask_of(Select));
        second.channels.buttons.set(mask_of(Up));
        QVERIFY(eventually([&] { return first.panel().partner == mask_of(Up); }));
        QVERIFY(eventually([&] { return second.panel().partner == mask_of(Select); }));
        QVERIFY(first.channels.traffic && second.channels.traffic);

        staying.call([](LiveSession& session) { return session.detach(1); });
        QVERIFY(eventually([&] { return first.panel().partner == 0; }));
        QCOMPARE(saved_buttons(file("panel.player2.sav")), mask_of(Up));
    }

    void both_linked_consoles_show_every_picture() {
        std::array<Window, 2> windows;
        LiveSession session(console_for(windows[0]));
        session.attach(console_for(windows[1]));

        std::array<int, 2> frames{};
        for (int slice = 0; slice < 200; ++slice) {
            session.driver().run_slice({});
            for (std::size_t index = 0; index < 2; ++index) {
                const int before = std::exchange(frames[index], windows[index].panel().frames);
                QVERIFY(before == 0 || frames[index] - before <= 1);
            }
        }
        QVERIFY(frames[0] > 80 && frames[1] > 80);
    }

    void what_a_call_changes_is_in_the_status_when_it_returns() {
        Window window;
        Worker worker(console_for(window));
        SessionStatus status;
        for (const bool paused : {true, false, true}) {
            worker.call([=](LiveSession& session) { session.set_paused(paused); });
            QVERIFY(worker.take_status(status) && status.paused == paused);
            QVERIFY(!worker.take_status(status));
        }
    }

    void a_call_passes_on_what_its_command_throws() {
        Window window;
        Worker worker(console_for(window));
        QVERIFY_THROWS_EXCEPTION(std::out_of_range,
                                 worker.call([](LiveSession& session) { session.seated().seat(1); }));
    }
};

QTEST_APPLESS_MAIN(WorkerTest)
#include "worker_test.moc"
