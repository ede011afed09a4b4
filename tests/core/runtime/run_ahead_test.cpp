#include <QTest>
#include <random>

#include "core/runtime/live_session.h"
#include "tests/support/panel.h"
#include "tests/support/random_program.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// A session with all that comes out of it.
struct Played {
    Played(const Bytes& rom, Model model, std::size_t consoles, int frames_ahead)
        : live(seated(rom, model, 0)) {
        if (consoles > 1) {
            live.attach(seated(rom, model, 1));
        }
        live.set_pacing({.frames_ahead = frames_ahead});
    }

    SeatedConsole seated(const Bytes& rom, Model model, std::size_t index) {
        Notes notes;
        channels[index].sound.want_rate(nominal_sample_rate);
        return switch_on(Cartridge(rom), {.model = model}, {folder / "game.sav", folder / "data"},
                         channels[index], notes);
    }

    void run_slice() {
        now += BatteryKeeper::check_interval;
        live.driver().run_slice(now);
        for (std::size_t index = 0; index < channels.size(); ++index) {
            std::array<StereoSample, 2000> room;
            std::ranges::copy(channels[index].sound.pop(room), std::back_inserter(sound[index]));
            for (Picture picture; channels[index].video.pop(picture);) {
                pictures[index].push_back(picture);
            }
        }
    }

    Session& session() { return live.seated().session(); }

    Scratch folder;
    std::array<FrontendChannels, 2> channels;
    LiveSession live;
    HostClock::time_point now;
    std::array<std::vector<StereoSample>, 2> sound;
    std::array<std::vector<Picture>, 2> pictures;
};

}  // namespace

class RunAheadTest : public QObject {
    Q_OBJECT

private slots:
    void it_changes_no_state_sound_or_serial_output() {
        for (unsigned seed = 1; seed <= 12; ++seed) {
            const Model model = models[seed % models.size()].model;
            const Bytes rom =
                seed % 4 == 0 ? panel_rom() : random_program(seed, traits_of(model).has_cgb_mode);
            const std::size_t consoles = 1 + seed / 2 % 2;
            Played plain(rom, model, consoles, 0);
            Played ahead(rom, model, consoles, static_cast<int>(1 + seed / 4 % 3));
            std::mt19937 random(seed);
            for (int slice = 0; slice < 40; ++slice) {
                const auto held = static_cast<Buttons>(random());
                for (Played* each : {&plain, &ahead}) {
                    each->channels[slice % 2].buttons.set(held);
                    each->run_slice();
                }
            }
            QCOMPARE(hashes_of(ahead.session()), hashes_of(plain.session()));
            QCOMPARE(ahead.session().console(0).serial_output(), plain.session().console(0).serial_output());
            QVERIFY(!plain.sound[0].empty() && ahead.sound == plain.sound);
        }
    }

    void each_picture_is_the_one_that_comes_so_many_frames_later() {
        for (const std::size_t consoles : {1, 2}) {
            for (int frames = 1; frames <= 3; ++frames) {
                Played plain(panel_rom(), Model::Dmg, consoles, 0);
                Played ahead(panel_rom(), Model::Dmg, consoles, frames);
                for (int slice = 0; slice < 60; ++slice) {
                    plain.run_slice();
                    ahead.run_slice();
                }
                for (std::size_t index = 0; index < consoles; ++index) {
                    QCOMPARE(ahead.pictures[index].size(), plain.pictures[index].size());
                    QVERIFY(read_panel(ahead.pictures[index][20]).showing);
                    QVERIFY(std::equal(plain.pictures[index].begin() + frames, plain.pictures[index].end(),
                                       ahead.pictures[index].begin()));
                }
            }
        }
    }

    void a_save_that_is_only_seen_ahead_is_never_written() {
        Played ahead(panel_rom(), Model::Dmg, 1, 3);
        const auto shown = [&] { return read_panel(ahead.pictures[0].back()); };
        const auto real = [&] { return read_panel(ahead.session().console(0).picture()); };
        for (int slice = 0; slice < 20; ++slice) {
            ahead.run_slice();
        }
        // It comes after the panel has looked at its buttons for this frame.
        ahead.live.seated().seat(0).begin_slice(Taps::OneFrame, 1);
        ahead.session().run_until(ahead.session().now() + dots_per_frame / 2);
        ahead.session().apply({Input{mask_of(Button::A)}});
        ahead.run_slice();
        QCOMPARE(shown().saved, mask_of(Button::A));
        for (int slice = 0; slice < 5; ++slice) {
            ahead.run_slice();
        }
        QCOMPARE(real().saved, 0);
        ahead.live.close_game(0);
        QVERIFY(!file_exists(ahead.folder / "game.sav"));
    }
};

QTEST_APPLESS_MAIN(RunAheadTest)
#include "run_ahead_test.moc"
