#include "core/net/connection.h"

#include <QTest>

#include "core/net/wire/guess_limiter.h"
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
    // The two ends of each channel, in the order in which guests got in.
    std::vector<std::shared_ptr<Transport>> to_guests_;
    std::shared_ptr<Transport> to_host_;
    // What the connections take for the time, so that no test waits for a time-out.
    HostClock::time_point now_;

    void serve_until(const std::function<bool()>& done) {
        for (const auto deadline = HostClock::now() + 30s; !done(); std::this_thread::sleep_for(1ms)) {
            host_->serve(now_);
            std::ranges::copy(host_->take_arrivals(), std::back_inserter(to_guests_));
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
                const auto arrivals = guest.take_arrivals();
                to_host_ = arrivals.empty() ? nullptr : arrivals.front();
                return to_host_ != nullptr;
            });
        });
    }

    // In steps that are short enough for a call to get through.
    void let_pass(HostClock::duration time, std::initializer_list<Connection*> guests) {
        serve_until([&, end = now_ + time] {
            now_ += 50ms;
            for (Connection* guest : guests) {
                guest->serve(now_);
            }
            return now_ >= end;
        });
    }

    QString call_with(const std::string& code) {
        Connection guest(Role::Guest, host_->address(), code);
        return admit(guest);
    }

    Packet next_packet(Transport& at, Connection& guest) {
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
                return to_guests_.at(0)->receive().has_value();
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
        to_guests_.clear();
        host_.emplace(Role::Host, Address{loopback, 0}, code_);
        now_ = HostClock::now();
    }

    void neither_the_code_nor_a_packet_can_be_overheard() {
        const Relay relay(host_->address().port, {.lost = 0.1, .doubled = 0.1, .damaged = 0.1});
        Connection guest(Role::Guest, relay.address(), code_);
        QCOMPARE(admit(guest), "");
        to_host_->send(Hello{1, {{{}, "SECRET TITLE"}}});
        QCOMPARE(std::get<Hello>(next_packet(*to_guests_.at(0), guest)).cartridges.at(0).title,
                 "SECRET TITLE");
        to_guests_[0]->send(ConsoleState{0, 0, noise(20'000)});
        QCOMPARE(std::get<ConsoleState>(next_packet(*to_host_, guest)).packed, noise(20'000));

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

        now_ += 1999ms;
        VERIFY_SAYS(admit(wrong), "the code is wrong");
        serve_a_while(right);
        QVERIFY(to_guests_.empty());
        now_ += 1ms;
        QCOMPARE(admit(right), "");
    }

    void many_wrong_callers_from_the_same_address_do_not_keep_the_right_one_waiting() {
        std::deque<Connection> wrong;
        for (int count = 0; count < 60; ++count) {
            wrong.emplace_back(Role::Guest, host_->address(), "wrong");
        }
        int refused = 0;
        const auto serve_the_wrong = [&] {
            for (Connection& each : wrong) {
                refused += error_of([&] { each.serve(now_); }).isEmpty() ? 0 : 1;
            }
        };
        serve_until([&, turns = 0]() mutable {
            serve_the_wrong();
            return ++turns > 30;
        });
        QCOMPARE(refused, GuessLimiter::free_guesses);
        now_ += 1ms;
        Connection right(Role::Guest, host_->address(), code_);
        serve_a_while(right);
        now_ += GuessLimiter::time_for_a_guess;
        QCOMPARE(admit(right), "");
    }

    void an_address_that_keeps_guessing_gets_one_guess_in_two_seconds_and_holds_up_no_other() {
        GuessLimiter limiter;
        const HostClock::time_point start = now_;
        for (; now_ < start + 1h; now_ += 100ms) {
            while (limiter.may_judge(1, start, now_)) {
                limiter.count_wrong(1, now_);
            }
        }
        QVERIFY(std::abs(limiter.wrong_guesses() - (GuessLimiter::allowance + 1800)) <= 1);
        QVERIFY(!limiter.may_judge(2, now_ - 1s, now_));
        QVERIFY(limiter.may_judge(2, now_ - 2s, now_));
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
        QVERIFY(host_->take_arrivals().empty());
    }

    void an_oversized_datagram_is_named() {
        send_datagram(host_->address().port, noise(60'000));
        serve_until([&] { return joined(host_->take_notes()).contains("oversized"); });
    }

    void each_guest_has_a_channel_of_its_own_until_there_is_no_room() {
        std::deque<Connection> guests;
        for (u32 number = 0; number < 3; ++number) {
            QCOMPARE(admit(guests.emplace_back(Role::Guest, host_->address(), code_)), "");
            to_host_->send(Ready{number});
        }
        host_->set_room(false);
        VERIFY_SAYS(call_with(code_), "has all its players");
        for (u32 number = 0; number < 3; ++number) {
            QCOMPARE(std::get<Ready>(next_packet(*to_guests_.at(number), guests[number])).roster, number);
        }
    }

    void a_guest_comes_back_from_another_address_and_nothing_is_lost_or_doubled() {
        Relay relay(host_->address().port, {});
        Connection guest(Role::Guest, relay.address(), code_);
        QCOMPARE(admit(guest), "");
        host_->set_room(false);
        u32 sent = 0;
        const auto send_both_ways = [&] {
            to_host_->send(Ready{sent});
            to_guests_.at(0)->send(Ready{sent++});
        };
        for (const auto gap : {Channel::time_to_come_back, std::chrono::seconds(4)}) {
            // This one arrives, and no ping has said so.
            send_both_ways();
            serve_a_while(guest);
            relay.cut();
            send_both_ways();
            let_pass(gap, {&guest});
            VERIFY_SAYS(joined(host_->take_notes()), "30 seconds to come back");
            send_both_ways();
            relay.move_guest();
            relay.cut(false);
            now_ += 1s;
            for (Transport* end : {to_host_.get(), to_guests_[0].get()}) {
                for (u32 number = sent - 3; number < sent; ++number) {
                    QCOMPARE(std::get<Ready>(next_packet(*end, guest)).roster, number);
                }
                QVERIFY(!end->receive());
            }
        }
        QCOMPARE(to_guests_.size(), 1U);
    }

    void the_code_and_a_tickets_name_are_not_enough_to_take_a_guests_place() {
        QCOMPARE(call_with(code_), "");
        const Ticket ticket = dynamic_cast<Channel&>(*to_host_).ticket();
        const auto come_back_with = [&](const Ticket& shown) {
            Socket socket(std::nullopt);
            const auto authenticator = guest_authenticator(socket, host_->address(), shown, now_);
            return error_of([&] {
                serve_until([&] {
                    const auto event = socket.poll();
                    return event && authenticator->take(*event, now_);
                });
            });
        };
        RawGuest other;
        admit(other);
        VERIFY_SAYS(come_back_with({ticket.name, dynamic_cast<Channel&>(*to_guests_.at(1)).ticket().secret}),
                    "refused");
        VERIFY_SAYS(come_back_with({random_block(), ticket.secret}), "has all its players");
        QCOMPARE(come_back_with(ticket), "");
    }

    void a_stranger_cannot_send_as_much_as_a_guest() {
        QCOMPARE(call_with(code_), "");
        Socket caller(std::nullopt);
        caller.connect(host_->address(), protocol_word);
        serve_until([&] { return caller.poll().has_value(); });
        caller.trust(0, largest_packet);
        caller.send(0, Delivery::Certain, noise(100'000));
        caller.flush();
        serve_until(
            [&] { return joined(host_->take_notes()).contains("oversized packets from a stranger"); });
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
                return !guest.take_arrivals().empty();
            });
        });
        VERIFY_SAYS(error, "could not prove");
    }

    void a_partners_malformed_or_oversized_packet_ends_the_link() {
        for (const Bytes& plain :
             {Bytes(), Bytes{200}, encode(ConsoleState{0, 0, Bytes(largest_packet)}), encode(Resume{1})}) {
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
            VERIFY_SAYS(
                error_of([&] { serve_until([&] { return to_guests_.at(0)->receive().has_value(); }); }),
                "no copy of your");
        }
        init();
        QCOMPARE(call_with(code_), "");
        host_->serve(now_);
        host_->serve(now_ + 30s);
        QVERIFY(!to_guests_.at(0)->receive());
        host_->serve(now_ + 34s);
        VERIFY_SAYS(error_of([&] { to_guests_[0]->receive(); }), "is lost");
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
