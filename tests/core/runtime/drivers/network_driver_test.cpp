#include "core/runtime/drivers/network_driver.h"

#include <QTest>

#include "core/formats/state/state_file.h"
#include "core/runtime/worker.h"
#include "tests/support/net/relay.h"
#include "tests/support/panel.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::chrono_literals;
using enum Button;

namespace {

// One player's computer.
struct Computer {
    Computer() : worker(seated()) {
        worker.post([](LiveSession& live) { live.set_pacing({}); });
    }

    SeatedConsole seated() {
        Notes notes;
        return switch_on(Cartridge(panel_rom()), {}, {folder / "game.sav", folder / "data"}, channels, notes);
    }

    const NetStatus& latest() {
        worker.take_status(status);
        return status.network;
    }
    bool playing() { return latest().stage == NetStatus::Stage::Playing; }
    Panel panel() {
        return worker.call(
            [](LiveSession& live) { return read_panel(live.seated().seat(0).console().picture()); });
    }
    int saved() const { return saved_buttons(folder / "game.sav"); }

    Scratch folder;
    FrontendChannels channels;
    Worker worker;
    SessionStatus status;
};

}  // namespace

#define SOON(condition) QTRY_VERIFY_WITH_TIMEOUT(condition, 30'000)

class NetworkDriverTest : public QObject {
    Q_OBJECT

    std::optional<Computer> host_;
    std::optional<Computer> guest_;
    std::optional<Relay> relay_;
    net::Address address_;

private slots:
    void init() {
        address_ = host_.emplace().worker.call([](LiveSession& live) {
            return live.start_network(net::Role::Host, {loopback, 0}, "code");
        });
        relay_.emplace(address_.port, Weather{.one_way = 20ms});
        guest_.emplace().worker.call(
            [&](LiveSession& live) { live.start_network(net::Role::Guest, relay_->address(), "code"); });
        SOON(host_->playing() && guest_->playing());
    }

    void cleanup() {
        host_.reset();
        guest_.reset();
    }

    void each_sees_their_own_console_and_writes_their_own_save() {
        host_->channels.buttons.set(mask_of(Select));
        guest_->channels.buttons.set(mask_of(Up));
        SOON(host_->panel().partner == mask_of(Up) && host_->panel().held == mask_of(Select));
        SOON(guest_->panel().partner == mask_of(Select) && guest_->panel().held == mask_of(Up));
        SOON(host_->saved() == mask_of(Select) && guest_->saved() == mask_of(Up));
        SOON(host_->latest().round_trip_ms >= 40);

        host_->worker.post([](LiveSession& live) { live.leave_network(); });
        SOON(guest_->latest().ending);
        VERIFY_SAYS(joined({guest_->latest().ending->reason}), "has left");
        guest_->channels.buttons.set(mask_of(A));
        SOON(guest_->saved() == (mask_of(Up) | mask_of(A)));
        QVERIFY(!host_->latest().ending && !host_->playing());
    }

    void an_unconfirmed_frame_never_reaches_the_save_and_is_undone_when_the_connection_is_lost() {
        guest_->channels.buttons.set(mask_of(Up));
        SOON(guest_->saved() == mask_of(Up));
        // By hand, so that the press falls among the guessed frames however slow this machine is.
        guest_->worker.call([&](LiveSession& live) {
            relay_->cut();
            std::this_thread::sleep_for(100ms);
            live.serve_network(HostClock::now());
            for (const net::Rollback& progress = live.match()->progress();
                 progress.frame() < progress.partner_inputs().count(); live.serve_network(HostClock::now())) {
                live.driver().run_slice({});
            }
            guest_->channels.buttons.set(mask_of(B));
            while (live.driver().running()) {
                live.driver().run_slice({});
            }
            guest_->channels.buttons.set(0);
        });
        QCOMPARE(guest_->panel().saved, mask_of(Up) | mask_of(B));
        SOON(guest_->latest().waiting);

        SOON(guest_->latest().ending && host_->latest().ending);
        VERIFY_SAYS(joined({guest_->latest().ending->reason}), "is lost");
        const int frames = guest_->panel().frames;
        SOON(guest_->panel().frames > frames + 40);
        QCOMPARE(guest_->panel().saved, mask_of(Up));
        QCOMPARE(guest_->saved(), mask_of(Up));
    }

    void the_port_can_be_used_again_right_after_a_partner_has_died() {
        relay_->cut();
        const net::Address address = host_->worker.call(
            [&](LiveSession& live) { return live.start_network(net::Role::Host, address_, "code"); });
        QCOMPARE(address.port, address_.port);
        QCOMPARE(host_->latest().stage, NetStatus::Stage::Calling);
    }

    void two_windows_that_share_a_cable_cannot_call_anyone() {
        FrontendChannels second;
        Notes notes;
        guest_->worker.call(
            [&](LiveSession& live) { live.attach(switch_on(Cartridge(make_rom()), {}, {}, second, notes)); });
        const QString error = error_of([&] {
            guest_->worker.call(
                [&](LiveSession& live) { live.start_network(net::Role::Guest, relay_->address(), "code"); });
        });
        guest_.reset();
        VERIFY_SAYS(error, "Disconnect it first");
    }

    void cheats_and_a_reset_cannot_set_the_computers_apart() {
        const auto confirmed = [&] {
            return host_->worker.call(
                [](LiveSession& live) { return live.match() ? live.match()->progress().confirmed() : 0; });
        };
        const std::vector<Cheat> cheats{{"0142F0C0", "RAM"}, {"421-34F", "ROM"}};
        guest_->worker.call([&](LiveSession& live) { live.set_cheats(0, ActiveCheats(cheats)); });
        const i64 start = confirmed();
        SOON(confirmed() > start + 130);

        guest_->worker.call([](LiveSession& live) { live.reset(0, {}); });
        SOON(host_->latest().ending);
        VERIFY_SAYS(joined({host_->latest().ending->reason}), "has left");
        SOON(guest_->worker.call(
                 [](LiveSession& live) { return live.seated().seat(0).console().peek(0xC0F0); }) == 0x42);
    }
};

QTEST_GUILESS_MAIN(NetworkDriverTest)
#include "network_driver_test.moc"
