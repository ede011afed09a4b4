#pragma once

#include "devices/link.h"

namespace dotwire {

// RP: a CGB's infrared lamp and sensor.
class Infrared {
public:
    u8 read(Time now) {
        bool receiving = false;
        if ((control_ & sensor_bits) == sensor_bits && link_ != nullptr) {
            link_->catch_up(now);
            receiving = now >= light_changed_at_ ? lit_ : !lit_;
        }
        return control_ | unused_bits | (receiving ? 0 : dark_bit);
    }

    void write(Time now, u8 value) {
        const bool seen = link_ != nullptr && bit(value, 0) != lamp_on();
        if (seen) {
            link_->catch_up(now);
        }
        control_ = value & (sensor_bits | lamp_bit);
        if (seen) {
            link_->pass_on(now);
        }
    }

    // The other console's side.
    void connect(Link* link) { link_ = link; }
    bool lamp_on() const { return bit(control_, 0); }
    bool lit() const { return lit_; }
    void set_light(Time when, bool lit) {
        lit_ = lit;
        light_changed_at_ = when;
    }

    void visit(auto& field) {
        field("control", control_, sensor_bits | lamp_bit);
        field("lit", lit_);
        field("light_changed_at", light_changed_at_);
    }

private:
    static constexpr u8 lamp_bit = 0x01;
    static constexpr u8 dark_bit = 0x02;
    static constexpr u8 unused_bits = 0x3C;
    static constexpr u8 sensor_bits = 0xC0;

    Link* link_ = nullptr;
    u8 control_ = 0;
    bool lit_ = false;
    Time light_changed_at_ = -never;
};

}  // namespace dotwire
