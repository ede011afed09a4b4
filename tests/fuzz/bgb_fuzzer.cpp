// Another program sends any bytes, in any pieces, to a console that drives the clock and listens in turn.

#include "core/net/bgb/protocol.h"
#include "core/session/session.h"
#include "tests/fuzz/support/fuzzer.h"

namespace dotwire::test {
namespace {

// It writes to SC whatever it has last received, with the start bit set, and waits a little.
std::unique_ptr<Console> echoing_console() {
    static const Cartridge cartridge(make_rom(
        {.color = true, .program = {0xF0, 0x01, 0xF6, 0x80, 0xE0, 0x02, 0x05, 0x20, 0xFD, 0x18, 0xF5}}));
    return std::make_unique<Console>(
        cartridge, ConsoleOptions{.engine = Engine::Interpreter, .video = false, .audio = false});
}

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    Session session(echoing_console());
    session.plug_in(std::make_unique<bgb::Protocol>(choices.number<u8>()));
    bgb::Protocol& protocol = *session.device<bgb::Protocol>();
    for (int turn = 0; turn < 200 && !choices.rest().empty(); ++turn) {
        const auto choice = choices.number<u8>();
        if (!succeeds([&] { protocol.receive(choices.bytes(choice % 64)); })) {
            break;
        }
        if (bit(choice, 7)) {
            protocol.peer_clock().let_go();
        }
        const Time end = session.now() + (bit(choice, 6) ? dots_per_frame / 2 : 500);
        session.run_until(end);
        expect(session.now() >= end || session.waiting(), "a run ends early only to wait");
        expect(protocol.outgoing().size() % bgb::Packet::size == 0, "only whole packets go out");
    }
    protocol.hang_up();
    session.run_until(session.now() + bgb::Protocol::longest_byte_dots);
    expect(protocol.over(), "a peer that is gone holds nothing up");
}

std::vector<Bytes> seeds() {
    using enum bgb::Command;
    Bytes stream{0};
    for (const bgb::Packet packet : {bgb::Packet{Version, 1, 4},
                                     {Status, 1},
                                     {Sync3, 0, 0, 0, 100},
                                     {Sync1, 0x01, 0x81, 0, 200},
                                     {Sync3, 0, 0, 0, 90'000},
                                     {Joypad, 8},
                                     {Sync2, 0x03, 0x80},
                                     {Sync3, 1},
                                     {Sync1, 0, 0x87, 0, 0x7FFF'FFFF},
                                     {WantDisconnect}}) {
        stream.push_back(0x48);
        packet.append_to(stream);
    }
    return {stream};
}

}  // namespace dotwire::test
