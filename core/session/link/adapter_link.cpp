#include "core/session/link/adapter_link.h"

#include <algorithm>

#include "core/session/field_walker.h"
#include "core/session/link/stagger.h"

namespace dotwire {

void AdapterLink::connect(Consoles consoles) {
    adapter_ = {};
    // By then every console has started.
    byte_start_ = consoles.front()->now() + dots_per_frame;
    for (std::size_t index = 0; index < consoles.size(); ++index) {
        if (index == sockets_.size()) {
            sockets_.push_back(std::make_unique<Socket>(*this, index));
        }
        join(*sockets_[index], *consoles[index]);
    }
}

void AdapterLink::disconnect() {
    for (const auto& socket : sockets_) {
        socket->remove();
        socket->console = nullptr;
    }
}

void AdapterLink::replace(Consoles consoles, std::size_t index) {
    Socket& socket = *sockets_[index];
    socket.remove();
    socket.console = nullptr;
    join(socket, *consoles[index]);
    follow_first_clock();
}

std::size_t AdapterLink::add(Console& console) {
    std::size_t index = 0;
    while (index < sockets_.size() && port_of(index) == index) {
        ++index;
    }
    sockets_.insert(sockets_.begin() + static_cast<std::ptrdiff_t>(index),
                    std::make_unique<Socket>(*this, index));
    join(*sockets_[index], console);
    follow_first_clock();
    return index;
}

void AdapterLink::remove(std::size_t index) {
    sockets_[index]->remove();
    sockets_.erase(sockets_.begin() + static_cast<std::ptrdiff_t>(index));
    follow_first_clock();
}

void AdapterLink::join(Socket& socket, Console& console) {
    const Socket* last = nullptr;
    for (const auto& other : sockets_) {
        if (other->console != nullptr && (last == nullptr || other->now() < last->now())) {
            last = other.get();
        }
    }
    socket.origin =
        last == nullptr
            ? 0
            : last->origin + staggered_origin(*last->console, console,
                                              picture_delays[socket.port] - picture_delays[last->port]);
    socket.console = &console;
    socket.insert(console, &socket);
    // It has missed a byte that is under way.
    socket.edges_done = socket.now() > byte_start_ ? edges_per_byte : 0;
    socket.received = 0;
    socket.replan();
}

// The session's clock is that of whichever console is first now.
void AdapterLink::follow_first_clock() {
    const Time shift = first().origin;
    byte_start_ -= shift;
    for (const auto& socket : sockets_) {
        socket->origin -= shift;
    }
}

// The first console leads and the others follow it, so the state depends on its time alone. None starts an
// instruction after the end of a byte before the adapter has chosen the next.
void AdapterLink::run_with(Time end, const bool& stop, const auto& advance) {
    while (!stop) {
        const Time reached = std::min(first().now(), byte_end());
        Socket& last = **std::ranges::min_element(sockets_, {}, [](const auto& each) { return each->now(); });
        if (last.now() < reached) {
            advance(last, reached);
        } else if (reached == byte_end()) {
            finish_byte();
        } else if (reached < end) {
            advance(first(), std::min(end, byte_end()));
        } else {
            break;
        }
    }
    for (const auto& socket : sockets_) {
        socket->catch_up(socket->console->now());
        socket->finish_run();
    }
}

StopReason AdapterLink::run(Session& /*session*/, Time end) {
    run_with(end, false, [](Socket& socket, Time until) { socket.run_ahead(until); });
    return StopReason::TimeReached;
}

bool AdapterLink::step_until(Time end, const bool& stop) {
    run_with(end, stop, [](Socket& socket, Time /*until*/) { socket.step(); });
    return !stop;
}

void AdapterLink::finish_byte() {
    std::array<u8, FourPlayerAdapter::ports> received{};
    for (const auto& socket : sockets_) {
        socket->catch_up(byte_end() - socket->origin);
        received[socket->port] = socket->received;
    }
    byte_start_ += adapter_.finish_byte(received);
    for (const auto& socket : sockets_) {
        socket->edges_done = 0;
        socket->replan();
    }
}

void AdapterLink::walk(FieldSink& sink) {
    constexpr std::array names{"socket1", "socket2", "socket3", "socket4"};
    walk_component("adapter", adapter_, sink);
    walk_component("byte_start", byte_start_, sink);
    for (std::size_t index = 0; index < sockets_.size(); ++index) {
        walk_component(names[index], *sockets_[index], sink);
    }
}

// Whatever a damaged state may say, the clocks are close and the ports in order.
void AdapterLink::restored() {
    constexpr Time farthest_byte = 4 * dots_per_frame;
    constexpr Time farthest_console = 3 * dots_per_frame / 2;
    first().origin = 0;
    const Time now = first().now();
    byte_start_ = std::clamp(byte_start_, now - farthest_byte, now + farthest_byte);
    for (std::size_t index = 0; index < sockets_.size(); ++index) {
        Socket& socket = *sockets_[index];
        const Time abreast = now - socket.console->now();
        socket.origin = std::clamp(socket.origin, abreast - farthest_console, abreast + farthest_console);
        socket.port = std::clamp<u8>(socket.port, index == 0 ? 0 : port_of(index - 1) + 1,
                                     FourPlayerAdapter::ports - sockets_.size() + index);
        socket.replan();
    }
}

Time AdapterLink::Socket::time_of_edge(int edge) const {
    return link.byte_start_ + edge * FourPlayerAdapter::bit_dots / 2 - origin;
}

// Beyond this byte nothing is known, but the console is asked to plan again before the next.
Time AdapterLink::Socket::earliest_pulse(int count) const {
    const int edge = (edges_done | 1) + 2 * (count - 1);
    return edge < edges_per_byte ? time_of_edge(edge) : never;
}

void AdapterLink::Socket::catch_up(Time own_time) {
    // A console that stands still, or has been held up by DMA, may be ahead of what the adapter has chosen.
    own_time = std::min(own_time, link.byte_end() - origin + 2 * latest_access_dots);
    const u8 output = link.adapter_.output(port);
    while (edges_done < edges_per_byte && time_of_edge(edges_done) <= own_time) {
        take_edge(output);
    }
    toggle_own_clock(own_time);
}

// A console that drives its own clock shifts at its own pace, and so trades rubbish.
void AdapterLink::Socket::toggle_own_clock(Time own_time) {
    while (serial().next_toggle() <= own_time) {
        serial().toggle();
    }
}

void AdapterLink::Socket::take_edge(u8 output) {
    const Time when = time_of_edge(edges_done);
    const bool rises = edges_done % 2 == 1;
    toggle_own_clock(when);
    if (rises) {
        received = static_cast<u8>(received << 1 | (serial().data_out() ? 1 : 0));
        link.traffic_ += serial().listening() ? 1 : 0;
    }
    serial().set_inputs(when, rises, bit(output, 7 - edges_done / 2));
    ++edges_done;
}

}  // namespace dotwire
