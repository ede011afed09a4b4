#include <QTest>
#include <algorithm>
#include <cmath>
#include <complex>
#include <numbers>

#include "tests/devices/apu/rig.h"

using namespace dotwire;

namespace {

using Sound = std::vector<StereoSample>;

// The amplitude of the left side at `hertz`, under a Hann window.
double amplitude_at(const Sound& sound, double hertz, double rate = nominal_sample_rate) {
    constexpr double turn = 2 * std::numbers::pi;
    const auto size = static_cast<double>(sound.size());
    std::complex<double> sum;
    for (std::size_t index = 0; index < sound.size(); ++index) {
        const auto at = static_cast<double>(index);
        sum +=
            sound[index].left * (1 - std::cos(turn * at / size)) * std::polar(1.0, turn * hertz * at / rate);
    }
    return 2 * std::abs(sum) / size;
}

double power_between(const Sound& sound, int lowest_hertz, int highest_hertz) {
    double power = 0;
    for (int hertz = lowest_hertz; hertz < highest_hertz; hertz += 20) {
        power += std::pow(amplitude_at(sound, hertz), 2);
    }
    return power;
}

int peak(const Sound& sound, i16 StereoSample::*side = &StereoSample::left) {
    int highest = 0;
    for (const StereoSample& sample : sound) {
        highest = std::max(highest, std::abs(sample.*side));
    }
    return highest;
}

// Starts a square wave of 131072 / `divisor` Hz, and lets the high-pass filter settle.
void play_square(AudioRig& rig, int divisor) {
    const int period = 2048 - divisor;
    rig.write({{Nr11, 0x80}, {Nr12, 0xF0}, {Nr13, period & 0xFF}, {Nr14, 0x80 | period >> 8}});
    rig.listen(6);
}

// The fundamental of a square wave from one DAC at full volume.
constexpr double full_square = 3840 * 4 / std::numbers::pi;

}  // namespace

class OutputTest : public QObject {
    Q_OBJECT

private slots:
    void a_tone_has_its_pitch_and_level_at_any_sample_rate() {
        for (const double rate : {6000.0, 44100.0, 48000.0, 48240.0, 96000.0}) {
            AudioRig rig(Model::Dmg);
            rig.apu.set_sample_rate(rate);
            play_square(rig, 128);
            const Sound sound = rig.listen(30);
            QVERIFY(std::abs(static_cast<double>(sound.size()) -
                             30 * rate * dots_per_frame / dots_per_second) < 1);
            QVERIFY(std::abs(amplitude_at(sound, 1024, rate) / full_square - 1) < 0.02);
            QVERIFY(amplitude_at(sound, 1030, rate) < full_square / 50);
        }
    }

    void the_harmonics_of_a_high_tone_leave_no_audible_aliases() {
        for (const int divisor : {9, 19, 37}) {
            AudioRig rig;
            play_square(rig, divisor);
            const Sound sound = rig.listen(10);
            for (int harmonic = 3; harmonic < 60; harmonic += 2) {
                const double hertz = harmonic * 131072.0 / divisor;
                const double alias = std::abs(std::remainder(hertz, nominal_sample_rate));
                if (hertz > 24000 && alias < 20000) {
                    QVERIFY2(amplitude_at(sound, alias) < full_square / 1000,
                             qPrintable(QString::number(hertz)));
                }
            }
        }
    }

    void ultrasonic_tones_are_silent() {
        AudioRig rig;
        rig.write({{WaveRam, 0xF0}, {Nr30, 0x80}, {Nr32, 0x20}, {Nr33, 0xFF}, {Nr34, 0x87}});
        play_square(rig, 2);
        QCOMPARE(peak(rig.listen(2)), 0);
    }

    // This is how games play samples.
    void the_volume_of_an_ultrasonic_tone_is_heard_as_its_mean() {
        AudioRig rig(Model::Dmg);
        play_square(rig, 1);
        rig.write({{Nr12, 0x70}, {Nr14, 0x87}});
        rig.now += 4000;
        rig.apu.catch_up(rig.now);
        const int level = rig.output.take().back().left;
        // Half of 8 of the DAC's steps, less what has leaked away.
        QVERIFY(level > 1700 && level < 2048);
    }

