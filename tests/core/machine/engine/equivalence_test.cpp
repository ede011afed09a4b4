#include <QDeadlineTimer>
#include <QTest>
#include <deque>
#include <random>

#include "core/machine/console.h"
#include "tests/support/random_code.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

struct Run {
    Console console;
    std::vector<StereoSample> sound;

    Run(const std::vector<u8>& rom, const ConsoleOptions& options) : console(Cartridge(rom), options) {}

    void until(Time end) {
        console.run_until(end);
        const auto samples = console.take_samples();
        sound.insert(sound.end(), samples.begin(), samples.end());
    }

    const char* difference_from(Run& expected) {
        const ConsoleOptions& options = console.options();
        return console.state_hash() != expected.console.state_hash()              ? "state"
               : options.video && console.picture() != expected.console.picture() ? "picture"
               : options.audio && sound != expected.sound                         ? "sound"
                                                                                  : nullptr;
    }
};

// Compiling at once, or soon, or as usual; and now and then with a cache that keeps filling up.
JitOptions some_jit(std::mt19937& random, int level) {
    JitOptions options{.level = level};
    options.warm_up = std::array{0, 1, 8, options.warm_up}[random() % 4];
    options.cache_bytes = random() % 8 == 0 ? 0x4000 : options.cache_bytes;
    return options;
}

// What differs from the reference engine. Each fast engine runs once by whole frames with no output,
// and once in slices of any length, with its registers compared after each.
QString difference(const std::vector<u8>& rom, unsigned seed, int frames) {
    std::mt19937 random(seed);
    const Model model = models[seed % models.size()].model;
    const int level = static_cast<int>(random() % (JitOptions::highest_level + 1));
    Run reference(rom, {model, Engine::Reference});
    ConsoleOptions blind_jit{model, Engine::Jit, false, false};
    blind_jit.jit = some_jit(random, JitOptions::highest_level);
    std::deque<Run> whole;
    whole.emplace_back(rom, ConsoleOptions{model, Engine::Interpreter, false, false});
    whole.emplace_back(rom, blind_jit);
    std::deque<Run> sliced;
    sliced.emplace_back(rom, ConsoleOptions{model, Engine::Interpreter});
    sliced.emplace_back(
        rom, ConsoleOptions{.model = model, .engine = Engine::Jit, .jit = some_jit(random, level)});

    const auto describe = [&](const char* what, const Run& run) {
        const ConsoleOptions& options = run.console.options();
        return QString::asprintf("%s of %s%s at dot %ld of seed %u", what, name_of(options.engine).data(),
                                 options.video ? ", sliced," : "", run.console.now(), seed);
    };
    for (Time end = dots_per_frame; end <= frames * dots_per_frame; end += dots_per_frame) {
        const Buttons held = random() % 4 == 0 ? random() : 0;
        for (Run* run : {&reference, &whole[0], &whole[1], &sliced[0], &sliced[1]}) {
            run->console.set_buttons(held);
        }
        while (reference.console.now() < end) {
            const Time longest = Time{1} << random() % 17;
            const Time slice_end = std::min<Time>(end, reference.console.now() + 1 + random() % longest);
            reference.until(slice_end);
            for (Run& run : sliced) {
                run.until(slice_end);
                if (run.console.now() != reference.console.now() ||
                    run.console.registers() != reference.console.registers()) {
                    return describe("registers", run);
                }
                // Looking at the state catches every device up, which must leave no trace.
                if (random() % 8 == 0) {
                    run.console.state_hash();
                }
            }
        }
        for (Run* run : {&whole[0], &whole[1], &sliced[0], &sliced[1]}) {
            run->until(end);
            if (const char* what = run->difference_from(reference)) {
                return describe(what, *run);
            }
        }
    }
    return "";
}

QString difference_in_program(unsigned seed) {
    return difference(test::random_program(seed, seed % 4 != 0), seed, 20);
}

QString difference_in_raster_effects(unsigned seed) {
    return difference(test::raster_program(seed, seed % 4 != 0), seed, 5);
}

QString difference_in_code(unsigned seed) {
    return difference(test::random_code(seed, seed % 4 != 0), seed, 6);
}

QString difference_in_bytes(unsigned seed) {
    return difference(test::random_bytes(seed), seed, 4);
}

}  // namespace

class EquivalenceTest : public QObject {
    Q_OBJECT

public:
    // Qt Test would end a long hunt after five minutes.
    static void initMain() { qputenv("QTEST_FUNCTION_TIMEOUT", "2000000000"); }

private slots:
    void programs_that_bother_the_hardware_run_alike_on_every_engine() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            QCOMPARE(difference_in_program(seed), "");
        }
    }

    void writes_in_the_middle_of_every_line_draw_alike_on_every_engine() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            QCOMPARE(difference_in_raster_effects(seed), "");
        }
    }

    void code_that_bothers_the_compiler_runs_alike_on_every_engine() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            QCOMPARE(difference_in_code(seed), "");
        }
    }

    void random_bytes_run_alike_on_every_engine() {
        for (unsigned seed = 0; seed < 100; ++seed) {
            QCOMPARE(difference_in_bytes(seed), "");
        }
    }

    void a_long_hunt_finds_no_difference() {
        const int seconds = qEnvironmentVariableIntValue("DOTWIRE_FUZZ_SECONDS");
        if (seconds <= 0) {
            QSKIP("Set DOTWIRE_FUZZ_SECONDS, and DOTWIRE_FUZZ_SEED for the first seed.");
        }
        const unsigned first = qEnvironmentVariableIntValue("DOTWIRE_FUZZ_SEED");
        unsigned seed = first;
        for (const QDeadlineTimer deadline{std::chrono::seconds(seconds)}; !deadline.hasExpired(); ++seed) {
            QCOMPARE(difference_in_code(seed), "");
            if (seed % 5 == 0) {
                QCOMPARE(difference_in_bytes(seed), "");
            }
            if (seed % 5 == 1) {
                QCOMPARE(difference_in_raster_effects(seed), "");
            }
            if (seed % 7 < 2) {
                QCOMPARE(difference_in_program(seed), "");
            }
        }
        qInfo("No difference in seeds %u to %u.", first, seed - 1);
    }
};

QTEST_APPLESS_MAIN(EquivalenceTest)
#include "equivalence_test.moc"
