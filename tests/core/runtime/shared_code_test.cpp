// The JIT's code, shared between threads and processes. It is here to run under ThreadSanitizer.

#include <sys/wait.h>
#include <unistd.h>

#include <QDir>
#include <QTest>
#include <thread>

#include "core/machine/console.h"
#include "core/machine/jit/code_library.h"
#include "tests/support/random_code.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr int frames = 8;

ConsoleOptions sharing(std::size_t cache_bytes = JitOptions().cache_bytes) {
    return {.jit = {.warm_up = 1, .cache_bytes = cache_bytes, .library = std::make_shared<CodeLibrary>()}};
}

u64 hash_at_end(Console& console) {
    console.run_until(frames * dots_per_frame);
    return console.state_hash();
}

u64 expected_hash(const Cartridge& cartridge, Model model = Model::CgbE) {
    Console console(cartridge, {.model = model, .engine = Engine::Interpreter});
    return hash_at_end(console);
}

}  // namespace

class SharedCodeTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() {
#ifndef __x86_64__
        QSKIP("The JIT has no backend for this CPU.");
#endif
    }

    void a_second_console_starts_with_the_code_of_the_first_and_holds_no_descriptor() {
        const Cartridge cartridge(random_code(1, true));
        const ConsoleOptions options = sharing();
        const auto descriptors = [] {
            return QDir("/proc/self/fd").entryList(QDir::AllEntries | QDir::System).size();
        };
        const auto before = descriptors();
        Console first(cartridge, options);
        hash_at_end(first);
        Console second(cartridge, options);

        QVERIFY(first.engine_stats().blocks_compiled > 0);
        QCOMPARE(second.engine_stats().code_bytes, first.engine_stats().code_bytes);
        QCOMPARE(hash_at_end(second), expected_hash(cartridge));
        QCOMPARE(descriptors(), before);
    }

    void another_game_or_model_has_code_of_its_own() {
        ConsoleOptions options = sharing();
        const Cartridge cartridge(random_code(2, true));
        Console first(cartridge, options);
        hash_at_end(first);
        const Console other_game(Cartridge(random_code(3, true)), options);
        options.model = Model::Dmg;
        Console other_model(cartridge, options);

        QCOMPARE(other_game.engine_stats().blocks_compiled, 0);
        QCOMPARE(other_model.engine_stats().blocks_compiled, 0);
        QCOMPARE(hash_at_end(other_model), expected_hash(cartridge, Model::Dmg));
    }

    void threads_compile_and_run_one_game_together_also_when_the_cache_fills_up() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Cartridge cartridge(random_code(seed, true));
            const ConsoleOptions options = seed % 2 == 0 ? sharing() : sharing(0x4000);
            std::array<u64, 4> hashes{};
            {
                std::vector<std::jthread> threads;
                threads.reserve(hashes.size());
                for (u64& hash : hashes) {
                    threads.emplace_back([&] {
                        Console console(cartridge, options);
                        hash = hash_at_end(console);
                    });
                }
            }
            QCOMPARE(std::ranges::count(hashes, expected_hash(cartridge)), std::ssize(hashes));
        }
    }

    // The child runs in other slices, so it would compile other code to the same place.
    void a_forked_process_leaves_the_code_of_its_parent_alone() {
        const Cartridge cartridge(random_code(4, true));
        const u64 expected = expected_hash(cartridge);
        const ConsoleOptions options = sharing();
        Console console(cartridge, options);
        console.run_frame();
        std::array<int, 2> go{};
        QCOMPARE(pipe(go.data()), 0);
        const pid_t child = fork();
        if (child == 0) {
            char byte = 0;
            const bool told = read(go[0], &byte, 1) == 1;
            while (console.now() < frames * dots_per_frame) {
                console.run_until(std::min(console.now() + 100, frames * dots_per_frame));
            }
            _exit(told && console.state_hash() == expected && console.engine_stats().cache_flushes == 1 ? 0
                                                                                                        : 1);
        }
        QCOMPARE(hash_at_end(console), expected);
        QCOMPARE(write(go[1], "!", 1), 1);
        int status = -1;
        waitpid(child, &status, 0);
        QCOMPARE(status, 0);
        Console later(cartridge, options);
        QCOMPARE(hash_at_end(later), expected);
    }
};

QTEST_APPLESS_MAIN(SharedCodeTest)
#include "shared_code_test.moc"
