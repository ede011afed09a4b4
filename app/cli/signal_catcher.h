#pragma once

#include <csignal>
#include <initializer_list>
#include <utility>
#include <vector>

namespace dotwire::cli {

// While this lives, those signals don't end the program.
class SignalCatcher {
public:
    explicit SignalCatcher(std::initializer_list<int> signals);
    ~SignalCatcher();
    SignalCatcher(const SignalCatcher&) = delete;
    SignalCatcher& operator=(const SignalCatcher&) = delete;

    // Whether one has come since the last call.
    static bool take();

private:
    std::vector<std::pair<int, struct sigaction>> previous_;
};

}  // namespace dotwire::cli
