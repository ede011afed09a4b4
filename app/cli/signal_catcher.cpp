#include "cli/signal_catcher.h"

#include <atomic>

namespace dotwire::cli {
namespace {

std::atomic<bool> caught = false;

}  // namespace

SignalCatcher::SignalCatcher(std::initializer_list<int> signals) {
    struct sigaction action {};
    action.sa_handler = [](int) { caught = true; };
    caught = false;
    for (const int signal : signals) {
        auto& [number, previous] = previous_.emplace_back();
        number = signal;
        sigaction(signal, &action, &previous);
    }
}

SignalCatcher::~SignalCatcher() {
    for (const auto& [number, previous] : previous_) {
        sigaction(number, &previous, nullptr);
    }
}

bool SignalCatcher::take() {
    return caught.exchange(false);
}

}  // namespace dotwire::cli
