#pragma once

#include "core/session/link/link_device.h"
#include "core/session/link/plug.h"
#include "core/session/speculative_run.h"

namespace dotwire {

// What joins two consoles: the link cable, and the air between their infrared ports. It runs them
// so that everything they do to each other happens in the order of time. See docs/link-internals.md.
class Cable final : public LinkDevice {
public:
    std::string_view name() const override { return "cable"; }
    std::unique_ptr<LinkDevice> blank() const override { return std::make_unique<Cable>(); }

    void connect(Consoles consoles) override;
    void disconnect() override;
    Time origin_of(std::size_t index) const override { return index == 0 ? 0 : second_.origin; }

    StopReason run(Session& session, Time end) override;
    bool step_until(Time end, const bool& stop) override;
    // `end` must be in the future. Returns how many turns the consoles took.
    i64 run_until(Time end);
    // Runs each console as if the other will not drive the clock. If one does, this returns false
    // and the consoles are in a state that must be thrown away.
    bool run_unless_clocked(Time end);
    bool clocked() const { return first_.serial().driving() || second_.serial().driving(); }
    i64 traffic() const override { return traffic_; }

    // The levels on the wires are the ports' state.
    void visit(auto& field) { field("second_origin", second_.origin); }
    void walk(FieldSink& sink) override;
    void restored() override;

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
    SpeculativeRun speculative_run_;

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
