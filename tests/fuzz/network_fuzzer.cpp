// One or two partners who have the code send any packets at all, while this player plays, pauses and asks.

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
    void close(Cause /*cause*/) override {}

    std::optional<Packet> next;
    std::deque<Checksum> checksums;
};

using Transports = std::vector<std::shared_ptr<ScriptedTransport>>;

// The top bit of a step picks the partner.
void take_step(Choices& choices, const Transports& transports, std::optional<Match>& match) {
    const u8 choice = choices.number<u8>();
    const auto step = static_cast<Step>(choice % 0x80 % static_cast<u8>(Step::Count));
    ScriptedTransport& transport = choice < 0x80 ? *transports.front() : *transports.back();
    if (step == Step::Packet) {
        const std::span<const u8> bytes = choices.bytes(choices.number<u16>());
        transport.next = decode(bytes);
        expect(std::ranges::equal(encode(*transport.next), bytes), "a packet has one spelling");
    } else if (!match) {
        return;
    } else if (step == Step::Advance) {
        const int delay = choices.number<u8>() % (Match::longest_delay + 1);
        for (int frame = 0; frame < Match::usual_predictions && match->can_advance(); ++frame) {
            match->advance([](std::size_t /*seat*/) { return Input{1}; }, delay);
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

Party without_a_handshake(Session& session, Role role, Terms terms, const Transports& transports) {
    const Players all((1U << terms.players) - 1);
    const Players own = role == Role::Host ? 0b01 : 0b10;
    Party::Consoles others;
    for (const std::size_t player : each_of(all & ~own)) {
        others[player] = sleeper();
    }
    std::vector<Partner> partners;
    for (const auto& transport : transports) {
        partners.emplace_back(transport, role == Role::Host ? Players(0b10) << partners.size() : all & ~own);
    }
    return {session, {1, terms, {}, own}, std::move(others), std::move(partners)};
}

}  // namespace

void fuzz(std::span<const u8> input) {
    constexpr int most_steps = 60;
    Choices choices(input);
    const Role role = choices.one_of(std::array{Role::Host, Role::Guest});
    const Terms terms = choices.one_of(std::array{Terms{2}, Terms{3}, Terms{3, Wiring::OneConsole}});
    Session session(sleeper());
    const auto handshake =
        role == Role::Host ? host_handshake(session, terms, [](const Message&) {}) : guest_handshake(session);
    Transports transports(role == Role::Host ? terms.players - 1 : 1);
    for (auto& transport : transports) {
        transport = std::make_shared<ScriptedTransport>();
        handshake->add(transport);
    }

    std::optional<Match> match;
    HostClock::time_point now;
    // Half the time the meeting is skipped, which is slow and which few changes survive.
    if (choices.number<u8>() % 2 == 0) {
        match.emplace(without_a_handshake(session, role, terms, transports), Match::usual_predictions,
                      Match::Hooks(), now);
    }
    try {
        succeeds([&] {
            for (int step = 0; step < most_steps && !choices.rest().empty(); ++step) {
                if (std::optional<Party> party = match ? std::nullopt : handshake->proceed()) {
                    match.emplace(std::move(*party), Match::usual_predictions, Match::Hooks(), now);
                }
                take_step(choices, transports, match);
                if (match) {
                    match->exchange(now += std::chrono::seconds(1));
                }
            }
        });
    } catch (const MalformedData&) {
        // From decode(), as in Channel.
    }
    if (match) {
        match->finish();
        expect(!match->report().empty(), "there is a report");
        match->party().disband();
        expect(session.size() == 1, "the player has their own console back");
    }
}

std::vector<Bytes> seeds() {
    Session alone(sleeper());
    Session pair(sleeper());
    pair.attach(sleeper());

    Bytes seed;
    const auto send = [&](const Packet& packet, bool by_second_partner = false) {
        seed.push_back(static_cast<u8>(Step::Packet) | (by_second_partner ? 0x80 : 0));
        ByteWriter(seed).number<u16>(static_cast<u16>(encode(packet).size()));
        ByteWriter(seed).bytes(encode(packet));
    };
    const auto act = [&](Step step, const Bytes& rest = {}) {
        seed.push_back(static_cast<u8>(step));
        ByteWriter(seed).bytes(rest);
    };
    const auto play = [&](u32 epoch, u64 frames, const std::vector<u8>& players) {
        for (u64 done = 0; done < frames; done += Match::usual_predictions) {
            const auto frame = static_cast<i64>(done);
            for (const u8 player : players) {
                const std::vector inputs(Match::usual_predictions, PlayerInput{static_cast<u8>(frame)});
                send(Inputs{epoch, {}, frame, 0, {{player, frame, inputs}}}, player == 2);
            }
            act(Step::Advance, {2});
        }
        act(Step::EchoChecksum);
    };
    const CartridgeId id = id_of(alone.console(0).cartridge());
    const Bytes state = pack_state(encode_state(alone, 0));

    std::vector<Bytes> all;
    seed = {1, 0, 1};
    send(Roster{1, {}, {id, id}, 0b10});
    send(Ready{1});
    send(ConsoleState{1, 0, state});
    play(0, 24, {0});
    all.push_back(std::exchange(seed, {0, 1, 1}));

    for (const bool second : {false, true}) {
        send(Hello{emulation_version, {id}}, second);
    }
    send(Ready{3});
    send(Ready{3}, true);
    send(ConsoleState{3, 1, state});
    send(ConsoleState{3, 2, state}, true);
    play(0, 24, {1, 2});
    send(Departure{0, 0b100, Cause::Left, 10}, true);
    play(1, 12, {1});
    all.push_back(std::exchange(seed, {1, 2, 0}));

    play(0, 24, {0, 2});
    send(Departure{0, 0b100, Cause::Silence, 20});
    play(1, 12, {0});
    all.push_back(std::exchange(seed, {0, 0, 0}));

    play(0, 72, {1});
    send(Ask{0, 5, 2, 0});
    act(Step::Agree);
    send(Pause{1, true});
    act(Step::Pause);
    play(1, 12, {1});
    act(Step::Rewind, {5});
    send(Answer{4, true});
    all.push_back(std::exchange(seed, {1, 0, 0}));

    send(Ask{0, 4, 0, 0, pack_state(encode_state(pair, 0))});
    act(Step::Agree);
    send(Answer{4, true});
    play(1, 12, {0});
    all.push_back(std::exchange(seed, {0, 0, 0}));

    play(0, 72, {1});
    send(Departure{0, 0b10, Cause::Left, 50, {{1, 50, {{1, 0, 0, true}}}}});
    all.push_back(std::exchange(seed, {0, 0, 0}));

    send(Checksum{});
    send(Ping{});
    send(Resume{});
    send(Goodbye{});
    all.push_back(seed);
    return all;
}

}  // namespace dotwire::test
