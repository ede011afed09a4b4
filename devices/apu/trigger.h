#pragma once

#include "devices/types.h"

namespace dotwire {

// Carries a write to NRx4 bit 7 into the 1 MHz domain of a pulse or noise channel, where it becomes
// a restart pulse one cycle long. The circuit then needs two cycles to reset itself: a request
// made during the pulse is lost, and one made in the cycle after it is served a cycle late.
// Evidence: docboy ch1_period_sweep_disable_on_triple_trigger, ch4_double_retrigger.
class Trigger {
public:
    enum class Edge : u8 { None, PulseStarts, PulseEnds };

    void request() { requested_ = true; }
    bool busy() const { return requested_ || stage_ != Stage::Ready; }
    bool pulsing() const { return stage_ == Stage::Pulsing; }
    bool resetting() const { return stage_ == Stage::Resetting; }

    // Called in the middle of each 1 MHz cycle while busy.
    Edge clock() {
        switch (stage_) {
        case Stage::Ready:
            stage_ = requested_ ? Stage::Pulsing : Stage::Ready;
            return requested_ ? Edge::PulseStarts : Edge::None;
        case Stage::Pulsing:
            stage_ = Stage::Resetting;
            requested_ = false;
            return Edge::PulseEnds;
        case Stage::Resetting: stage_ = Stage::Ready; break;
        }
        return Edge::None;
    }

    void visit(auto& field) {
        field("requested", requested_);
        field("stage", stage_, Stage::Resetting);
    }

private:
    enum class Stage : u8 { Ready, Pulsing, Resetting };

    bool requested_ = false;
    Stage stage_ = Stage::Ready;
};

}  // namespace dotwire
