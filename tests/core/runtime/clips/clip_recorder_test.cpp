#include "core/runtime/clips/clip_recorder.h"

#include <QTest>

#include "core/formats/screenshot.h"
#include "core/runtime/clips/clip_encoder.h"
#include "core/runtime/live_session.h"
#include "tests/support/clips.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

struct Recorded {
    FrontendChannels channels;
    std::optional<ClipEncoder> encoder;
    ClipRecorder recorder{channels.clips};
    ClipEncoder::Outcome outcome;
};

}  // namespace

class ClipRecorderTest : public QObject {
    Q_OBJECT

    Scratch folder_;
    std::optional<Recorded> own_;
    std::optional<FrontendChannels> partner_;
    std::optional<LiveSession> live_;

    static SeatedConsole seated(FrontendChannels& channels, const Bytes& rom = panel_rom()) {
        Notes notes;
        return switch_on(Cartridge(rom), {}, {}, channels, notes);
    }

    // No faster than the recorder takes them.
    void play(int slices, LiveSession* partner = nullptr) {
        for (int slice = 1; slice <= slices; ++slice) {
            for (LiveSession* live : {&*live_, partner}) {
                if (live != nullptr) {
                    live->serve_network(HostClock::now());
                    if (live->driver().running()) {
                        live->driver().run_slice(HostClock::now());
                    }
                }
            }
            if (slice % 50 == 0 || slice == slices) {
                own_->recorder.recent();
            }
        }
    }

    ClipEncoder* encode(Clip start = {}) {
        return &own_->encoder.emplace(
            folder_ / "clip.mp4", std::move(start),
            [](const Picture& picture, const Picture&, const Framing&) { return to_rgb(picture); },
            [this](const ClipEncoder::Outcome& outcome) { own_->outcome = outcome; });
    }

    PlayedClip finish() {
        own_->recorder.record(nullptr);
        own_->encoder.reset();
        return PlayedClip(folder_ / "clip.mp4");
    }

    void end_with_b(LiveSession* partner = nullptr) {
        play(30, partner);
        own_->channels.buttons.set(mask_of(Button::B));
        play(30, partner);
    }

