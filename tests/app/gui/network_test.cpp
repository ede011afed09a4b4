#include <csignal>

#include "tests/support/app/gui/two_computers.h"

using namespace dotwire;
using namespace dotwire::test;
using enum Button;

class NetworkTest : public QObject {
    Q_OBJECT

private slots:
    void both_use_player_ones_keys_and_one_plays_on_when_the_other_is_killed() {
        const TwoComputers both(bad_weather);
        const Desktop& desktop = both.host.desktop;
        desktop.focus(both.host_window);
        desktop.tap("BackSpace");
        EVENTUALLY_EQUAL(both.host.saved_in("panel.sav"), mask_of(Select));
        desktop.hold("x");
        EVENTUALLY_EQUAL(desktop.panel(both.guest_window).partner, mask_of(A));
        desktop.release("x");
        desktop.focus(both.guest_window);
        desktop.hold("z");
        EVENTUALLY_EQUAL(desktop.panel(both.guest_window).held, mask_of(B));
        EVENTUALLY_EQUAL(desktop.panel(both.host_window).partner, mask_of(B));
        desktop.release("z");
        const std::string guests_save = both.guest_home.filePath("guest.sav").toStdString();
        EVENTUALLY_EQUAL(saved_buttons(guests_save), mask_of(B));

        both.guest->send_signal(SIGKILL);
        QTRY_VERIFY_WITH_TIMEOUT(!desktop.windows("The link has ended").empty(), 90'000);
        desktop.focus(desktop.window("The link has ended"));
        desktop.tap("Escape");
        both.host.playing("panel.gb - Dotwire");
        desktop.tap("Up");
        EVENTUALLY_EQUAL(both.host.saved_in("panel.sav"), mask_of(Select) | mask_of(A) | mask_of(Up));
        QCOMPARE(saved_buttons(guests_save), mask_of(B));
    }
};

QTEST_GUILESS_MAIN(NetworkTest)
#include "network_test.moc"
