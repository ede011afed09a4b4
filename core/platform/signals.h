#pragma once

#include <initializer_list>
#include <memory>

#include "devices/types.h"

namespace dotwire {

// The ways in which a program is asked to end: by Ctrl+C, by another program, and by its terminal closing.
enum class Signal : u8 { Interrupt, Terminate, HangUp };

// What becomes of a call that is waiting when a signal comes.
enum class BlockedCalls : u8 { Fail, Restart };

// While this lives, those signals call `handler` and don't end the program. It may be called on any
// thread at any moment, so it can do little more than set an atomic flag or notify a WakeEvent.
class SignalHandler {
public:
    SignalHandler(std::initializer_list<Signal> wanted, void (*handler)(int), BlockedCalls calls);
    ~SignalHandler();

private:
    struct Previous;
    std::unique_ptr<Previous> previous_;
};

}  // namespace dotwire