    // The cartridge lowers its pitch as it begins to draw the picture that shows B.
    void verify_together(const PlayedClip& clip) {
        QVERIFY(!own_->outcome.failure);
        QCOMPARE(own_->outcome.left_out, 0);
        VERIFY_NEAR(clip.frames_of_sound() - 0.6, clip.frames(), 1.5);
        int first = clip.frames();
        while (first > 0 && clip.panel(first - 1).held == mask_of(Button::B)) {
            --first;
        }
        QVERIFY(first < clip.frames() - 3);
        VERIFY_NEAR(clip.pitch(first - 4, first - 2), panel_pitch, 4);
        VERIFY_NEAR(clip.pitch(first + 1, first + 3), panel_pitch_with_b, 4);
    }

private slots:
    void init() {
        live_.reset();
        own_.reset();
        own_.emplace();
        own_->channels.sound.want_rate(44'100);
        live_.emplace(seated(own_->channels)).set_pacing({});
        play(20);
    }

    void a_clip_has_each_frame_once_and_the_right_pitch_at_any_speed() {
        own_->recorder.record(encode());
        for (const double speed : {1.0, 0.25, 4.0, 16.0}) {
            live_->set_pacing({.speed = speed});
            play(30);
        }
        const PlayedClip clip = finish();
        QCOMPARE(clip.frames(), 120);
        for (int frame = 0; frame < 120; ++frame) {
            QCOMPARE(clip.panel(frame).frames, clip.panel(0).frames + frame);
        }
        VERIFY_NEAR(clip.pitch(1, 119), panel_pitch, 0.2);
    }

    void picture_and_sound_stay_together_through_resets_loads_rewinding_and_linking() {
        own_->recorder.record(encode());
        const Bytes state = live_->encode();
        for (int round = 0; round < 12; ++round) {
            live_->reset(0, {});
            play(round % 6);
            live_->load(state, {}, KeptOnLoad::Nothing);
            play(2);
            live_->attach(seated(partner_.emplace()));
            play(5);
            live_->detach(1);
            live_->set_pacing({.rewinding = true});
            play(2);
            live_->set_pacing({});
        }
        end_with_b();
        verify_together(finish());
    }

    void picture_and_sound_stay_together_while_the_lcd_goes_off_and_on() {
        // Switches the LCD over about twice in three frames.
        const Bytes program{0x01, 0x00, 0x0E, 0x0B, 0x78, 0xB1, 0x20, 0xFB,
                            0xF0, 0x40, 0xEE, 0x80, 0xE0, 0x40, 0x18, 0xF0};
        own_->recorder.record(encode());
        live_->replace(0, seated(own_->channels, make_rom({.program = program})));
        play(150);
        live_->replace(0, seated(own_->channels));
        end_with_b();
        verify_together(finish());
    }

    void picture_and_sound_stay_together_in_network_play() {
        LiveSession partner(seated(partner_.emplace()));
        own_->recorder.record(encode());
        const net::Address address = live_->start_network(net::Role::Host, {0x7F000001, 0}, "code");
        partner.start_network(net::Role::Guest, address, "code");
        QVERIFY(QTest::qWaitFor(
            [&] {
                live_->serve_network(HostClock::now());
                partner.serve_network(HostClock::now());
                // A match sets off half a round trip after it is made.
                return live_->match() != nullptr && partner.match() != nullptr && live_->driver().running() &&
                       partner.driver().running();
            },
            20'000));
        for (int round = 0; round < 20; ++round) {
            partner_->buttons.set(round % 2 == 0 ? mask_of(Button::Select) : mask_of(Button::A));
            play(3, &partner);
        }
        end_with_b(&partner);
        QVERIFY(live_->match() != nullptr);
        verify_together(finish());
    }

    void the_last_half_minute_is_there_unasked_whatever_rate_the_speakers_had() {
        for (const double speed : {1.0, 0.5, 2.0, 1.004}) {
            live_->set_pacing({.speed = speed});
            play(500);
        }
        end_with_b();
        encode(own_->recorder.recent());
        const PlayedClip clip = finish();
        VERIFY_NEAR(clip.frames(), 30 * frames_per_second, 1);
        QCOMPARE(clip.panel(clip.frames() - 1).frames,
                 read_panel(live_->seated().session().console(0).picture()).frames);
        QCOMPARE(clip.panel(clip.frames() - 1).frames - clip.panel(0).frames, clip.frames() - 1);
        VERIFY_NEAR(clip.pitch(1, 1700), panel_pitch, 0.2);
        verify_together(clip);
    }

    void pictures_of_noise_shorten_the_memory_and_a_stalled_ffmpeg_loses_frames_but_holds_nothing_up() {
        const std::filesystem::path go = folder_ / "go";
        const ReplacedFfmpeg stalled(folder_ / "bin", QByteArray("until [ -e ") + go.c_str() +
                                                          " ]; do sleep 0.1; done; cat >/dev/null");
        own_->recorder.record(encode());
        const Bytes bytes = noise(sizeof(Picture) + 1000);
        for (int frame = 0; frame < 700; ++frame) {
            Picture picture;
            std::memcpy(&picture, &bytes[frame], sizeof picture);
            own_->channels.clips.add_sound(std::vector<StereoSample>(804), nominal_sample_rate);
            own_->channels.clips.add_picture(picture);
            QVERIFY(own_->recorder.recent().bytes() <= ClipRecorder::most_recent_bytes);
        }
        folder_.write(go, "");
        own_->recorder.record(nullptr);
        own_->encoder.reset();
        QVERIFY(own_->outcome.left_out > 100);
    }

    void a_full_queue_drops_a_picture_with_its_sound() {
        ClipQueue queue;
        for (std::size_t frame = 0; frame < ClipQueue::most_frames + 3; ++frame) {
            queue.add_sound(std::vector<StereoSample>(100), nominal_sample_rate / 2.0);
            queue.add_picture({});
        }
        QCOMPARE(queue.take_dropped(), 3);
        while (queue.front() != nullptr) {
            QCOMPARE(queue.front()->length, 200);
            queue.pop();
        }
        queue.add_picture({});
        QVERIFY(queue.front()->sound.empty());
    }
};

QTEST_GUILESS_MAIN(ClipRecorderTest)
#include "clip_recorder_test.moc"
