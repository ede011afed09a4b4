#pragma once

#include "devices/types.h"

namespace dotwire {

// What joins two consoles: the link cable, and the air between their infrared ports.
class Cable {
public:
    // The first console's time at which the second's clock reads zero.
    Time second_origin() const { return second_origin_; }
    void set_second_origin(Time origin) { second_origin_ = origin; }

    void visit(auto& field) { field("second_origin", second_origin_); }

private:
    Time second_origin_ = 0;
};

}  // namespace dotwire
