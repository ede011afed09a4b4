#include <QTest>
#include <functional>
#include <random>

#include "tests/devices/apu/rig.h"

using namespace dotwire;

namespace {

// Copies the listed state to or from a list of numbers, and checks each against its limit.
struct StateList {
    std::vector<i64> values;
    bool with_output = false;
    bool loading = false;
    std::size_t next = 0;
    bool in_range = true;

    template <class Value, class... Limit>
    void operator()(const char* name, Value& value, Limit... max) {
        if constexpr (std::is_scalar_v<Value>) {
            if (loading) {
                value = static_cast<Value>(values.at(next++));
            } else {
                values.push_back(static_cast<i64>(value));
                in_range =
                    (in_range && ... && (values.back() >= 0 && values.back() <= static_cast<i64>(max)));
            }
        } else if constexpr (requires { value.visit(*this); }) {
            value.visit(*this);
        } else {
            for (auto& element : value) {
                (*this)(name, element);
            }
        }
    }

    void output(const char* name, auto& value) {
        if (with_output) {
            (*this)(name, value);
        }
    }
};

struct Outcome {
    std::vector<i64> states;
    std::vector<StereoSample> sound;
    bool in_range = true;
};

// Does the same random things to an audio unit for the same seed. `pass_time` gets it from one to the next.
class RandomProgram {
public:
    using PassTime = std::function<void(RandomProgram&, Time until)>;

    explicit RandomProgram(unsigned seed) : rig(models[seed % models.size()].model), random_(seed) {}

    Outcome run(const PassTime& pass_time) {
        for (int action = 0; action < 500; ++action) {
            const Time until = rig.now + pause();
            pass_time(*this, until);
            rig.now = until;
            act();
            collect();
            StateList state;
            rig.apu.visit(state);
            outcome_.states.insert(outcome_.states.end(), state.values.begin(), state.values.end());
            outcome_.in_range = outcome_.in_range && state.in_range;
        }
        return outcome_;
    }

    void collect() {
        const std::span<const StereoSample> samples = rig.output.take();
        outcome_.sound.insert(outcome_.sound.end(), samples.begin(), samples.end());
    }

    AudioRig rig;

private:
    int below(int limit) { return static_cast<int>(random_() % static_cast<unsigned>(limit)); }

    // Often only a few cycles, or ending near an edge of the sequencer: that is where the hard cases are.
    Time pause() {
        const Time cycle = rig.divider.dots_per_cycle();
        switch (below(4)) {
        case 0: return cycle * below(6000);
        case 1:
            return std::max(cycle,
                            Sequencer::next_edge(rig.divider, rig.now) - rig.now + cycle * (below(9) - 5));
        default: return cycle * (1 + below(6));
        }
    }

    void act() {
        constexpr std::array triggers{Nr14, Nr14, Nr24, Nr34, Nr44};
        const int choice = below(100);
        if (choice < 2) {
            rig.reset_divider();
        } else if (choice < 4) {
            const Time restart = rig.now + 1 + below(4);
            rig.apu.before_speed_switch(rig.now, restart);
            rig.divider.switch_speed(restart);
            rig.now = restart;
        } else if (choice < 5) {
            rig.write({{Nr52, 0}, {Nr52, 0x80}, {Nr51, 0xFF}});
        } else if (choice < 7) {
            rig.apu.catch_up(rig.now);
            rig.apu.set_sample_rate(5000 + below(95000));
        } else if (choice < 12) {
            rig.write(Nr43, below(0x40));
        } else if (choice < 17) {
            rig.write(Nr10, below(0x30));
        } else if (choice < 37) {
            rig.write(triggers[below(triggers.size())], below(256) | (choice < 27 ? 0x87 : 0x80));
        } else {
            const int port = choice < 42 ? WaveRam + below(16) : Nr10 + below(Nr52 - Nr10);
            rig.write(port, below(256));
        }
    }

    std::mt19937 random_;
    Outcome outcome_;
};

void in_one_leap(RandomProgram& /*program*/, Time /*until*/) {}

}  // namespace

class SlicingTest : public QObject {
    Q_OBJECT

    static void compare_with_leaps(unsigned seeds, const RandomProgram::PassTime& pass_time,
                                   bool audible = true) {
        for (unsigned seed = 0; seed < seeds; ++seed) {
            const Outcome expected = RandomProgram(seed).run(in_one_leap);
            const Outcome actual = RandomProgram(seed).run(pass_time);
            const QByteArray label = "seed " + QByteArray::number(seed);
            QVERIFY2(expected.in_range, label);
            QVERIFY2(actual.states == expected.states, label);
            QVERIFY2((actual.sound == expected.sound) == audible, label);
        }
    }

private slots:
    // Taking one sample at a time also tests the vector integrator against the plain one.
    void catching_up_every_cycle_gives_the_same_state_and_sound() {
        compare_with_leaps(30, [](RandomProgram& program, Time until) {
            for (Time now = program.rig.now; now < until; now += program.rig.divider.dots_per_cycle()) {
                program.rig.apu.catch_up(now);
                program.collect();
            }
        });
    }

    void uneven_slices_give_the_same_state_and_sound() {
        std::mt19937 random(1);
        compare_with_leaps(200, [&random](RandomProgram& program, Time until) {
            for (Time now = program.rig.now; now < until; now += 1 + random() % (2U << random() % 12)) {
                program.rig.apu.catch_up(now);
            }
        });
    }

    void the_state_is_the_same_with_the_output_off() {
        compare_with_leaps(
            30, [](RandomProgram& program, Time /*until*/) { program.rig.apu.set_output_enabled(false); },
            false);
    }

    void the_listed_state_is_all_that_state_and_sound_depend_on() {
        compare_with_leaps(20, [](RandomProgram& program, Time /*until*/) {
            Apu& apu = program.rig.apu;
            StateList saved{.values = {}, .with_output = true};
            apu.visit(saved);
            // Wanders off, and is brought back.
            const Time later = program.rig.now + 9000;
            apu.write(later, 0xFF26, 0);
            apu.write(later, 0xFF26, 0x80);
            apu.catch_up(later + 400);
            program.rig.output.take();
            saved.loading = true;
            apu.visit(saved);
            apu.restored();
        });
    }
};

QTEST_APPLESS_MAIN(SlicingTest)
#include "slicing_test.moc"
