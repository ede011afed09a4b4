#include "core/net/connection.h"

#include <QTest>

#include "tests/support/net/relay.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::net;
using namespace dotwire::test;
using namespace std::chrono_literals;

class ConnectionTest : public QObject {
    Q_OBJECT

    const std::string code_ = "correct horse";
    std::optional<Connection> host_;
    // What the connections take for the time, so that no test waits for a time-out.
    HostClock::time_point now_;

    void serve_until(const std::function<bool()>& done) {
        for (const auto deadline = HostClock::now() + 30s; !done(); std::this_thread::sleep_for(1ms)) {
            host_->serve(now_);
            if (HostClock::now() > deadline) {
                throw std::runtime_error("waited in vain");
            }
        }
    }

    void serve_a_while(Connection& guest) {
        serve_until([&, turns = 0]() mutable {
            guest.serve(now_);
            return ++turns > 100;
        });
    }

    // Returns the guest's error, or nothing once it is in.
    QString admit(Connection& guest) {
        return error_of([&] {
            serve_until([&] {
                guest.serve(now_);
                return guest.has_partner();
            });
        });
    }

    QString call_with(const std::string& code) {
        Connection guest(Role::Guest, host_->address(), code);
        return admit(guest);
    }

    Packet next_packet(Connection& at, Connection& guest) {
        std::optional<Packet> packet;
        serve_until([&] {
            guest.serve(now_);
            return (packet = at.receive()).has_value();
        });
        return packet.value();
    }

    // A guest that has the code, and can send any bytes at all.
    struct RawGuest {
        Socket socket{std::nullopt};
        std::optional<Cipher> cipher;
    };

    void admit(RawGuest& guest) {
        const auto authenticator = guest_authenticator(guest.socket, host_->address(), code_, now_);
        serve_until([&] {
            const auto event = guest.socket.poll();
            if (const auto admission = event ? authenticator->take(*event, now_) : std::nullopt) {
                guest.cipher.emplace(admission->keys);
                guest.socket.trust(0, 2 * largest_packet);
            }
            return guest.cipher.has_value();
        });
    }

    QString hosts_error_after(RawGuest& guest, const Bytes& plain) {
        guest.socket.send(0, Delivery::Certain, guest.cipher->seal(Delivery::Certain, plain));
        return error_of([&] {
            serve_until([&] {
                guest.socket.poll();
                return host_->receive().has_value();
            });
        });
    }

    u32 refusal_of(u32 word, const Bytes& first_packet) {
        Socket caller(std::nullopt);
        const Socket::Peer peer = caller.connect(host_->address(), word);
        std::optional<Socket::Event> event;
        serve_until([&] {
            event = caller.poll();
            if (event && event->kind == Socket::Event::Kind::Connected) {
                caller.send(peer, Delivery::Certain, first_packet);
            }
            return event && event->kind == Socket::Event::Kind::Disconnected;
        });
        return event.value().word;
    }

private slots:
    void init() {
        host_.emplace(Role::Host, Address{loopback, 0}, code_);
        now_ = HostClock::now();
    }

