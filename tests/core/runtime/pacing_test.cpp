#include <QTest>

#include "core/runtime/pacer.h"
#include "core/runtime/rate_steering.h"

using namespace dotwire;
using namespace std::chrono_literals;

class PacingTest : public QObject {
    Q_OBJECT

    static constexpr HostClock::time_point start{};

private slots:
    void an_hour_of_frames_takes_an_hour() {
        constexpr Time frames = 3600 * dots_per_second / dots_per_frame;
        Pacer pacer;
        for (Time frame = 0; frame < frames; ++frame) {
            pacer.advance(dots_per_frame, 1, pacer.deadline() + 3ms);
        }
        pacer.advance(3600 * dots_per_second - frames * dots_per_frame, 1, pacer.deadline());
        QVERIFY(std::chrono::abs(pacer.deadline() - (start + 1h)) < 1ms);
    }

    void speed_divides_the_time() {
        Pacer pacer;
        pacer.advance(dots_per_second, 4, start);
        QVERIFY(pacer.deadline() == start + 250ms);
        pacer.advance(dots_per_second, unlimited_speed, start + 260ms);
        QVERIFY(pacer.deadline() == start + 260ms);
    }

    void a_short_hold_up_is_made_up_for_and_a_long_one_is_not() {
        Pacer pacer;
        pacer.advance(dots_per_frame, 1, start + 100ms);
        QVERIFY(pacer.deadline() < start + 17ms);
        pacer.advance(dots_per_frame, 1, start + 1min);
        QVERIFY(pacer.deadline() == start + 1min);
    }

    void sound_neither_runs_out_nor_piles_up_on_a_device_whose_clock_is_off() {
        constexpr double target = 0.050;
        constexpr double step = 0.004;
        for (const double device_speed : {0.997, 1.0, 1.003}) {
            RateSteering steering(target);
            double waiting = target;
            for (int reading = 0; reading < 3600 / step; ++reading) {
                const double bend = steering.rate() / nominal_sample_rate;
                waiting += step * (bend - device_speed);
                steering.observe(waiting, step);
                if (std::abs(waiting - target) > 0.012 || std::abs(bend - 1) > 0.00501) {
                    QFAIL("the sound has drifted");
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(PacingTest)
#include "pacing_test.moc"
