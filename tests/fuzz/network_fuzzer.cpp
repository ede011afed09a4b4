// A partner who has the code sends any packets at all, while this player plays, pauses and asks.

#include <deque>
#include <utility>

#include "core/formats/state/state_file.h"
#include "core/net/handshake.h"
#include "core/net/match.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {
namespace {

using namespace net;

// `Advance` is run for a few frames, and `Rewind` asks for one.
enum class Step : u8 { Packet, Advance, Agree, Refuse, Rewind, Pause, EchoChecksum, Count };

// It halts, so that frames cost little.
std::unique_ptr<Console> sleeper() {
    static const Cartridge cartridge(make_rom({.type = 0x03, .ram_code = 2, .program = {0x76, 0x18, 0xFD}}));
    return blank_console(cartridge, Engine::Interpreter);
}

struct ScriptedTransport final : Transport {
    void send(Packet packet) override {
        const Bytes bytes = encode(packet);
        expect(encode(decode(bytes)) == bytes, "whatever the partner does, only good packets go out");
        if (const auto* checksum = std::get_if<Checksum>(&packet)) {
            checksums.push_back(*checksum);
        }
    }
    std::optional<Packet> receive() override { return std::exchange(next, std::nullopt); }
    std::chrono::milliseconds round_trip() const override { return {}; }

    std::optional<Packet> next;
    std::deque<Checksum> checksums;
};

void take_step(Choices& choices, ScriptedTransport& transport, std::optional<Match>& match) {
    const auto step = static_cast<Step>(choices.number<u8>() % static_cast<u8>(Step::Count));
    if (step == Step::Packet) {
        const std::span<const u8> bytes = choices.bytes(choices.number<u16>());
        transport.next = decode(bytes);
        expect(std::ranges::equal(encode(*transport.next), bytes), "a packet has one spelling");
    } else if (!match) {
        return;
    } else if (step == Step::Advance) {
        const int delay = choices.number<u8>() % (Match::longest_delay + 1);
        for (int frame = 0; frame < Match::usual_predictions && match->can_advance(); ++frame) {
            match->advance([] { return Input{1}; }, delay);
        }
    } else if (step == Step::Agree || step == Step::Refuse) {
        match->answer(step == Step::Agree);
    } else if (step == Step::Rewind) {
        succeeds([&] { match->ask_to_rewind(choices.number<u8>()); });
    } else if (step == Step::Pause) {
        match->set_paused(!match->paused());
    } else if (!transport.checksums.empty()) {
        transport.next = transport.checksums.front();
        transport.checksums.pop_front();
    }
}

}  // namespace

void fuzz(std::span<const u8> input) {
    constexpr int most_steps = 60;
    Choices choices(input);
    const Role role = choices.one_of(std::array{Role::Host, Role::Guest});
    Session session(sleeper());
    ScriptedTransport transport;
    Handshake handshake(transport, session, role);
    // Half the time the meeting is skipped, which is slow and which few changes survive.
    if (choices.number<u8>() % 2 == 0) {
        session.attach(sleeper());
    }

    std::optional<Match> match;
    HostClock::time_point now;
    try {
        succeeds([&] {
            for (int step = 0; step < most_steps && !choices.rest().empty(); ++step) {
                if (!match && (session.linked() || handshake.proceed())) {
                    match.emplace(transport, session, role, Match::usual_predictions, Match::Hooks(), now);
                }
                take_step(choices, transport, match);
                if (match) {
                    match->exchange(now += std::chrono::seconds(1));
                }
            }
        });
    } catch (const MalformedData&) {
        // From decode(), as in Connection.
    }
    if (match) {
        match->finish();
        expect(!match->report().empty(), "there is a report");
    }
}

std::vector<Bytes> seeds() {
    Session alone(sleeper());
    Session pair(sleeper());
    pair.attach(sleeper());

    Bytes seed;
    const auto send = [&](const Packet& packet) {
        seed.push_back(static_cast<u8>(Step::Packet));
        ByteWriter(seed).number<u16>(static_cast<u16>(encode(packet).size()));
        ByteWriter(seed).bytes(encode(packet));
    };
    const auto act = [&](Step step, const Bytes& rest = {}) {
        seed.push_back(static_cast<u8>(step));
        ByteWriter(seed).bytes(rest);
    };
    const auto play = [&](u32 epoch, i64 frames) {
        for (i64 frame = 0; frame < frames; frame += Match::usual_predictions) {
            send(Inputs{epoch, frame, frame, 0, frame,
                        std::vector(Match::usual_predictions, Input{static_cast<u8>(frame)})});
            act(Step::Advance, {2});
        }
        act(Step::EchoChecksum);
    };

    std::vector<Bytes> all;
    seed = {1, 1};
    send(Hello{emulation_version, id_of(alone.console(0).cartridge())});
    send(Ready{});
    send(ConsoleState{pack_state(encode_state(alone, 0))});
    play(0, 24);
    all.push_back(std::exchange(seed, {0, 0}));

    play(0, 72);
    send(AskToRewind{0, 2});
    act(Step::Agree);
    send(Pause{1, true});
    act(Step::Pause);
    play(1, 12);
    act(Step::Rewind, {5});
    send(Answer{true});
    all.push_back(std::exchange(seed, {1, 0}));

    send(AskToLoad{pack_state(encode_state(pair, 0))});
    act(Step::Agree);
    play(1, 12);
    all.push_back(std::exchange(seed, {0, 0}));

    play(0, 72);
    send(LastInputs{0, 50, {{1, 0, 0, true}}});
    all.push_back(std::exchange(seed, {0, 0}));

    send(Checksum{});
    send(Ping{});
    send(Goodbye{});
    all.push_back(seed);
    return all;
}

}  // namespace dotwire::test
