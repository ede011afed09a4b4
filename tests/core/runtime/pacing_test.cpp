#include <QTest>
#include <map>
#include <random>

#include "core/runtime/pacer.h"
#include "core/runtime/rate_steering.h"
#include "devices/model.h"

using namespace dotwire;
using namespace std::chrono_literals;

class PacingTest : public QObject {
    Q_OBJECT

    static constexpr HostClock::time_point start{};

    // Plays ten minutes on a display that reports one rate and has another, with each picture reaching it up
    // to 2 ms late. Returns how many frames were shown for each number of refreshes.
    static std::map<i64, int> refreshes_per_frame(double reported_rate, double real_rate) {
        using Seconds = std::chrono::duration<double>;
        constexpr int frames_to_settle = 300;
        const std::optional<double> locked = speed_locked_to(reported_rate);
        std::mt19937 random(1);
        Pacer pacer;
        pacer.restart(start + 1s);
        std::map<i64, int> counts;
        i64 shown_at = 0;
        for (int frame = 0; frame < 36'000; ++frame) {
            const HostClock::time_point due = pacer.deadline();
            pacer.advance(dots_per_frame, locked.value_or(1), due);
            if (locked) {
                const Seconds last_refresh(static_cast<double>(shown_at) / real_rate);
                pacer.follow_display(due, start + std::chrono::round<HostClock::duration>(last_refresh),
                                     reported_rate);
            }
            const double ready =
                Seconds(due - start).count() + std::uniform_real_distribution(0.0, 0.002)(random);
            const i64 before = std::exchange(shown_at, static_cast<i64>(std::ceil(ready * real_rate)));
            counts[shown_at - before] += frame > frames_to_settle ? 1 : 0;
        }
        std::erase_if(counts, [](const auto& count) { return count.second == 0; });
        return counts;
    }

private slots:
    void on_a_display_near_a_multiple_of_the_rate_no_frame_is_dropped_or_shown_twice() {
        for (const auto& [reported, real] :
             {std::pair(59.94, 59.94), {60.0, 60.0}, {60.0, 59.94}, {120.0, 120.0}, {120.0, 119.88}}) {
            const std::map<i64, int> counts = refreshes_per_frame(reported, real);
            QCOMPARE(counts.size(), 1);
            QCOMPARE(counts.begin()->first, std::lround(real / 60));
        }
    }

    void any_other_display_gets_the_consoles_own_speed_and_every_frame() {
        for (const double rate : {0.0, 30.0, 50.0, 59.0, 61.0, 75.0, 144.0}) {
            QVERIFY(!speed_locked_to(rate));
        }
        const std::map<i64, int> counts = refreshes_per_frame(144, 144);
        QVERIFY(counts.size() == 2 && counts.contains(2) && counts.contains(3));
    }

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

    void the_first_super_game_boy_is_too_fast_to_lock_to_sixty_hertz() {
        QVERIFY(speed_locked_to(60, traits_of(Model::Sgb2).clock_rate));
        QVERIFY(!speed_locked_to(60, traits_of(Model::Sgb).clock_rate));
    }
};

QTEST_APPLESS_MAIN(PacingTest)
#include "pacing_test.moc"
