#include <QTest>

#include "core/formats/sheet_file.h"
#include "core/net/bgb/packet.h"
#include "core/platform/sockets.h"
#include "core/runtime/debug_request.h"
#include "core/runtime/live_session.h"
#include "tests/support/printing.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;
using namespace std::chrono_literals;
using Kind = AccessoryStatus::Kind;

namespace {

constexpr u32 loopback = 0x7F00'0001;
// A band takes 41 frames to send, and 55 to print.
constexpr int slices_to_print = 110;

}  // namespace

class AccessoriesTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;
    std::optional<std::array<FrontendChannels, 2>> channels_;
    std::optional<LiveSession> live_;
    std::optional<TcpSocket> peer_;
    HostClock::time_point now_;
    int sheets_handed_over_ = 0;

    SeatedConsole seated(const Bytes& rom, std::size_t index = 0) {
        Notes notes;
        return switch_on(Cartridge(rom), {}, {}, (*channels_)[index], notes);
    }
    void start(const Bytes& rom) {
        live_.emplace(seated(rom));
        live_->set_pacing({});
    }
    void start_printing(u8 margins = 0x01) {
        start(sending_rom({print_job(test_picture(1), margins), printer_wait(2)}));
        live_->plug_in_printer();
    }
    Session& session() { return live_->seated().session(); }
    AccessoryStatus status() { return live_->status().accessory; }
    QString ending() { return status().ending ? status().ending->english().c_str() : ""; }

    // As the worker and the window do, but on a clock of its own.
    void play(int slices) {
        while (slices-- > 0) {
            if (live_->driver().running() && !session().waiting()) {
                live_->driver().run_slice(now_);
            }
            live_->serve_network(now_ += 20ms);
        }
        for (Sheet sheet; (*channels_)[0].sheets.try_dequeue(sheet); ++sheets_handed_over_) {
            save_sheet(*folder_ / "prints", "game", sheet);
        }
    }
    void debug(const char* command) {
        live_->debug({{}, DebugRequest::Execute{command, DebugRequest::Echo::Errors}});
        live_->follow_commands();
    }

    void say(std::initializer_list<bgb::Packet> packets) {
        Bytes bytes;
        for (const bgb::Packet& packet : packets) {
            packet.append_to(bytes);
        }
        const NativeHandle socket = live_->serve_network(now_);
        QCOMPARE(peer_->send(bytes), bytes.size());
        wait_until_readable(socket, 10s);
        live_->serve_network(now_);
    }
    void link_to_peer(const Bytes& rom) {
        start(rom);
        live_->plug_in_program(bgb::Side::Listener, {loopback, 0});
        play(30);
        QCOMPARE(status().kind, Kind::Listening);
        const NativeHandle listener = live_->serve_network(now_);
        peer_ = TcpSocket::connect(loopback, status().address.port);
        wait_until_readable(listener, 10s);
        say({{bgb::Command::Version, 1, 4}, {bgb::Command::Status, 1}});
        QCOMPARE(status().kind, Kind::Program);
    }
    static Bytes talkative_rom() { return sending_rom({Bytes(10'000, 0x12)}); }

private slots:
    void init() {
        live_.reset();
        folder_.emplace();
        channels_.emplace();
        sheets_handed_over_ = 0;
    }

    void a_sheet_is_saved_once_through_run_ahead_a_rewind_and_a_loaded_state() {
        start_printing();
        live_->set_pacing({.frames_ahead = 3});
        play(60);
        QVERIFY(status().printing && status().hanging);
        const Bytes printing = live_->encode();
        play(slices_to_print - 60);
        QCOMPARE(sheets_handed_over_, 1);
        const Bytes printed = live_->encode();

        live_->set_pacing({.rewinding = true});
        play(15);
        live_->set_pacing({});
        play(slices_to_print);
        live_->load(printing, "state", KeptOnLoad::Nothing);
        play(1);
        live_->load(printed, "state", KeptOnLoad::Nothing);
        play(1);
        QCOMPARE(sheets_handed_over_, 2);
        QCOMPARE(folder_->listing("prints"), "game-print-001.png");
    }

    void the_debugger_steps_back_over_a_print_but_not_to_before_the_printer() {
        start(sending_rom({printer_wait(1), print_job(test_picture(1), 0x01)}));
        debug("continue");
        play(5);
        live_->plug_in_printer();
        const Time plugged_at = session().now();
        play(62 + slices_to_print);
        debug("pause");
        debug("reverse-continue");
        QCOMPARE(session().now(), plugged_at);
        debug("continue");
        play(62 + slices_to_print);
        QCOMPARE(sheets_handed_over_, 2);
        QCOMPARE(folder_->listing("prints"), "game-print-001.png");
    }

    void a_printer_that_has_to_make_way_finishes_its_sheet() {
        start_printing(0x00);
        play(50);
        live_->attach(seated(make_rom(), 1));
        play(1);
        QCOMPARE(status().kind, Kind::None);
        QCOMPARE(save_sheet(*folder_ / "prints", "game", test_picture(1)).filename(), "game-print-001.png");
        QCOMPARE(sheets_handed_over_, 1);
        VERIFY_SAYS(error_of([&] { live_->plug_in_printer(); }), "linked");
    }

    void a_sheet_takes_no_other_files_name_and_a_second_copy_gets_its_own() {
        folder_->write("game-print-001.png", "something else");
        const Bytes shades = test_picture(1).shades;
        QCOMPARE(save_sheet(*folder_ / "", "game", {1, shades}).filename(), "game-print-002.png");
        QCOMPARE(save_sheet(*folder_ / "", "game", {1, shades}).filename(), "game-print-002.png");
        QCOMPARE(save_sheet(*folder_ / "", "game", {3, shades}).filename(), "game-print-003.png");
    }

    void nothing_goes_back_in_time_while_a_program_is_plugged_in() {
        link_to_peer(make_rom());
        const Bytes state = live_->encode();
        live_->set_pacing({.rewinding = true, .frames_ahead = 3});
        QVERIFY(!live_->status().rewinding);
        VERIFY_SAYS(error_of([&] { live_->load(state, "state", KeptOnLoad::Nothing); }), "another program");
        play(100);
        const i64 frames = session().frames();
        play(10);
        QCOMPARE(session().frames(), frames + 10);
        debug("continue");
        play(10);
        debug("pause");
        const Time stopped_at = session().now();
        debug("reverse-step");
        QCOMPARE(session().now(), stopped_at);

        live_->reset(0, {});
        QCOMPARE(status().kind, Kind::Program);
        live_->unplug_accessory();
        QCOMPARE(error_of([&] { live_->load(state, "state", KeptOnLoad::Nothing); }), "");
        QCOMPARE(ending(), "");
    }

    void a_peer_that_stalls_holds_up_no_command_and_is_unplugged() {
        link_to_peer(talkative_rom());
        play(20);
        QVERIFY(status().waiting);
        live_->set_paused(true);
        live_->advance_frame();
        debug("step");
        live_->advance_frame();
        live_->close_debugger();
        play(200);
        QCOMPARE(status().kind, Kind::Program);
        play(60);
        VERIFY_SAYS(ending(), "stopped answering");
        QCOMPARE(session().console(0).peek(0xFF80), 0xFF);
    }

    void a_peer_that_is_paused_is_waited_for() {
        link_to_peer(talkative_rom());
        say({{bgb::Command::Status, 3}});
        play(1000);
        QCOMPARE(status().kind, Kind::Program);
        QVERIFY(status().waiting);
    }

    void a_clock_that_has_run_and_stops_is_a_stall() {
        link_to_peer(make_rom());
        say({{bgb::Command::Sync3}, {bgb::Command::Sync3, 0, 0, 0, dots_per_second / 2}});
        play(400);
        VERIFY_SAYS(ending(), "stopped answering");
    }

    void a_peer_that_sends_rubbish_is_unplugged() {
        link_to_peer(make_rom());
        say({{static_cast<bgb::Command>(77)}});
        play(2);
        VERIFY_SAYS(ending(), "not BGB");
        QVERIFY(session().can_undo());
    }

    void the_last_answer_of_a_peer_that_leaves_still_arrives() {
        link_to_peer(make_rom());
        live_->replace(0, seated(sending_rom({{0x12}})));
        play(1);
        say({{bgb::Command::Sync2, 0x5A, 0x80}});
        const NativeHandle socket = live_->serve_network(now_);
        peer_.reset();
        wait_until_readable(socket, 10s);
        live_->serve_network(now_);
        play(3);
        VERIFY_SAYS(ending(), "closed");
        QCOMPARE(session().console(0).peek(0xFF80), 0x5A);
    }

    void an_address_that_is_left_out_is_this_computers_own() {
        for (const char* text : {"8765", ":8765", "127.0.0.1", " 127.0.0.1:8765 "}) {
            const net::Destination where = bgb::parse_endpoint(text).value_or(net::Destination());
            QCOMPARE(net::look_up(where), (net::Address{loopback, 8765}));
        }
        for (const char* text : {"", "65536", "host:", "a b:1", "host:1:2"}) {
            QVERIFY2(!bgb::parse_endpoint(text), text);
        }
    }
};

QTEST_APPLESS_MAIN(AccessoriesTest)
#include "accessories_test.moc"
