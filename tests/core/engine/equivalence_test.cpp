#include <QTest>
#include <random>

#include "core/console/console.h"
#include "devices/cartridge/header.h"
#include "tests/support/random_program.h"

using namespace dotwire;

namespace {

// DOTWIRE_SEEDS=100000 makes a long hunt of these tests.
unsigned seed_count(unsigned usual) {
    return qEnvironmentVariableIsSet("DOTWIRE_SEEDS") ? qEnvironmentVariableIntValue("DOTWIRE_SEEDS") : usual;
}

Model model_for(unsigned seed) {
    return models[seed % models.size()].model;
}

struct Run {
    Console console;
    std::vector<StereoSample> sound;

    Run(const std::vector<u8>& rom, const ConsoleOptions& options) : console(Cartridge(rom), options) {}

    void until(Time end) {
        console.run_until(end);
        const auto samples = console.take_samples();
        sound.insert(sound.end(), samples.begin(), samples.end());
    }
};

// What differs between the reference engine run frame by frame, the interpreter run the same way
// with no output, and the interpreter run in slices of any length with looks at its state between.
std::string difference(const std::vector<u8>& rom, Model model, unsigned seed, int frames) {
    std::mt19937 random(seed);
    Run reference(rom, {.model = model, .engine = Engine::Reference});
    Run blind(rom, {.model = model, .engine = Engine::Interpreter, .video = false, .audio = false});
    Run sliced(rom, {.model = model, .engine = Engine::Interpreter});
    for (int frame = 1; frame <= frames; ++frame) {
        const Time end = frame * dots_per_frame;
        const Buttons held = random() % 4 == 0 ? random() : 0;
        for (Run* run : {&reference, &blind, &sliced}) {
            run->console.set_buttons(held);
        }
        reference.until(end);
        blind.until(end);
        while (sliced.console.now() < end) {
            sliced.until(std::min<Time>(end, sliced.console.now() + 1 + random() % (1U << random() % 17)));
            if (random() % 8 == 0) {
                sliced.console.state_hash();
            }
        }
        const u64 expected = reference.console.state_hash();
        const char* what = blind.console.state_hash() != expected                    ? "state"
                           : sliced.console.state_hash() != expected                 ? "sliced state"
                           : sliced.console.picture() != reference.console.picture() ? "picture"
                           : sliced.sound != reference.sound                         ? "sound"
                                                                                     : nullptr;
        if (what != nullptr) {
            return std::string(what) + " in frame " + std::to_string(frame) + " of seed " +
                   std::to_string(seed);
        }
    }
    return "";
}

}  // namespace

class EquivalenceTest : public QObject {
    Q_OBJECT

private slots:
    void programs_that_bother_the_hardware_run_alike_on_every_engine() {
        for (unsigned seed = 0; seed < seed_count(150); ++seed) {
            const std::vector<u8> rom = test::random_program(seed, seed % 4 != 0);
            QCOMPARE(QString::fromStdString(difference(rom, model_for(seed), seed, 20)), "");
        }
    }

    void random_bytes_run_alike_on_every_engine() {
        constexpr std::array<u8, 11> illegal{0xD3, 0xDB, 0xDD, 0xE3, 0xE4, 0xEB,
                                             0xEC, 0xED, 0xF4, 0xFC, 0xFD};
        for (unsigned seed = 0; seed < seed_count(150); ++seed) {
            std::mt19937 random(seed);
            std::vector<u8> rom(4 * rom_bank_size);
            for (u8& byte : rom) {
                byte = random();
                byte = std::ranges::count(illegal, byte) != 0 ? 0xE0 : byte;
            }
            rom[header_offset::type] = 0x1B;
            rom[header_offset::ram_size] = 3;
            QCOMPARE(QString::fromStdString(difference(rom, model_for(seed), seed, 4)), "");
        }
    }
};

QTEST_APPLESS_MAIN(EquivalenceTest)
#include "equivalence_test.moc"
