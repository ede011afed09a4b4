#pragma once

#include "core/session/link/plug.h"

namespace dotwire {

// What joins two consoles: the link cable, and the air between their infrared ports. It runs them
// so that everything they do to each other happens in the order of time. See docs/link-internals.md.
class Cable {
public:
    Cable() = default;
    Cable(const Cable&) = delete;
    Cable& operator=(const Cable&) = delete;

    // `second_origin` is the first console's time at which the second's clock reads zero.
    void connect(Console& first, Console& second, Time second_origin);
    void disconnect();
    Time second_origin() const { return second_.origin; }

    // `end` must be in the future. Returns how many turns the consoles took.
    i64 run_until(Time end);
    // Runs each console as if the other will not drive the clock. If one does, this returns false
    // and the consoles are in a state that must be thrown away.
    bool run_unless_clocked(Time end);
    // The same as run_until(), but one step at a time, so that it can leave off between any two steps
    // of either console once `stop` is set. It then returns false, and must be called again.
    bool step_until(Time end, const bool& stop);
    bool clocked() const { return first_.serial().driving() || second_.serial().driving(); }
    i64 traffic() const { return traffic_; }

    // The levels on the wires are the ports' state.
    void visit(auto& field) { field("second_origin", second_.origin); }
    void restored();

private:
    struct End final : Plug, Link {
        End(Cable& whole, End& far) : cable(whole), other(far) {}

        void catch_up(Time own_time) override { cable.synchronise(*this, own_time + origin); }
        void pass_on(Time own_time) override;
        Time earliest_pulse(int count) const override;

        Time next_toggle() const { return serial().next_toggle() + origin; }
        void sense(Time when);

        Cable& cable;
        End& other;
    };

    End* next_to_step(Time end);
    void synchronise(End& asker, Time when);
    void yield_if_listening(End& end);
    void move_bits(Time until);
    void settle_wires(End& changed, Time when);
    Time earliest_write(const End& end) const;

    End first_{*this, second_};
    End second_{*this, first_};
    i64 traffic_ = 0;

    // These only have a meaning during a run.
    bool running_ = false;
    enum class Speculation : u8 { None, Open, Failed } speculation_ = Speculation::None;
    Time end_ = 0;
    // Both consoles have made all their writes before this.
    Time synchronised_at_ = 0;
    // The console that stands at `synchronised_at_` in the middle of an instruction while the other runs.
    End* waiting_ = nullptr;
};

}  // namespace dotwire
