#include "tests/fuzz/support/scenes.h"

#include <map>

#include "core/formats/state/coherence.h"
#include "core/session/fields.h"
#include "core/session/snapshot.h"
#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/random_code.h"
#include "tests/support/random_program.h"

namespace dotwire::test {
namespace {

// Those add what the restless program leaves out: STOP, double speed, idle loops, code in RAM.
const std::vector<Cartridge>& scene_cartridges() {
    static const std::vector<Cartridge> all = [] {
        std::vector<Cartridge> made = every_cartridge();
        for (unsigned seed = 0; seed < 7; ++seed) {
            made.emplace_back(random_program(seed, seed % 4 != 0));
        }
        made.emplace_back(random_code(1, true));
        // With the timer running and the buttons selected: stop, again and again.
        made.emplace_back(cartridge_running({0x3E, 0x05, 0xE0, 0x07, 0xE0, 0x00, 0x10, 0x00, 0x18, 0xF6}));
        // Switch the speed, again and again.
        made.emplace_back(cartridge_running({0x3E, 0x01, 0xE0, 0x4D, 0x10, 0x00, 0x18, 0xF8}, true));
        return made;
    }();
    return all;
}

std::unique_ptr<Session> switched_on(u8 number, Engine engine) {
    const auto console = [&](std::size_t choice) {
        const ConsoleOptions options{.model = models[choice % models.size()].model,
                                     .engine = engine,
                                     .jit = {.warm_up = 4, .cache_bytes = 0x40000}};
        return std::make_unique<Console>(scene_cartridges()[choice % scene_cartridges().size()], options);
    };
    auto session = std::make_unique<Session>(console(number));
    if (number % 2 != 0) {
        session->attach(console(number + number / 16));
    }
    if (number % 8 == 7) {
        session->use_adapter(true);
        while (session->size() < 2U + number / 8 % 3) {
            session->attach(console(number + session->size()));
        }
    }
    return session;
}

void go_to_moment(Session& session, u8 number) {
    static std::map<u8, Snapshot> moments;
    if (!moments.contains(number)) {
        const auto played = switched_on(number, Engine::Interpreter);
        played->run_until(8 * dots_per_frame + Time{number} * 1097);
        played->checkpoint(moments[number]);
    }
    expect(session.roll_back(moments[number]), "a scene fits its session");
}

}  // namespace

const std::vector<Cartridge>& every_cartridge() {
    static const std::vector<Cartridge> all = [] {
        std::vector<Cartridge> made;
        for (auto& [name, rom] : rom_for_every_mapper(restless_program(1), true)) {
            made.emplace_back(std::move(rom));
        }
        return made;
    }();
    return all;
}

std::unique_ptr<Session> scene(u8 number, Engine engine) {
    auto session = switched_on(number, engine);
    go_to_moment(*session, number);
    return session;
}

Session& reused_scene(u8 number, Engine engine) {
    static std::map<std::pair<u8, Engine>, std::unique_ptr<Session>> sessions;
    std::unique_ptr<Session>& session = sessions[{number, engine}];
    if (!session) {
        session = switched_on(number, engine);
    }
    go_to_moment(*session, number);
    return *session;
}

void play_on(Session& session) {
    for (const Buttons held : {Buttons{0}, Buttons{0xFF}, Buttons{0}}) {
        const Time end = session.now() + dots_per_frame / 2;
        for (std::size_t index = 0; index < session.size(); ++index) {
            session.console(index).set_buttons(held);
            expect(session.next_picture_time(index) > session.now() - 2 * dots_per_frame,
                   "a picture is to come");
        }
        session.run_until(end);
        expect(session.now() >= end && session.now() < end + dots_per_frame, "a run ends where it should");
        for (std::size_t index = 0; index < session.size(); ++index) {
            session.console(index).take_samples();
        }
    }
    settle(session);
    expect(is_coherent(session), "a coherent state stays so");
}

}  // namespace dotwire::test
