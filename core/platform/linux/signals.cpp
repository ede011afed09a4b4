#include "core/platform/signals.h"

#include <array>
#include <csignal>
#include <utility>
#include <vector>

namespace dotwire {

struct SignalHandler::Previous {
    std::vector<std::pair<int, struct sigaction>> actions;
};

SignalHandler::SignalHandler(std::initializer_list<Signal> wanted, void (*handler)(int), BlockedCalls calls)
    : previous_(std::make_unique<Previous>()) {
    constexpr std::array numbers{SIGINT, SIGTERM, SIGHUP};
    struct sigaction action {};
    action.sa_handler = handler;
    action.sa_flags = calls == BlockedCalls::Restart ? SA_RESTART : 0;
    for (const Signal signal : wanted) {
        auto& [number, previous] = previous_->actions.emplace_back();
        number = numbers[static_cast<std::size_t>(signal)];
        ::sigaction(number, &action, &previous);
    }
}

SignalHandler::~SignalHandler() {
    for (const auto& [number, previous] : previous_->actions) {
        ::sigaction(number, &previous, nullptr);
    }
}

}  // namespace dotwire
