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
    explicit Computer(Model model = Model::CgbE) : worker(seated("game.sav", channels, model)) {
        worker.post([](LiveSession& live) { live.set_pacing({}); });
    }

    SeatedConsole seated(const char* save, FrontendChannels& window, Model model = Model::CgbE) const {
        Notes notes;
        return switch_on(Cartridge(panel_rom()), {model}, {folder / save, folder / "data"}, window, notes);
    }
    void add_window() {
        worker.call([&](LiveSession& live) { live.attach(seated("second.sav", second_channels)); });
    }

    const NetStatus& latest() {
        worker.take_status(status);
        return status.network;
    }
    bool playing() { return latest().stage == NetStatus::Stage::Playing; }
    Panel panel() {
        return worker.call(
            [](LiveSession& live) { return read_panel(live.seated().seat(0).shown_console().picture()); });
    }
    int saved() const { return saved_buttons(folder / "game.sav"); }

    Scratch folder;
    FrontendChannels channels;
    FrontendChannels second_channels;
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

    void link(net::Terms terms) {
        address_ = host_->worker.call([&](LiveSession& live) {
            const net::Address address = live.start_network(net::Role::Host, {loopback, 0}, "code");
            live.set_hosting(terms, false);
            return address;
        });
        relay_.emplace(address_.port, Weather{.one_way = 20ms});
        guest_->worker.call(
            [&](LiveSession& live) { live.start_network(net::Role::Guest, relay_->address(), "code"); });
    }

private slots:
    void init() {
        host_.emplace();
        guest_.emplace();
        link({});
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
                 progress.frame() < progress.inputs(0).count(); live.serve_network(HostClock::now())) {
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

        for (Computer* computer : {&*host_, &*guest_}) {
            computer->worker.call([](LiveSession& live) { live.serve_network(HostClock::now() + 1min); });
        }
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

    void two_windows_are_two_of_the_four_and_keep_their_saves_when_another_leaves() {
        cleanup();
        host_.emplace();
        guest_.emplace().add_window();
        link({4});
        SOON(guest_->latest().players == 3);
        QCOMPARE(host_->latest().players_wanted, 4U);
        Computer last;
        last.worker.call([&](LiveSession& live) { live.start_network(net::Role::Guest, address_, "code"); });
        SOON(host_->playing() && guest_->playing() && last.playing());
        guest_->channels.buttons.set(mask_of(Up));
        guest_->second_channels.buttons.set(mask_of(B));
        last.channels.buttons.set(mask_of(A));
        SOON(guest_->saved() == mask_of(Up) && saved_buttons(guest_->folder / "second.sav") == mask_of(B));

        guest_->worker.call([](LiveSession& live) { live.leave_network(); });
        QCOMPARE(guest_->worker.call([](LiveSession& live) { return live.seated().session().size(); }), 2U);
        SOON(last.worker.call([](LiveSession& live) { return live.seated().seat(0).place(); }) == 1);
        last.channels.buttons.set(mask_of(Down));
        SOON(last.saved() == (mask_of(A) | mask_of(Down)));
        QVERIFY(host_->playing() && last.playing() && host_->saved() <= 0);
    }

    void a_guest_on_the_hosts_super_game_boy_sees_it_and_gets_their_own_game_back_untouched() {
        cleanup();
        host_.emplace(Model::Sgb);
        guest_.emplace().channels.buttons.set(mask_of(Up));
        SOON(guest_->saved() == mask_of(Up));
        guest_->channels.buttons.set(0);
        link({2, net::Wiring::OneConsole});
        SOON(host_->playing() && guest_->playing());
        QCOMPARE(guest_->status.seats[0].model, Model::Sgb);
        host_->channels.buttons.set(mask_of(A));
        const auto sees_the_press = [](LiveSession& live) {
            Console& shown = live.seated().seat(0).shown_console();
            return shown.lines_output() > 0 && static_cast<u8>(~shown.cartridge().ram()[0]) == mask_of(A);
        };
        SOON(guest_->worker.call(sees_the_press) && host_->saved() == mask_of(A));

        guest_->worker.call([](LiveSession& live) { live.leave_network(); });
        QCOMPARE(guest_->panel().saved, mask_of(Up));
        QCOMPARE(guest_->saved(), mask_of(Up));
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
