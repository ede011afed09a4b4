#include "core/net/reach/invitation.h"

#include <QTest>

#include "core/net/reach/announcer.h"
#include "core/net/reach/host_list.h"
#include "tests/support/net/relay.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::net;
using namespace dotwire::test;
using namespace std::chrono_literals;

// How a guest learns of a host.
class InvitationTest : public QObject {
    Q_OBJECT

private slots:
    void an_invitation_is_found_in_a_message_with_any_code() {
        QCOMPARE((Invitation{{"10.0.0.2", 5}, "12345678"}.text()), "dotwire://10.0.0.2:5/12345678");
        for (const std::string code : {"12345678", "any text ü/%.", "%41"}) {
            const Invitation found =
                find_invitation("Come and play (" + Invitation{{"example.org", 99}, code}.text() + ").\n")
                    .value();
            QCOMPARE(found.code, code);
            QCOMPARE(found.host.host, "example.org");
            QCOMPARE(found.host.port, 99);
        }
        QCOMPARE(find_invitation("Dotwire://host/1").value().host.port, usual_port);
        for (const char* text : {"", "10.0.0.2:5", "dotwire://host:5", "dotwire://host:5/", "dotwire:///1",
                                 "dotwire://host:0/1", "dotwire://host/%4", "dotwire://host/%zz"}) {
            QVERIFY2(!find_invitation(text), text);
        }
    }

    void an_ip_is_four_plain_numbers_and_only_some_are_public() {
        for (const char* text : {"", "1.2.3", "1.2.3.4.5", "1.2.3.256", "1.2.3.04", "1.2.3.4.", " 1.2.3.4"}) {
            QVERIFY2(!parse_ip(text), text);
        }
        for (const char* text :
             {"0.0.0.0", "10.1.2.3", "100.127.0.1", "172.31.0.1", "192.168.0.1", "255.255.255.255"}) {
            QVERIFY2(!is_public(parse_ip(text).value()), text);
        }
        for (const char* text : {"100.128.0.1", "172.32.0.1", "203.0.113.7"}) {
            QVERIFY2(is_public(parse_ip(text).value()), text);
        }
    }

    void a_host_is_listed_once_and_only_while_it_announces_itself() {
        // Other tests may announce on loopback too, but at no port so low.
        constexpr Address host{loopback, 7};
        HostClock::time_point now;
        HostList list(loopback);
        const auto listed = [&] {
            std::vector<HostList::Host> hosts = list.update(now);
            std::erase_if(hosts, [&](const HostList::Host& each) { return each.address != host; });
            return hosts;
        };
        Announcer announcer(host);
        announcer.announce("RED", 1, 4, now);
        QTRY_COMPARE(listed().size(), 1U);

        DatagramSocket({loopback, 0}).send({loopback | 0xFF'FFFF, Announcement::udp_port}, noise(5000));
        announcer.announce("RED", 2, 4, now += Announcer::interval);
        QTRY_VERIFY(listed().at(0).announcement == (Announcement{host.port, 2, 4, "RED"}));
        QCOMPARE(listed().size(), 1U);
        now += HostList::remembered + 1s;
        QVERIFY(listed().empty());
    }

    void an_announcement_that_makes_no_sense_is_ignored() {
        Bytes long_title = encode_announcement({1, 1, 2, std::string(99, 'A')});
        QVERIFY(parse_announcement(long_title));
        long_title.push_back('A');
        for (const Bytes& datagram : {Bytes(), noise(30), long_title, encode_announcement({0, 1, 2, ""}),
                                      encode_announcement({1, 2, 2, ""})}) {
            QVERIFY(!parse_announcement(datagram));
        }
    }
};

QTEST_GUILESS_MAIN(InvitationTest)
#include "invitation_test.moc"
