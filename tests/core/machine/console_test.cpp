#include "core/machine/console.h"

#include <QTest>

#include "core/session/session.h"
#include "core/session/snapshot.h"
#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

std::unique_ptr<Console> console_running(const Bytes& program, Engine engine = fastest_engine) {
    return std::make_unique<Console>(Cartridge(make_rom({.color = true, .program = program})),
                                     ConsoleOptions{.engine = engine});
}

std::unique_ptr<Console> humming_console() {
    return console_running({
        0x3E,
        0xF0,
        0xE0,
        0x12,  // NR12: full volume
        0x3E,
        0x86,
        0xE0,
        0x14,  // NR14: trigger
        0x18,
        0xFE,
    });
}

std::vector<StereoSample> sound_of_frame(Console& console) {
    console.run_frame();
    const std::span<const StereoSample> samples = console.take_samples();
    return {samples.begin(), samples.end()};
}

bool audible(const std::vector<StereoSample>& sound) {
    return std::ranges::any_of(sound, [](StereoSample sample) { return std::abs(sample.left) > 1000; });
}

}  // namespace

class ConsoleTest : public QObject {
    Q_OBJECT

private slots:
    void only_the_runs_that_want_sound_leave_samples_and_the_state_is_the_same() {
        const auto steady = humming_console();
        const auto switched = humming_console();
        for (int frame = 0; frame < 12; ++frame) {
            const bool wanted = frame % 3 != 1;
            switched->set_audio(wanted);
            const std::vector<StereoSample> sound = sound_of_frame(*switched);
            const auto whole = std::ssize(sound_of_frame(*steady));
            QVERIFY(wanted ? audible(sound) && std::abs(std::ssize(sound) - whole) <= 1 : sound.empty());
            QCOMPARE(switched->state_hash(), steady->state_hash());
        }
    }

    void switching_the_sound_off_keeps_that_of_the_run_before() {
        const auto console = humming_console();
        console->run_frame();
        console->set_audio(false);
        QVERIFY(sound_of_frame(*console) == sound_of_frame(*humming_console()));
    }

    void a_silent_run_that_is_undone_leaves_no_trace_in_the_sound() {
        const auto steady = humming_console();
        Session session(humming_console());
        Console& console = session.console(0);
        Snapshot snapshot;
        for (int frame = 0; frame < 6; ++frame) {
            QVERIFY(sound_of_frame(console) == sound_of_frame(*steady));
            session.checkpoint(snapshot);
            console.set_audio(false);
            console.run_frame();
            console.set_audio(true);
            QVERIFY(session.roll_back(snapshot));
        }
    }

    void a_poke_changes_the_bank_that_it_names() {
        const auto console = console_running({0x18, 0xFE});
        const ConsoleMemory memory = console->memory();
        memory.poke(0xD000, 0x11);
        memory.poke(0xD000, 0x33, 3);
        QCOMPARE(memory.peek(0xD000), 0x11);
        memory.poke(0xFF70, 3);
        QCOMPARE(memory.peek(0xD000), 0x33);
    }

    void a_poke_comes_too_late_for_bytes_that_oam_dma_has_passed() {
        for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
            const auto console = console_running({0xC3, 0x80, 0xFF}, engine);  // jp $FF80
            const ConsoleMemory memory = console->memory();
            u16 address = 0xFF80;
            for (const u8 byte : {0x3E, 0xC0, 0xE0, 0x46, 0x18, 0xFE}) {  // ld a,$C0; ldh [DMA],a; jr -2
                memory.poke(address++, byte);
            }
            memory.poke(0xC002, 0x11);
            memory.poke(0xC090, 0x11);
            console->run_until(console->now() + 400);
            memory.poke(0xC002, 0x22);
            memory.poke(0xC090, 0x22);
            console->run_until(console->now() + 800);
            QCOMPARE(memory.peek(0xFE02), 0x11);
            QCOMPARE(memory.peek(0xFE90), 0x22);
        }
    }
};

QTEST_APPLESS_MAIN(ConsoleTest)
#include "console_test.moc"
