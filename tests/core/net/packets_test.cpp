#include "core/net/packets.h"

#include <QTest>

#include "core/formats/state/state_file.h"
#include "core/net/wire/address.h"
#include "core/net/wire/cipher.h"
#include "core/text/bytes.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::net;
using namespace dotwire::test;

namespace {

std::vector<Packet> one_of_each() {
    const CartridgeId cartridge{digest_of(noise(9)), "TITLE"};
    return {Hello{7, {cartridge, {}}},
            Roster{5, {4, Wiring::Adapter}, {cartridge, cartridge}, 0b10},
            Ready{5},
            ConsoleState{5, 3, noise(300)},
            Inputs{1, {2, 0, 9, 1}, 3, -4, {{3, 5, {{0x81, -112, 112, true}, {2}}}, {0, 1, {}}}},
            Checksum{1, 60, ~u64{0}},
            Pause{3, true},
            Ask{1, 6, 5, 99, noise(20)},
            Answer{6, true},
            Departure{1, 0b110, Cause::Silence, 8, {{1, 7, {{3}}}}},
            Ping{123, true, 4},
            Resume{17},
            Goodbye{Cause::Mismatch}};
}

std::pair<Keys, Keys> keys_for(const char* host_code, const char* guest_code) {
    const Block salt = random_block();
    const KeyExchange host(Role::Host, host_code, salt);
    const KeyExchange guest(Role::Guest, guest_code, salt);
    return {host.finish(guest.share()).value(), guest.finish(host.share()).value()};
}

}  // namespace

class PacketsTest : public QObject {
    Q_OBJECT

private slots:
    void every_packet_reads_back_and_no_shorter_or_longer_one_does() {
        QCOMPARE(one_of_each().size(), std::variant_size_v<Packet>);
        for (const Packet& packet : one_of_each()) {
            Bytes bytes = encode(packet);
            QCOMPARE(decode(bytes).index(), packet.index());
            QCOMPARE(encode(decode(bytes)), bytes);
            for (std::size_t size = 0; size < bytes.size(); ++size) {
                QVERIFY_THROWS_EXCEPTION(MalformedData, decode(std::span(bytes).first(size)));
            }
            bytes.push_back(0);
            QVERIFY_THROWS_EXCEPTION(MalformedData, decode(bytes));
        }
    }

    void a_field_out_of_its_range_is_refused() {
        for (const Packet& packet : std::vector<Packet>{
                 Hello{1, {{{}, std::string(33, 'A')}}},
                 Hello{1, std::vector<CartridgeId>(5)},
                 Roster{1, {5}, {}, 1},
                 Roster{1, {2}, {}, 0},
                 Inputs{.runs = {{0, -1, {}}}},
                 Inputs{.runs = {{4, 0, {}}}},
                 Inputs{.frame = last_frame + 1},
                 Inputs{.lead = 256},
                 Inputs{.runs = {{0, 0, std::vector<PlayerInput>(InputRun::longest + 1)}}},
                 Inputs{.runs = {{0, 0, {{0, 113, 0}}}}},
                 Ask{.seconds = 601},
                 Ask{.to = -1},
                 ConsoleState{0, 0, Bytes(largest_packet)},
                 Goodbye{static_cast<Cause>(7)},
             }) {
            QVERIFY_THROWS_EXCEPTION(MalformedData, decode(encode(packet)));
        }
        QVERIFY_THROWS_EXCEPTION(MalformedData,
                                 decode(Bytes{static_cast<u8>(Packet(Answer()).index()), 0, 0, 0, 0, 2}));
        QVERIFY_THROWS_EXCEPTION(MalformedData, decode(Bytes{std::variant_size_v<Packet>}));
    }

    void a_state_past_the_limits_is_neither_packed_nor_unpacked() {
        QCOMPARE(unpack_state(pack_state(noise(5000))), noise(5000));
        VERIFY_SAYS(error_of([] { pack_state(noise(largest_packet)); }), "too large to send");
        QVERIFY_THROWS_EXCEPTION(MalformedData, unpack_state(pack_state(Bytes(largest_state_file + 1))));
        QVERIFY_THROWS_EXCEPTION(MalformedData, unpack_state(noise(100)));
    }

    void only_the_same_code_gives_the_same_keys() {
        const auto [host, guest] = keys_for("1234", "1234");
        QCOMPARE(host.own_proof, guest.partner_proof);
        QCOMPARE(host.sending, guest.receiving);
        QVERIFY(host.own_proof != guest.own_proof && host.sending != guest.sending &&
                host.sending != host.own_proof);
        QVERIFY(keys_for("1234", "1234").first.sending != host.sending);

        const auto [right, wrong] = keys_for("1234", "1235");
        QVERIFY(right.partner_proof != wrong.own_proof && right.sending != wrong.receiving);
    }

    void a_share_that_would_fix_the_key_is_refused() {
        const KeyExchange host(Role::Host, "1234", {});
        QVERIFY(!host.finish(Block{}));
        Block no_point{};
        no_point.fill(0xFF);
        QVERIFY(!host.finish(no_point));
    }

    void a_forged_repeated_or_reflected_packet_does_not_open() {
        const auto [host_keys, guest_keys] = keys_for("a", "a");
        Cipher host(host_keys);
        Cipher guest(guest_keys);
        for (const Delivery delivery : {Delivery::Certain, Delivery::Quick}) {
            const Bytes sealed = host.seal(delivery, noise(40));
            for (std::size_t place = 0; place < sealed.size(); ++place) {
                Bytes forged = sealed;
                forged[place] ^= 1;
                QVERIFY(!guest.open(delivery, forged));
                QVERIFY(!guest.open(delivery, std::span(sealed).first(place)));
            }
            QVERIFY(!host.open(delivery, sealed));
            QVERIFY(!guest.open(delivery == Delivery::Quick ? Delivery::Certain : Delivery::Quick, sealed));
            QCOMPARE(guest.open(delivery, sealed), noise(40));
            QVERIFY(!guest.open(delivery, sealed));
        }
    }

    void quick_packets_may_be_overtaken_but_certain_ones_not_skipped() {
        const auto [host_keys, guest_keys] = keys_for("a", "a");
        Cipher host(host_keys);
        Cipher guest(guest_keys);
        const Bytes first = host.seal(Delivery::Quick, Bytes{1});
        QCOMPARE(guest.open(Delivery::Quick, host.seal(Delivery::Quick, Bytes{2})), Bytes{2});
        QCOMPARE(guest.open(Delivery::Quick, first), Bytes{1});
        host.seal(Delivery::Certain, Bytes{1});
        QVERIFY_THROWS_EXCEPTION(MalformedData,
                                 guest.open(Delivery::Certain, host.seal(Delivery::Certain, Bytes{2})));
    }

    void an_address_is_a_host_and_perhaps_a_port() {
        QCOMPARE(look_up(parse_destination(" 127.0.0.1:80 ").value()).text(), "127.0.0.1:80");
        QCOMPARE(parse_destination("localhost").value().port, usual_port);
        for (const char* text : {"", ":80", "a:", "a:0", "a:65536", "a:b", "::1", "a b:1", "http://a"}) {
            QVERIFY2(!parse_destination(text), text);
        }
    }
};

QTEST_APPLESS_MAIN(PacketsTest)
#include "packets_test.moc"
