#include "cli/signal_catcher.h"

#include <atomic>

namespace dotwire::cli {
namespace {

std::atomic<bool> caught = false;

void note_signal(int /*signal*/) {
    caught = true;
}

}  // namespace

SignalCatcher::SignalCatcher(std::initializer_list<Signal> signals)
    : handler_(signals, note_signal, BlockedCalls::Fail) {
    caught = false;
}

bool SignalCatcher::take() {
    return caught.exchange(false);
}

}  // namespace dotwire::cli
