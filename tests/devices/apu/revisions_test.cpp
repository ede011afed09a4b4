#include <QTest>

#include "tests/devices/apu/rig.h"

using namespace dotwire;

namespace {

// How many writes with the enable bit clear stop a wave with one count left, or 0 if none does.
int writes_that_stop_the_wave(Model model) {
    AudioRig rig(model);
    rig.write({{Nr30, 0x80}, {Nr31, 0xFF}, {Nr34, 0x80}});
    rig.now += 2 * Sequencer::half_period_dots + 100;
    for (int writes = 1; writes <= 3; ++writes) {
        rig.write(Nr34, 0);
        if (!rig.playing(3)) {
            return writes;
        }
    }
    return 0;
}

int dots_until_pcm_shows_a_pulse(Model model) {
    AudioRig rig(model);
    rig.write({{Nr12, 0xF0}, {Nr13, 0xF0}, {Nr14, 0x87}});
    return rig.dots_until_change(Pcm12);
}

}  // namespace

class RevisionsTest : public QObject {
    Q_OBJECT

private slots:
    void up_to_cgb_b_any_write_to_nrx4_can_clock_the_length() {
        QCOMPARE(writes_that_stop_the_wave(Model::Cgb0), 1);
        QCOMPARE(writes_that_stop_the_wave(Model::CgbB), 2);
        QCOMPARE(writes_that_stop_the_wave(Model::CgbC), 0);
    }

    void up_to_cgb_c_pcm12_shows_a_rising_step_a_cycle_late() {
        QCOMPARE(dots_until_pcm_shows_a_pulse(Model::CgbC), dots_until_pcm_shows_a_pulse(Model::CgbD) + 4);
    }

    void an_advance_shuts_wave_ram_while_the_channel_plays() {
        AudioRig rig(Model::Agb);
        rig.write({{WaveRam, 0x12}, {Nr30, 0x80}, {Nr34, 0x80}, {WaveRam, 0x34}});
        QCOMPARE(rig.read(WaveRam), 0xFF);
        rig.write(Nr30, 0);
        QCOMPARE(rig.read(WaveRam), 0x12);
    }
};

QTEST_APPLESS_MAIN(RevisionsTest)
#include "revisions_test.moc"
