#include "ui/play/router_port.h"

#include <QSignalSpy>
#include <QTest>

#include "tests/support/net/mock_router.h"

using namespace dotwire;
using namespace dotwire::test;

class RouterPortTest : public QObject {
    Q_OBJECT

public:
    static void initMain() { enter_private_home_network(); }

private slots:
    void initTestCase() {
        if (!in_private_home_network()) {
            QSKIP("This system allows no network namespace, or lacks `ip`.");
        }
    }

    void the_port_stays_open_for_a_host_that_starts_again_at_once_and_then_closes() {
        const MockRouter router({.nat_pmp = true});
        RouterPort port;
        const QSignalSpy changes(&port, &RouterPort::changed);
        port.open({home_ip, 5000});
        QTRY_COMPARE_WITH_TIMEOUT(port.status().value().address.text(), "203.0.113.7:5000", 30'000);
        QVERIFY(!changes.isEmpty());

        port.close();
        QVERIFY(!port.status());
        port.open({home_ip, 5000});
        QCOMPARE(port.status().value().stage, net::PortMapper::Stage::Open);
        port.close();
        QTRY_VERIFY_WITH_TIMEOUT(router.forwarded().empty(), 30'000);
        QCOMPARE(router.requests_to_open(), 1);
    }
};

QTEST_GUILESS_MAIN(RouterPortTest)
#include "router_port_test.moc"