    void neither_the_code_nor_a_packet_can_be_overheard() {
        const Relay relay(host_->address().port, {.lost = 0.1, .doubled = 0.1, .damaged = 0.1});
        Connection guest(Role::Guest, relay.address(), code_);
        QCOMPARE(admit(guest), "");
        guest.send(Hello{1, {{}, "SECRET TITLE"}});
        QCOMPARE(std::get<Hello>(next_packet(*host_, guest)).cartridge.title, "SECRET TITLE");
        host_->send(ConsoleState{noise(20'000)});
        QCOMPARE(std::get<ConsoleState>(next_packet(guest, guest)).packed, noise(20'000));

        const Bytes overheard = relay.overheard();
        QVERIFY(overheard.size() > 20'000);
        QVERIFY(text_of(overheard).find(code_) == std::string::npos);
        QVERIFY(text_of(overheard).find("SECRET") == std::string::npos);
    }

    void after_three_wrong_codes_every_guess_takes_two_seconds() {
        for (int prediction = 0; prediction < 3; ++prediction) {
            VERIFY_SAYS(call_with("wrong"), "the code is wrong");
            VERIFY_SAYS(joined(host_->take_notes()), "wrong code");
        }
        Connection wrong(Role::Guest, host_->address(), "wrong");
        serve_a_while(wrong);
        now_ += 1ms;
        Connection right(Role::Guest, host_->address(), code_);
        serve_a_while(right);
        QCOMPARE(joined(host_->take_notes()), "");

        now_ += 2s;
        VERIFY_SAYS(admit(wrong), "the code is wrong");
        serve_a_while(right);
        QVERIFY(!host_->has_partner());
        now_ += 2s;
        QCOMPARE(admit(right), "");
    }

    void strangers_are_named_once_and_change_nothing() {
        for (const std::size_t size : {1, 7, 56, 500, 60'000}) {
            send_datagram(host_->address().port, noise(size));
        }
        QCOMPARE(refusal_of(protocol_word + 1, noise(64)), static_cast<u32>(Refusal::OtherProtocol));
        for (const Bytes& knock : {Bytes(), noise(63), Bytes(64), noise(3000)}) {
            QCOMPARE(refusal_of(protocol_word, knock), static_cast<u32>(Refusal::Nonsense));
        }
        const Notes notes = host_->take_notes();
        QCOMPARE(notes.size(), 3U);
        VERIFY_SAYS(joined(notes), "malformed or oversized");
        VERIFY_SAYS(joined(notes), "another version");
        QCOMPARE(call_with(code_), "");
    }

    void a_packet_that_claims_a_million_fragments_gets_no_memory() {
        // As long as a call, so that nothing else marks it as a stray.
        Bytes datagram(56);
        const Bytes fragment{0x88, 0, 0, 1, 0, 1, 0, 1, 0, 0x10, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1};
        copy_what_fits(fragment, std::span(datagram).subspan(6));
        send_datagram(host_->address().port, datagram);
        serve_until([&] { return joined(host_->take_notes()).contains("malformed"); });
    }

    void a_guest_who_gives_up_in_the_queue_is_not_let_in() {
        for (int prediction = 0; prediction < 3; ++prediction) {
            call_with("wrong");
        }
        Connection impatient(Role::Guest, host_->address(), code_);
        serve_a_while(impatient);
        impatient.hang_up(Cause::Left);
        serve_until([turns = 0]() mutable { return ++turns > 20; });
        host_->serve(now_ + 3s);
        QVERIFY(!host_->has_partner());
    }

    void an_oversized_datagram_is_named() {
        send_datagram(host_->address().port, noise(60'000));
        serve_until([&] { return joined(host_->take_notes()).contains("oversized"); });
    }

    void a_second_guest_is_turned_away_and_the_first_stays() {
        Connection guest(Role::Guest, host_->address(), code_);
        QCOMPARE(admit(guest), "");
        VERIFY_SAYS(call_with(code_), "has a partner already");
        guest.send(Ready{});
        QVERIFY(std::holds_alternative<Ready>(next_packet(*host_, guest)));
    }

    void a_host_without_the_code_cannot_pose_as_one() {
        Socket impostor(Address{loopback, 0});
        Connection guest(Role::Guest, impostor.address(), code_);
        const QString error = error_of([&] {
            serve_until([&] {
                if (const auto event = impostor.poll();
                    event && event->kind == Socket::Event::Kind::Received) {
                    // First a share, then the guest's own proof back.
                    const KeyExchange prediction(Role::Host, "guess", {});
                    impostor.send(event->peer, Delivery::Certain,
                                  event->bytes.size() == sizeof(Block) ? std::span<const u8>(event->bytes)
                                                                       : prediction.share());
                }
                guest.serve(now_);
                return guest.has_partner();
            });
        });
        VERIFY_SAYS(error, "could not prove");
    }

    void a_partners_malformed_or_oversized_packet_ends_the_link() {
        for (const Bytes& plain : {Bytes(), Bytes{200}, encode(ConsoleState{Bytes(largest_packet)})}) {
            init();
            RawGuest guest;
            admit(guest);
            VERIFY_SAYS(hosts_error_after(guest, plain), "malformed or oversized");
        }
    }

    void silence_and_a_goodbye_are_told_apart() {
        Connection guest(Role::Guest, host_->address(), code_);
        QCOMPARE(admit(guest), "");
        {
            const std::jthread leaving([&] { guest.hang_up(Cause::NoCartridge); });
            VERIFY_SAYS(error_of([&] { serve_until([&] { return host_->receive().has_value(); }); }),
                        "no copy of your");
        }
        init();
        QCOMPARE(call_with(code_), "");
        host_->serve(now_);
        host_->serve(now_ + Connection::longest_silence);
        QVERIFY(!host_->receive());
        host_->serve(now_ + Connection::longest_silence + 1s);
        VERIFY_SAYS(error_of([&] { host_->receive(); }), "is lost");
    }

    void no_answer_and_a_taken_port_name_the_address() {
        const QString address = QString::fromStdString(host_->address().text());
        Connection guest(Role::Guest, host_->address(), code_);
        VERIFY_SAYS(error_of([&] { guest.serve(now_ + 20s); }), "No answer from " + address);
        VERIFY_SAYS(error_of([&] { Connection(Role::Host, host_->address(), code_); }),
                    "cannot listen at " + address);
    }
};

QTEST_APPLESS_MAIN(ConnectionTest)
#include "connection_test.moc"
