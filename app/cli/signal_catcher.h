#pragma once

#include "core/platform/signals.h"

namespace dotwire::cli {

// While this lives, those signals don't end the program.
class SignalCatcher {
public:
    explicit SignalCatcher(std::initializer_list<Signal> signals);

    // Whether one has come since the last call.
    static bool take();

private:
    SignalHandler handler_;
};

}  // namespace dotwire::cli
