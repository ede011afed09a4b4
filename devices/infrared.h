#pragma once

#include "devices/link.h"

namespace dotwire {

// A console's infrared light: a CGB's lamp and sensor behind RP, and those of a cartridge that has its own.
// Either sensor sees either lamp of the other console.
class Infrared {
public:
    u8 read(Time now) {
        const bool receiving = senses() && sees_light(now);
        return control_ | unused_bits | (receiving ? 0 : dark_bit);
    }
    void write(Time now, u8 value) { set_outputs(now, value & (sensor_bits | lamp_bit), cartridge_lamp_); }

    // Whether RP can show the other console's light.
    bool senses() const { return (control_ & sensor_bits) == sensor_bits && link_ != nullptr; }
    bool sees_light(Time now) {
        if (link_ == nullptr) {
            return false;
        }
        link_->catch_up(now);
        return now >= light_changed_at_ ? lit_ : !lit_;
    }
    void set_cartridge_lamp(Time now, bool on) { set_outputs(now, control_, on); }

    // The other console's side.
    void connect(Link* link) { link_ = link; }
    bool lamp_on() const { return bit(control_, 0) || cartridge_lamp_; }
    bool lit() const { return lit_; }
    void set_light(Time when, bool lit) {
        lit_ = lit;
        light_changed_at_ = when;
    }

    void visit(auto& field) {
        field("control", control_, sensor_bits | lamp_bit);
        field("cartridge_lamp", cartridge_lamp_);
        field("lit", lit_);
        field("light_changed_at", light_changed_at_);
    }

private:
    static constexpr u8 lamp_bit = 0x01;
    static constexpr u8 dark_bit = 0x02;
    static constexpr u8 unused_bits = 0x3C;
    static constexpr u8 sensor_bits = 0xC0;

    void set_outputs(Time now, u8 control, bool cartridge_lamp) {
        const bool seen = link_ != nullptr && (bit(control, 0) || cartridge_lamp) != lamp_on();
        if (seen) {
            link_->catch_up(now);
        }
        control_ = control;
        cartridge_lamp_ = cartridge_lamp;
        if (seen) {
            link_->pass_on(now);
        }
    }

    Link* link_ = nullptr;
    u8 control_ = 0;
    bool cartridge_lamp_ = false;
    bool lit_ = false;
    Time light_changed_at_ = -never;
};

}  // namespace dotwire
