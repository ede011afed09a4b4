#include <QTest>

#include "tests/devices/apu/rig.h"

using namespace dotwire;

class ChannelsTest : public QObject {
    Q_OBJECT

    static constexpr int sequencer_dots = 8192;

    static void fill_wave_ram(AudioRig& rig) {
        for (int offset = 0; offset < 16; ++offset) {
            rig.write(WaveRam + offset, offset * 0x11);
        }
    }

private slots:
    void the_boot_rom_leaves_channel_1_on_and_silent() {
        const Divider divider;
        StepBuffer output(traits_of(Model::Dmg).high_pass_shift);
        Apu apu(traits_of(Model::Dmg), divider, output);
        apu.boot();
        constexpr std::array<u8, 24> registers{0x80, 0xBF, 0xF3, 0xFF, 0xBF, 0xFF, 0x3F, 0x00,
                                               0xFF, 0xBF, 0x7F, 0xFF, 0x9F, 0xFF, 0xBF, 0xFF,
                                               0xFF, 0x00, 0x00, 0xBF, 0x77, 0xF3, 0xF1, 0xFF};
        for (std::size_t index = 0; index < registers.size(); ++index) {
            QCOMPARE(apu.read(0, static_cast<u16>(0xFF10 + index)), registers[index]);
        }
        apu.catch_up(4 * dots_per_frame);
        const std::span<const StereoSample> sound = output.take();
        QCOMPARE(std::ranges::count(sound, StereoSample{}), 3214);
    }

    void switching_off_clears_and_locks_the_registers_but_not_wave_ram() {
        AudioRig rig;
        rig.write({{WaveRam, 0x5A}, {Nr22, 0xF0}, {Nr24, 0x80}, {Nr52, 0}, {Nr12, 0xF0}});
        QCOMPARE(rig.read(Nr52), 0x70);
        QCOMPARE(rig.read(Nr12) | rig.read(Nr22) | rig.read(Nr50), 0);
        QCOMPARE(rig.read(WaveRam), 0x5A);
    }

    void only_a_dmg_loads_a_length_timer_while_off() {
        for (const auto& [model, length] : {std::pair{Model::Dmg, 2}, std::pair{Model::CgbE, 64}}) {
            AudioRig rig(model);
            rig.write({{Nr52, 0}, {Nr21, 0x3E}, {Nr52, 0x80}, {Nr22, 0xF0}, {Nr24, 0xC0}});
            rig.now += 4;
            QCOMPARE(rig.dots_until_change(Nr52, 2'000'000), (2 * length - 1) * sequencer_dots - 4);
        }
    }

    void enabling_a_length_timer_while_its_clock_is_high_counts_once() {
        AudioRig rig;
        rig.write({{Nr21, 0x3F}, {Nr22, 0xF0}, {Nr24, 0x80}});
        rig.now = sequencer_dots;
        QVERIFY(rig.playing(2));
        rig.write(Nr24, 0x40);
        QVERIFY(!rig.playing(2));
    }

    void resetting_the_divider_clocks_the_sequencer_if_its_bit_is_high() {
        for (const Time when : {4092, 4096}) {
            AudioRig rig;
            rig.write({{Nr21, 0x3F}, {Nr22, 0xF0}, {Nr24, 0xC0}});
            rig.now = when;
            rig.reset_divider();
            QCOMPARE(rig.playing(2), when < 4096);
        }
    }

    void switched_on_while_the_divider_bit_is_high_the_sequencer_ignores_a_fall() {
        AudioRig rig;
        rig.write(Nr52, 0);
        rig.now = 4092;
        rig.write({{Nr52, 0x80}, {Nr21, 0x3E}, {Nr22, 0xF0}, {Nr24, 0xC0}});
        rig.now += 4;
        QCOMPARE(rig.dots_until_change(Nr52), 2 * sequencer_dots - 4096);
    }

    void a_switch_to_double_speed_shows_length_timers_a_cycle_late() {
        AudioRig rig;
        rig.write({{Nr21, 0x3F}, {Nr22, 0xF0}, {Nr24, 0xC0}});
        rig.now = 100;
        rig.apu.before_speed_switch(96, rig.now);
        rig.divider.switch_speed(rig.now);
        QCOMPARE(rig.dots_until_change(Nr52), sequencer_dots + 2);
    }