    void hiss_is_white_and_its_power_falls_as_its_clock_rises() {
        for (const int shift : {0, 1, 2, 3}) {
            AudioRig rig(Model::Dmg);
            rig.write({{Nr42, 0xF0}, {Nr43, shift << 4}, {Nr44, 0x80}});
            rig.listen(2);
            const Sound sound = rig.listen(3);
            // What 200 lines of the spectrum of ideal noise hold, under the same window.
            const double expected = 200 * 6 * 3840.0 * 3840 * nominal_sample_rate / (524288 >> shift) /
                                    static_cast<double>(sound.size());
            for (const int lowest : {500, 6000}) {
                const double decibels =
                    10 * std::log10(power_between(sound, lowest, lowest + 4000) / expected);
                QVERIFY2(std::abs(decibels) < 2.5, qPrintable(QString::number(decibels)));
            }
        }
    }

    void fast_short_noise_has_only_its_own_harmonics() {
        AudioRig rig;
        rig.write({{Nr42, 0xF0}, {Nr43, 0x08}, {Nr44, 0x80}});
        rig.listen(6);
        const Sound sound = rig.listen(10);
        constexpr double pitch = 524288.0 / 127;
        for (int harmonic = 8; harmonic < 16; ++harmonic) {
            QVERIFY(amplitude_at(sound, harmonic * pitch) < amplitude_at(sound, pitch) / 300);
        }
    }

    void the_offset_of_a_dac_fades_to_nothing_and_faster_on_a_cgb() {
        std::vector<int> after_2_ms;
        for (const Model model : {Model::Dmg, Model::CgbE}) {
            AudioRig rig(model);
            rig.write(Nr12, 0x08);
            const Sound sound = rig.listen(6);
            QVERIFY(peak(sound) > 3500);
            after_2_ms.push_back(sound[96].left);
            QCOMPARE(peak(rig.listen(1)), 0);
        }
        QVERIFY(after_2_ms[0] > 2 * after_2_ms[1]);
    }

    void four_channels_in_phase_do_not_clip() {
        AudioRig rig(Model::Dmg);
        for (int offset = 0; offset < 16; ++offset) {
            rig.write(WaveRam + offset, offset == 0 || offset > 8 ? 0xFF : 0);
        }
        rig.write({{Nr30, 0x80}, {Nr32, 0x20}, {Nr34, 0x84}, {Nr42, 0xF0}, {Nr43, 0x8C}, {Nr44, 0x80}});
        rig.write({{Nr11, 0x80}, {Nr12, 0xF0}, {Nr14, 0x80}, {Nr21, 0x80}, {Nr22, 0xF0}, {Nr24, 0x80}});
        const int loudest = peak(rig.listen(60));
        QVERIFY(loudest > 20000 && loudest < 32767);
    }

    void nr51_pans_and_nr50_scales() {
        AudioRig rig;
        rig.write({{Nr51, 0x10}, {Nr50, 0x37}});
        play_square(rig, 128);
        const Sound sound = rig.listen(5);
        QCOMPARE(peak(sound, &StereoSample::right), 0);
        QVERIFY(std::abs(amplitude_at(sound, 1024) / full_square - 0.5) < 0.02);
    }

    void a_masked_channel_plays_unheard() {
        AudioRig rig;
        rig.apu.set_channel_mask(0xE);
        play_square(rig, 128);
        QCOMPARE(peak(rig.listen(1)), 0);
        QVERIFY(rig.playing(1));
        rig.apu.set_channel_mask(Apu::all_channels);
        QVERIFY(peak(rig.listen(1)) > 3000);
    }

    void changing_the_sample_rate_makes_no_click() {
        AudioRig rig(Model::Dmg);
        rig.write(Nr12, 0x08);
        int previous = rig.listen(1)[20].left;
        for (const double rate : {48200.0, 6000.0, 100000.0, 47800.0}) {
            rig.apu.set_sample_rate(rate);
            for (const StereoSample& sample : rig.listen(1)) {
                QVERIFY(sample.left >= 0 && sample.left <= previous);
                previous = sample.left;
            }
        }
    }

    void sound_that_nobody_takes_is_dropped_and_the_rest_is_unharmed() {
        AudioRig heard;
        AudioRig neglected;
        play_square(heard, 128);
        play_square(neglected, 128);
        const Sound whole = heard.listen(100);
        neglected.now += 99 * dots_per_frame;
        const Sound end = neglected.listen(1);
        QVERIFY(end.size() > 800 && end.size() < 5000);
        QVERIFY(std::equal(end.rbegin(), end.rend(), whole.rbegin()));
    }

    void absurd_sample_rates_are_limited() {
        for (const double rate : {0.0, -1.0, 1e30, std::nan("")}) {
            AudioRig rig;
            rig.apu.set_sample_rate(rate);
            play_square(rig, 128);
            const std::size_t count = rig.listen(1).size();
            QVERIFY(count >= 1 && count <= dots_per_frame);
        }
    }
};

QTEST_APPLESS_MAIN(OutputTest)
#include "output_test.moc"
