// What a Pocket Camera sees, as an input of a live session.

#include "tests/support/camera.h"

#include <QTest>

#include "core/formats/state/state_file.h"
#include "core/runtime/debug_request.h"
#include "core/runtime/live_session.h"
#include "tests/support/net/relay.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

class CameraInputTest : public QObject {
    Q_OBJECT

    std::optional<FrontendChannels> channels_;
    std::optional<LiveSession> live_;

    Session& session() { return live_->seated().session(); }
    int shade() { return captured_shade(session().console(0).cartridge()); }

    // For long enough that a capture starts.
    void show(u8 light) {
        channels_->scenes.push(even_scene(light));
        for (int slice = 0; slice < 5; ++slice) {
            live_->driver().run_slice({});
        }
    }

    // What the state alone makes of the next capture.
    static int shade_after(const Bytes& state) {
        const auto other = session_of(camera_rom(), {Model::CgbE});
        load_state(*other, state, "state");
        run_frames(*other, 5);
        return captured_shade(other->console(0).cartridge());
    }

    void debug(const char* command) {
        live_->debug({{}, DebugRequest::Execute{command, DebugRequest::Echo::Errors}});
        live_->follow_commands();
        for (int slice = 0; slice < 3 && live_->driver().running(); ++slice) {
            live_->driver().run_slice({});
        }
    }

private slots:
    void init() {
        Notes notes;
        live_.reset();
        live_.emplace(switch_on(Cartridge(camera_rom()), {}, {}, channels_.emplace(), notes));
        live_->set_pacing({});
    }

    void the_last_scene_is_seen_also_after_a_reset() {
        channels_->scenes.push(even_scene(0));
        show(0xFF);
        QCOMPARE(shade(), 0);
        live_->reset(0, {});
        live_->driver().run_slice({});
        QCOMPARE(shade(), 0);
    }

    void a_state_holds_the_scene() {
        show(0x90);
        QCOMPARE(shade_after(live_->encode()), 1);
    }

    void running_ahead_leaves_no_trace() {
        const auto hash_with = [this](int frames_ahead) {
            init();
            Pacing pacing;
            pacing.frames_ahead = frames_ahead;
            live_->set_pacing(pacing);
            show(0x90);
            show(0);
            return session().console(0).state_hash();
        };
        QCOMPARE(hash_with(3), hash_with(0));
    }

    void the_debugger_steps_back_over_what_was_seen_then() {
        debug("continue");
        show(0xFF);
        show(0);
        debug("pause");
        debug("step");
        const u64 hash = session().console(0).state_hash();
        debug("step");
        channels_->scenes.push(even_scene(0x90));
        QVERIFY(session().console(0).state_hash() != hash);
        debug("reverse-step");
        QCOMPARE(session().console(0).state_hash(), hash);
    }

    void a_recording_of_buttons_keeps_the_scene_of_its_start() {
        const Scratch folder;
        show(0x90);
        const Bytes start = live_->record_buttons({folder / "buttons.txt"});
        show(0);
        QCOMPARE(shade(), shade_after(start));
        live_->stop_recording_buttons();
        show(0);
        QCOMPARE(shade(), 3);
        live_.reset();
    }

    void the_network_gets_the_test_card_and_the_player_is_told() {
        constexpr int shade_of_test_card = 2;
        show(0xFF);
        live_->start_network(net::Role::Host, {loopback, 0}, "code");
        QCOMPARE(shade_after(live_->encode()), shade_of_test_card);
        VERIFY_SAYS(joined({*channels_->notes.peek()}), "sees the test card");
        show(0xFF);
        QCOMPARE(shade(), shade_of_test_card);
        live_->leave_network();
        show(0xFF);
        QCOMPARE(shade(), 0);
    }
};

QTEST_APPLESS_MAIN(CameraInputTest)
#include "camera_test.moc"