    void nothing_moves_in_stop_mode() {
        AudioRig rig;
        rig.write({{Nr21, 0x3F}, {Nr22, 0xF0}, {Nr24, 0xC0}});
        rig.apu.set_stopped(100, true);
        rig.now = 1'000'000;
        rig.apu.set_stopped(rig.now, false);
        rig.divider.reset(rig.now);
        QCOMPARE(rig.dots_until_change(Nr52), sequencer_dots);
    }

    void a_pulse_is_high_for_its_duty_cycle() {
        constexpr int step_dots = 64;
        for (const auto& [duty, steps] : {std::pair{0, 1}, {1, 2}, {2, 4}, {3, 6}}) {
            AudioRig rig;
            rig.write({{Nr11, duty << 6}, {Nr12, 0xA0}, {Nr13, 0xF0}, {Nr14, 0x87}});
            rig.dots_until_change(Pcm12);
            QCOMPARE(rig.read(Pcm12), 0x0A);
            QCOMPARE(rig.dots_until_change(Pcm12), steps * step_dots);
            QCOMPARE(rig.dots_until_change(Pcm12), (8 - steps) * step_dots);
        }
    }

    void a_pulse_starts_two_cycles_after_a_trigger_and_restarts_after_one() {
        AudioRig rig;
        rig.write({{Nr11, 0xC0}, {Nr12, 0xA0}, {Nr13, 0xF0}, {Nr14, 0x87}});
        QCOMPARE(rig.dots_until_change(Pcm12), 64 + 8);
        rig.write(Nr14, 0x87);
        QCOMPARE(rig.dots_until_change(Pcm12), 6 * 64 + 4);
    }

    void an_envelope_steps_at_64_hz_and_stops_at_its_limit() {
        AudioRig rig;
        rig.write({{Nr11, 0xC0}, {Nr12, 0xD9}, {Nr13, 0x00}, {Nr14, 0x80}});
        // This period makes a waveform as long as an envelope step, and it is high half way through.
        const auto volume_at = [&rig](Time when) {
            rig.now = when;
            return rig.read(Pcm12);
        };
        constexpr int cycle_dots = 8 * sequencer_dots;
        QCOMPARE(volume_at(cycle_dots / 2), 13);
        QCOMPARE(volume_at(cycle_dots + cycle_dots / 2), 14);
        QCOMPARE(volume_at(2 * cycle_dots + cycle_dots / 2), 15);
        QCOMPARE(volume_at(9 * cycle_dots + cycle_dots / 2), 15);
    }

    void writing_nrx2_while_playing_changes_the_volume() {
        for (const auto& [before, after, volume] : std::initializer_list<std::array<int, 3>>{
                 {0xA8, 0xA8, 11}, {0xA0, 0xA2, 9}, {0xA0, 0xA8, 5}, {0xA8, 0xA0, 6}, {0xA7, 0xAF, 4}}) {
            AudioRig rig;
            rig.write({{Nr11, 0xC0}, {Nr12, before}, {Nr13, 0x00}, {Nr14, 0x87}});
            rig.dots_until_change(Pcm12);
            rig.write(Nr12, after);
            QCOMPARE(rig.read(Pcm12), volume);
        }
    }

    void a_trigger_finds_a_sweep_overflow_one_cycle_later_for_each_shift() {
        for (int step = 1; step < 8; ++step) {
            AudioRig rig;
            rig.write({{Nr10, step}, {Nr12, 0xF0}, {Nr13, 0xFF}, {Nr14, 0x87}});
            rig.now += 4;
            QCOMPARE(rig.dots_until_change(Nr52), 8 + 4 * step);
        }
    }

    void a_sweep_stops_the_channel_when_the_next_period_would_overflow() {
        AudioRig rig;
        // 0x300, 0x480, 0x6C0, and 0xA20 is too much.
        rig.write({{Nr10, 0x11}, {Nr12, 0xF0}, {Nr13, 0x00}, {Nr14, 0x83}});
        rig.now += 4;
        QCOMPARE(rig.dots_until_change(Nr52), 7 * sequencer_dots + 4);
    }

