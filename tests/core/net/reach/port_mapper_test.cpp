#include "core/net/reach/port_mapper.h"

#include <QTest>

#include "core/net/reach/announcer.h"
#include "core/net/reach/host_list.h"
#include "tests/support/net/mock_router.h"
#include "tests/support/net/relay.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::net;
using namespace dotwire::test;
using namespace std::chrono_literals;
using enum PortMapper::Stage;

class PortMapperTest : public QObject {
    Q_OBJECT

    static constexpr Address host{home_ip, usual_port};

    static PortMapper::Status answer_to(const PortMapper& mapper) {
        // With the clock standing still, only the router can end the wait.
        [[maybe_unused]] const bool answered =
            QTest::qWaitFor([&] { return mapper.status({}).stage != Asking; }, 60'000);
        return mapper.status({});
    }

public:
    static void initMain() { enter_private_home_network(); }

private slots:
    void initTestCase() {
        if (!in_private_home_network()) {
            QSKIP("This system allows no network namespace, or lacks `ip`.");
        }
    }

    void the_port_is_opened_by_either_protocol_and_closed_afterwards() {
        for (const auto& [habits, public_port] : std::vector<std::pair<RouterHabits, u16>>{
                 {{.nat_pmp = true}, usual_port},
                 {{.nat_pmp = true, .taken_port = usual_port}, 9999},
                 {{.upnp = true}, usual_port},
                 {{.upnp = true, .only_permanent_leases = true, .taken_port = usual_port}, usual_port + 1}}) {
            const MockRouter router(habits);
            PortMapper mapper({0, usual_port});
            QCOMPARE(answer_to(mapper).address.text(), "203.0.113.7:" + std::to_string(public_port));
            QVERIFY(router.forwarded() == (std::map<u16, std::string>{{public_port, host.text()}}));
            mapper.close();
            QVERIFY(mapper.wait_until_closed(30s));
            QVERIFY(router.forwarded().empty());
        }
    }

    void a_short_lease_is_renewed() {
        const MockRouter router({.nat_pmp = true, .nat_pmp_lease_seconds = 1});
        PortMapper mapper(host);
        QTRY_VERIFY_WITH_TIMEOUT(router.requests_to_open() >= 2, 30'000);
        mapper.close();
        QVERIFY(mapper.wait_until_closed(30s));
    }

    void a_refusal_or_a_shared_address_says_what_to_do() {
        for (const auto& [habits, advice] : std::vector<std::pair<RouterHabits, QString>>{
                 {{.nat_pmp = true, .upnp = true, .refuses = true}, "forward UDP port 47810"},
                 {{.upnp = true, .public_ip = "100.64.3.4"}, "Let another player host"}}) {
            const MockRouter router(habits);
            const PortMapper mapper(host);
            VERIFY_SAYS(joined({answer_to(mapper).message()}), advice);
            QVERIFY(router.forwarded().empty());
        }
    }

    void a_router_cannot_send_requests_elsewhere() {
        for (const RouterHabits& habits : {RouterHabits{.upnp = true, .description_server = "127.0.0.1"},
                                           RouterHabits{.upnp = true, .control_server = "192.168.77.2"}}) {
            const MockRouter router(habits);
            QCOMPARE(answer_to(PortMapper(host)).stage, NoRouter);
            QCOMPARE(router.misdirected_requests(), 0);
        }
    }

    void a_host_on_loopback_asks_nobody_and_is_not_announced_at_home() {
        const MockRouter router({.nat_pmp = true, .upnp = true});
        QCOMPARE(answer_to(PortMapper({loopback, usual_port})).stage, NoRouter);
        QCOMPARE(router.requests_to_open(), 0);

        HostList list(home_ip);
        Announcer({loopback, 1}).announce("HIDDEN", 1, 2, {});
        Announcer(host).announce("SEEN", 1, 2, {});
        QTRY_VERIFY(!list.update({}).empty());
        QCOMPARE(list.update({}).size(), 1U);
        QCOMPARE(list.update({}).front().address, host);
    }

    void nothing_waits_for_a_router_that_hangs() {
        const MockRouter router({.upnp = true, .hangs = true});
        PortMapper mapper(host);
        QTRY_VERIFY_WITH_TIMEOUT(router.connections() > 0, 30'000);
        QCOMPARE(mapper.status({}).stage, Asking);
        QCOMPARE(mapper.status(HostClock::now() + PortMapper::patience).stage, NoRouter);
        mapper.close();
        QVERIFY(mapper.wait_until_closed(0s));
    }
};

QTEST_GUILESS_MAIN(PortMapperTest)
#include "port_mapper_test.moc"
