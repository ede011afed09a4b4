#include "core/net/bgb/protocol.h"

#include <QTest>
#include <random>
#include <set>

#include "tests/support/own_cartridges.h"
#include "tests/support/printing.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using bgb::Protocol;
using enum Button;

namespace {

const Bytes version{1, 1, 4, 0, 0, 0, 0, 0};

struct End {
    End(std::unique_ptr<Console> console, Time head_start = 0) : session(std::move(console)) {
        session.plug_in(std::make_unique<Protocol>(head_start));
    }
    // Its peer has said hello, and what it answered is taken.
    explicit End(const Bytes& rom) : End(std::make_unique<Console>(Cartridge(rom), unseen(Model::Dmg))) {
        protocol().receive(version);
        sent();
    }

    Protocol& protocol() { return *session.device<Protocol>(); }
    Bytes sent() { return std::exchange(protocol().outgoing(), {}); }
    // Of the packets that are more than a timestamp: b1, b2 and b3.
    Bytes said() {
        Bytes heads;
        const Bytes bytes = sent();
        for (std::size_t at = 0; at < bytes.size(); at += 8) {
            if (bytes[at] != 106 || bytes[at + 1] != 0) {
                heads.insert(heads.end(), {bytes[at], bytes[at + 1], bytes[at + 2]});
            }
        }
        return heads;
    }
    void hear(u8 command, u8 b2, u8 b3 = 0, u32 timestamp = 0) {
        Bytes bytes{command, b2, b3, 0};
        ByteWriter(bytes).number<u32>(timestamp);
        protocol().receive(bytes);
    }
    void run(int frames) { session.run_until(session.now() + frames * dots_per_frame); }
    u8 peek(u16 address) { return session.console(0).peek(address); }

    Session session;
};

// Each runs and talks in pieces of any size, until both have run so many frames.
void play(End& one, End& other, int frames, unsigned seed) {
    std::mt19937 random(seed);
    const Time end = frames * dots_per_frame;
    for (int turn = 0; turn < 1'000'000 && std::min(one.session.now(), other.session.now()) < end; ++turn) {
        End& from = random() % 2 == 0 ? one : other;
        End& to = &from == &one ? other : one;
        from.session.run_until(std::min<Time>(end, from.session.now() + 1 + random() % dots_per_frame));
        Bytes& bytes = from.protocol().outgoing();
        const auto count = static_cast<std::ptrdiff_t>(std::min<std::size_t>(bytes.size(), random() % 40));
        to.protocol().receive(Bytes(bytes.begin(), bytes.begin() + count));
        bytes.erase(bytes.begin(), bytes.begin() + count);
        // A byte of the last frame would be due after the end.
        if (to.session.now() >= end && from.protocol().waits_for() == Protocol::Wait::Answer &&
            to.protocol().outgoing().empty()) {
            return;
        }
    }
}

// It answers each byte with the one before, and stores them from C000 on.
Bytes listening_rom() {
    return make_rom({.program = {0x21, 0x00, 0xC0, 0x3E, 0x42, 0xE0, 0x01, 0x3E, 0x80, 0xE0, 0x02,
                                 0xF0, 0x02, 0x87, 0x38, 0xFB, 0xF0, 0x01, 0x22, 0x18, 0xF0}});
}

}  // namespace

class ProtocolTest : public QObject {
    Q_OBJECT

private slots:
    void it_says_its_version_and_answers_the_peers_with_its_status() {
        End end(play_own("exchange", unseen(Model::Dmg)));
        QCOMPARE(end.sent(), version);
        end.run(1);
        QCOMPARE(end.session.now(), 0);
        end.protocol().receive(version);
        QCOMPARE(end.sent(), (Bytes{108, 1, 0, 0, 0, 0, 0, 0, 106, 0, 0, 0, 0, 0, 0, 0}));
        end.hear(108, 3);
        QVERIFY(end.protocol().peer_paused());
        QCOMPARE(end.sent(), Bytes());
        end.protocol().set_paused(true);
        QCOMPARE(end.said(), (Bytes{108, 3, 0}));
    }

    void what_is_not_the_protocol_is_refused() {
        const auto first = [](const Bytes& bytes) { return error_of([&] { Protocol(0).receive(bytes); }); };
        VERIFY_SAYS(first({1, 1, 5, 0, 0, 0, 0, 0}), "version 1.4");
        VERIFY_SAYS(first({108, 1, 0, 0, 0, 0, 0, 0}), "not BGB");
        End end(make_rom());
        VERIFY_SAYS(error_of([&] { end.hear('G', 'E', 'T'); }), "not BGB");
        const auto flood = [&] {
            for (std::size_t count = 0; count <= Protocol::most_unanswered; ++count) {
                end.hear(104, 0, 0x81);
            }
        };
        VERIFY_SAYS(error_of(flood), "not BGB");
    }

    void the_peers_buttons_and_stray_answers_change_nothing() {
        End end(listening_rom());
        End undisturbed(listening_rom());
        for (u8 button = 0; button < 8; ++button) {
            end.hear(101, 8 | button);
        }
        end.hear(105, 0x00, 0x80);
        end.hear(109, 0);
        end.run(1);
        undisturbed.run(1);
        QCOMPARE(end.session.state_hash(), undisturbed.session.state_hash());
    }