    void turning_a_falling_sweep_round_stops_the_channel() {
        AudioRig rig;
        rig.write({{Nr10, 0x19}, {Nr12, 0xF0}, {Nr14, 0x84}});
        rig.now += 100;
        QVERIFY(rig.playing(1));
        rig.write(Nr10, 0x11);
        QVERIFY(!rig.playing(1));
    }

    void the_wave_plays_from_its_second_sample_at_the_chosen_level() {
        AudioRig rig(Model::CgbE, true);
        rig.write({{WaveRam, 0xFC}, {Nr30, 0x80}, {Nr32, 0x40}, {Nr33, 0xF0}, {Nr34, 0x87}});
        QCOMPARE(rig.dots_until_change(Pcm34), 32 + 6);
        QCOMPARE(rig.read(Pcm34), 0xC / 2);
    }

    void a_dmg_opens_wave_ram_only_as_the_channel_reads_it() {
        AudioRig rig(Model::Dmg);
        fill_wave_ram(rig);
        rig.write({{Nr30, 0x80}, {Nr33, 0xF9}, {Nr34, 0x87}});
        rig.now = 3 * 14 + 6;
        QCOMPARE(rig.read(WaveRam + 9), 0x11);
        rig.now += 4;
        QCOMPARE(rig.read(WaveRam + 9), 0xFF);
    }

    void a_trigger_during_a_fetch_corrupts_wave_ram_only_on_a_dmg() {
        for (const auto& [model, byte] : {std::pair{Model::Dmg, 0x55}, std::pair{Model::CgbE, 0x11}}) {
            AudioRig rig(model);
            fill_wave_ram(rig);
            rig.write({{Nr30, 0x80}, {Nr33, 0xF8}, {Nr34, 0x87}});
            rig.now = 9 * 16 + 4;
            rig.write({{Nr34, 0x87}, {Nr30, 0}});
            QCOMPARE(rig.read(WaveRam + 1), byte);
        }
    }

    void stopping_the_wave_during_a_fetch_takes_the_byte_at_the_cpus_address() {
        AudioRig rig;
        fill_wave_ram(rig);
        rig.write({{Nr30, 0x80}, {Nr32, 0x20}, {Nr33, 0xFF}, {Nr34, 0x87}});
        rig.now = 40;
        rig.apu.write(rig.now, 0xFF1A, 0, 0x015D);
        rig.write({{Nr30, 0x80}, {Nr34, 0x80}});
        QCOMPARE(rig.read(Pcm34), 0xD);
    }

    void noise_first_goes_high_when_the_feedback_reaches_bit_0() {
        for (const auto& [nr43, steps] : {std::pair{0x22, 15}, std::pair{0x2A, 7}}) {
            AudioRig rig;
            rig.write({{Nr42, 0xF0}, {Nr43, nr43}, {Nr44, 0x80}});
            QCOMPARE(rig.dots_until_change(Pcm34), steps * 128 - 64 + 4);
        }
    }

    void noise_with_a_shift_of_14_is_never_clocked() {
        AudioRig rig;
        rig.write({{Nr42, 0xF0}, {Nr43, 0xE8}, {Nr44, 0x80}});
        QCOMPARE(rig.dots_until_change(Pcm34, 2'000'000), -1);
    }

    void leaping_gives_what_single_steps_of_the_shift_register_give() {
        for (const bool short_mode : {false, true}) {
            for (const unsigned start : {0x0000U, 0x1234U, 0x7F80U, 0x007FU, 0x7FFFU}) {
                unsigned lfsr = start;
                for (unsigned steps = 0; steps < 40'000; ++steps) {
                    QCOMPARE(step_lfsr(start, steps, short_mode), lfsr);
                    const unsigned taps = short_mode ? 0x4040 : 0x4000;
                    lfsr = bit(lfsr, 0) == bit(lfsr, 1) ? (lfsr >> 1) | taps : (lfsr >> 1) & ~taps;
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(ChannelsTest)
#include "channels_test.moc"
