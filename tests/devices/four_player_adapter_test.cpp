#include "devices/four_player_adapter.h"

#include <QTest>

using namespace dotwire;

namespace {

// Bytes are written in hex. As in a game, each reply goes out during the byte after the one that it answers.
class Rig {
public:
    // Gives each player's replies to one packet, and returns what the player at `port` has received.
    QByteArray packet(const QByteArrayList& replies, std::size_t port = 0) {
        QByteArray received;
        byte_periods.clear();
        for (qsizetype index = 0; index < QByteArray::fromHex(replies[0]).size(); ++index) {
            received += static_cast<char>(adapter_.output(port));
            byte_periods << 1000.0 * static_cast<double>(adapter_.finish_byte(loaded_)) / dots_per_second;
            for (qsizetype player = 0; player < std::ssize(loaded_); ++player) {
                const QByteArray bytes = QByteArray::fromHex(replies.value(player));
                loaded_[player] = index < bytes.size() ? bytes[index] : 0;
            }
        }
        return received.toHex(' ').toUpper();
    }

    void start(const QByteArray& rate_and_size) {
        packet({"88 88 " + rate_and_size});
        packet({"AA AA AA AA"});
        packet({"00 00 00 00"});
    }

    // In milliseconds, of the last packet.
    QList<double> byte_periods;
    double packet_period() const { return std::accumulate(byte_periods.begin(), byte_periods.end(), 0.0); }

private:
    FourPlayerAdapter adapter_;
    std::array<u8, FourPlayerAdapter::ports> loaded_{};
};

constexpr const char* ack = "88 88 10 01";
constexpr const char* silence = "00 00 00 00";

bool about(double milliseconds, double expected) {
    return std::abs(milliseconds - expected) < 0.01;
}

}  // namespace

class FourPlayerAdapterTest : public QObject {
    Q_OBJECT

private slots:
    void pings_tell_each_player_their_port_and_who_has_answered() {
        Rig rig;
        QCOMPARE(rig.packet({silence}), "FE 01 01 01");
        QCOMPARE(rig.packet({ack}), "FE 01 01 11");
        QCOMPARE(rig.packet({ack, ack, "", ack}, 3), "FE 14 14 B4");
        QCOMPARE(rig.packet({silence, ack, ack, "88 87 10 01"}, 1), "FE B2 A2 62");
        QCOMPARE(rig.packet({silence, ack, ack}, 1), "FE 62 62 62");
    }

    void the_first_player_who_is_there_sets_the_time_between_pings() {
        Rig rig;
        rig.packet({silence});
        QVERIFY(about(rig.byte_periods[0], 1.548) && about(rig.packet_period(), 17));
        rig.packet({silence, "88 88 F5 01", "88 88 09 01"});
        QVERIFY(about(rig.byte_periods[0], 1.548) && about(rig.packet_period(), 22));
        rig.packet({"88 88 00 01", "88 88 09 01"});
        QVERIFY(about(rig.packet_period(), 22));
    }

    void any_player_starts_the_transmission_with_a_whole_request() {
        Rig rig;
        rig.packet({ack, ack});
        rig.packet({ack, "AA AA 00 AA"});
        QCOMPARE(rig.packet({ack, "AA AA AA AA"}), "FE 31 31 31");
        QCOMPARE(rig.packet({silence}), "CC CC CC CC");
    }

    void data_comes_back_a_packet_later_with_zeros_for_an_empty_port() {
        Rig rig;
        rig.start("10 02");
        rig.packet({"11 12 77 77 77 77 77 77", "21 22 77", "", "41 42"});
        QCOMPARE(rig.packet({"13 14 00 00 00 00 00 00"}, 3), "11 12 21 22 00 00 41 42");
        QCOMPARE(rig.packet({"00 00 00 00 00 00 00 00"}, 1), "13 14 00 00 00 00 00 00");
    }

    void the_rate_spaces_the_bytes_and_the_packets() {
        Rig quick;
        quick.start("28 01");
        quick.packet({silence});
        QVERIFY(about(quick.byte_periods[0], 1.227) && about(quick.packet_period(), 25));
        Rig slow;
        slow.start("F0 04");
        slow.packet({QByteArray(32, '0')});
        QVERIFY(about(slow.byte_periods[0], 2.605) && about(slow.packet_period(), 42.03));
    }

    void a_size_out_of_range_changes_nothing() {
        Rig rig;
        rig.start("10 05");
        rig.packet({"12 34 56 78", "9A"});
        QCOMPARE(rig.packet({silence}), "12 9A 00 00");
    }

    void any_player_restarts_the_pings_after_a_packet_of_notice() {
        Rig rig;
        rig.start("10 02");
        const QByteArray nothing(16, '0');
        rig.packet({nothing, "FF FF 00 FF"});
        QCOMPARE(rig.packet({nothing, "", "FF FF FF"}), "00 00 FF FF 00 00 00 00");
        QCOMPARE(rig.packet({nothing}), "FF FF FF FF FF FF FF FF");
        QCOMPARE(rig.packet({ack, ack, ack, ack}), "FE 01 01 F1");
    }
};

QTEST_APPLESS_MAIN(FourPlayerAdapterTest)
#include "four_player_adapter_test.moc"