    void the_console_stands_still_until_its_byte_is_answered() {
        End end(sending_rom({{0x12, 0x34}}));
        end.run(1);
        QCOMPARE(end.said(), (Bytes{104, 0x12, 0x81}));
        const Time stopped_at = end.session.now();
        end.run(1);
        QCOMPARE(end.session.now(), stopped_at);
        end.hear(105, 0xA6, 0x80);
        end.run(1);
        QCOMPARE(end.peek(0xFF80), 0xA6);
        QCOMPARE(end.said(), (Bytes{104, 0x34, 0x81}));
        end.hear(106, 1);
        end.run(1);
        QCOMPARE(end.peek(0xFF80), 0xFF);
    }

    void a_byte_is_answered_also_by_a_console_that_drives_the_clock_or_does_nothing() {
        for (const Bytes& rom : {sending_rom({{0x12}}), make_rom()}) {
            End end(rom);
            end.run(1);
            end.sent();
            end.hear(104, 0x55, 0x81);
            end.run(2);
            QCOMPARE(end.said(), (Bytes{106, 1, 0}));
        }
    }

    void a_model_with_no_link_port_neither_sends_nor_listens() {
        for (const Bytes& rom : {sending_rom({{0x12}}), listening_rom()}) {
            End end(make_rom());
            end.session.replace(0, std::make_unique<Console>(Cartridge(rom), unseen(Model::Sgb)));
            end.hear(104, 0x55, 0x81);
            end.run(3);
            QCOMPARE(end.said(), (Bytes{106, 1, 0}));
        }
    }

    void bytes_from_a_peer_that_keeps_no_time_all_arrive() {
        End end(listening_rom());
        for (const u8 byte : {1, 2, 3}) {
            end.hear(104, byte, 0x81);
        }
        end.protocol().peer_clock().let_go();
        end.run(2);
        QCOMPARE(end.said(), (Bytes{105, 0x42, 0x80, 105, 1, 0x80, 105, 2, 0x80}));
        QCOMPARE(end.peek(0xC002), 3);
    }

    void it_stays_within_a_frame_of_the_peers_clock_also_where_that_wraps() {
        End end(make_rom());
        end.hear(106, 0, 0, bgb::timestamp_mask - 100);
        end.hear(106, 0, 0, 5 * dots_per_frame / 2 - 101);
        end.run(100);
        QCOMPARE(end.session.frames(), 6);
        QCOMPARE(end.protocol().waits_for(), Protocol::Wait::Clock);
        QCOMPARE(ByteReader(std::span<const u8>(end.protocol().outgoing()).last(4)).number<u32>(),
                 end.session.now() / 2);
    }

    void its_timestamps_go_on_through_a_reset() {
        End end(make_rom());
        end.protocol().peer_clock().let_go();
        end.run(10);
        end.session.replace(0, play_own("exchange", unseen(Model::Dmg)));
        end.run(1);
        const auto stamp = ByteReader(std::span<const u8>(end.protocol().outgoing()).last(4)).number<u32>();
        QCOMPARE(Time{stamp} * 2 / dots_per_frame, 11);
    }

    void two_consoles_trade_bytes_at_every_speed_however_the_stream_is_cut_data() {
        QTest::addColumn<int>("both");
        QTest::addColumn<int>("control");
        QTest::newRow("slow") << 0 << 0x81;
        QTest::newRow("polled") << int{mask_of(Start)} << 0x81;
        QTest::newRow("fast") << int{mask_of(B)} << 0x83;
        QTest::newRow("double speed") << int{mask_of(Select)} << 0x85;
        QTest::newRow("fastest") << (mask_of(B) | mask_of(Select)) << 0x87;
    }
    void two_consoles_trade_bytes_at_every_speed_however_the_stream_is_cut() {
        QFETCH(int, both);
        QFETCH(int, control);
        End alone(play_own("exchange", unseen(Model::CgbE), both | mask_of(A)));
        alone.protocol().receive(version);
        alone.protocol().peer_clock().let_go();
        alone.run(60);
        QCOMPARE(alone.said().back(), control);

        std::set<u64> hashes;
        for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
            End master(play_own("exchange", unseen(Model::CgbE, engine), both | mask_of(A)),
                       dots_per_frame / 2);
            End slave(play_own("exchange", unseen(Model::CgbE, engine), both));
            play(master, slave, 60, static_cast<unsigned>(engine));
            for (End* end : {&master, &slave}) {
                QVERIFY(end->peek(address_of("exchange", "blocks_done")) >= 2);
                QCOMPARE(end->peek(address_of("exchange", "any_wrong")), 0);
            }
            hashes.insert(slave.session.state_hash());
        }
        QCOMPARE(hashes.size(), 1U);
    }

    void two_that_both_drive_the_clock_do_not_wait_for_each_other_for_ever() {
        End one(play_own("exchange", unseen(Model::Dmg), mask_of(A)), dots_per_frame / 2);
        End other(play_own("exchange", unseen(Model::Dmg), mask_of(A)));
        play(one, other, 30, 1);
        QVERIFY(std::min(one.session.frames(), other.session.frames()) >= 29);
        QVERIFY(one.session.traffic() > 100);
    }
};

QTEST_APPLESS_MAIN(ProtocolTest)
#include "protocol_test.moc"
