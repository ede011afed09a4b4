#include "core/session/link/cable.h"

#include <algorithm>
#include <utility>

#include "core/session/field_walker.h"
#include "core/session/link/stagger.h"

namespace dotwire {

void Cable::connect(Consoles consoles) {
    speculative_run_ = {};
    second_.origin = staggered_origin(*consoles[0], *consoles[1], picture_delays[1]);
    first_.insert(*consoles[0], &first_);
    second_.insert(*consoles[1], &second_);
    settle_wires(first_, first_.now());
    for (End* end : {&first_, &second_}) {
        end->infrared().set_light(first_.now() - end->origin, end->other.infrared().lamp_on());
    }
    restored();
}

void Cable::disconnect() {
    // Until both are out, neither may ask about the other.
    second_.serial().connect(nullptr);
    first_.remove();
    second_.remove();
}

void Cable::walk(FieldSink& sink) {
    walk_component("cable", *this, sink);
}

void Cable::restored() {
    // A run leaves the clocks this close, whatever a damaged state may say.
    const Time abreast = first_.now() - (second_.now() - second_.origin);
    second_.origin = std::clamp(second_.origin, abreast - Plug::latest_access_dots, abreast + dots_per_frame);
    synchronised_at_ = end_ = first_.now();
    first_.replan();
    second_.replan();
}

StopReason Cable::run(Session& session, Time end) {
    if (end > session.now() && session.console(0).options().engine == Engine::Reference) {
        run_until(end);
    } else if (end > session.now()) {
        speculative_run_.run_until(session, *this, end);
    }
    return StopReason::TimeReached;
}

// The console that is behind runs, as far as it can without the other. The second one stays short
// of the end at first, so that nothing it asks can make the first overshoot.
i64 Cable::run_until(Time end) {
    running_ = true;
    end_ = end;
    const Time second_end = end - Plug::latest_access_dots;
    i64 turns = 0;
    for (; first_.now() < end && speculation_ != Speculation::Failed; ++turns) {
        if (second_.now() < std::min(first_.now(), second_end)) {
            second_.run_ahead(second_end);
        } else {
            first_.run_ahead(end);
        }
    }
    synchronise(first_, first_.now());
    running_ = false;
    first_.finish_run();
    second_.finish_run();
    return turns;
}

bool Cable::run_unless_clocked(Time end) {
    if (clocked()) {
        return false;
    }
    speculation_ = Speculation::Open;
    run_until(end);
    return std::exchange(speculation_, Speculation::None) == Speculation::Open;
}

bool Cable::step_until(Time end, const bool& stop) {
    running_ = true;
    end_ = end;
    first_.replan();
    second_.replan();
    while (!stop) {
        End* next = next_to_step(end);
        if (next == nullptr) {
            synchronise(first_, first_.now());
            break;
        }
        next->step();
    }
    running_ = false;
    first_.finish_run();
    second_.finish_run();
    return !stop;
}

// The step that looks at the link first goes first, so that none has to run inside another. Null
// where run_until() would end.
Cable::End* Cable::next_to_step(Time end) {
    if (first_.now() >= end) {
        end_ = first_.now();
        return second_.now() < end_ && second_.next_link_access() < end_ ? &second_ : nullptr;
    }
    end_ = std::max(end, first_.now() + 1);
    const bool first_is_behind = first_.now() <= second_.now();
    if (first_is_behind ? first_.next_link_access() <= second_.now()
                        : second_.next_link_access() < first_.now()) {
        return first_is_behind ? &first_ : &second_;
    }
    const Time first_access = first_.next_link_access();
    end_ = std::max(end_, first_access);
    return first_access <= second_.next_link_access() ? &first_ : &second_;
}

void Cable::synchronise(End& asker, Time when) {
    if (!running_ || speculation_ == Speculation::Failed) {
        return;
    }
    if (waiting_ == nullptr && when > synchronised_at_) {
        synchronised_at_ = &asker == &first_ ? when : std::min(when, end_ - 1);
        waiting_ = &asker;
        // Of two writes at one instant, the first console's comes first.
        asker.other.run_before(&asker == &first_ ? synchronised_at_ : synchronised_at_ + 1);
        waiting_ = nullptr;
    }
    move_bits(std::min(when, synchronised_at_));
    yield_if_listening(asker);
}

// A console that waits for the other's clock can go on only in short steps while it is in front.
void Cable::yield_if_listening(End& end) {
    if (waiting_ == nullptr && end.serial().listening()) {
        end.yield();
    }
}

void Cable::move_bits(Time until) {
    while (speculation_ != Speculation::Failed) {
        End& next = second_.next_toggle() < first_.next_toggle() ? second_ : first_;
        const Time when = next.next_toggle();
        if (when > until) {
            return;
        }
        next.serial().toggle();
        settle_wires(next, when);
        traffic_ += next.serial().clock_out() ? 1 : 0;
    }
}

void Cable::End::sense(Time when) {
    serial().set_inputs(when - origin, other.serial().clock_out(), other.serial().data_out());
}

// A fall of the clock makes the far port answer with a bit of its own.
void Cable::settle_wires(End& changed, Time when) {
    changed.other.sense(when);
    changed.sense(when);
    changed.other.sense(when);
}

// What a write does shows a dot later, so no read depends on which of two consoles ran first.
void Cable::End::pass_on(Time own_time) {
    if (cable.speculation_ != Speculation::None && cable.clocked()) {
        cable.speculation_ = Speculation::Failed;
        yield();
        return;
    }
    const Time when = own_time + origin + 1;
    cable.settle_wires(*this, when);
    if (other.infrared().lit() != infrared().lamp_on()) {
        other.infrared().set_light(when - other.origin, infrared().lamp_on());
        ++cable.traffic_;
    }
    cable.yield_if_listening(*this);
}

Time Cable::earliest_write(const End& end) const {
    // Buttons, which can wake a CPU, change only between runs.
    return &end == waiting_ ? synchronised_at_
                            : std::max(synchronised_at_, std::min(end.quiet_until(), end_));
}

// Up to the other console's next possible write its clock is known. From then on it is taken to be
// as fast as a program can make it: by forcing every other edge, that is twice the slow clock.
Time Cable::End::earliest_pulse(int count) const {
    const Serial& far = other.serial();
    const Time known_until =
        cable.speculation_ == Speculation::Open ? cable.end_ : cable.earliest_write(other);
    const int unknown = count - far.pulses_until(known_until - other.origin);
    if (unknown <= 0) {
        return far.time_of_pulse(count) + other.origin - origin;
    }
    const Time shortest = far.has_fast_clock() ? (unknown - 1) * Serial::shortest_pulse_dots
                                               : std::max(0, unknown - 2) * Serial::slow_toggle_clocks / 2;
    return known_until + 1 + shortest - origin;
}

}  // namespace dotwire
