#pragma once

#include <map>

#include "core/platform/wake_event.h"
#include "devices/types.h"

namespace dotwire::net {

// Says when a guess at the code may be judged. A right guess waits as long as a wrong one, or the wait
// itself would be the answer. Guesses wait side by side, so wrong ones don't hold up a right one; but each
// address has an allowance, and one that has spent it gets a single guess for each `time_for_a_guess`.
class GuessLimiter {
public:
    static constexpr int free_guesses = 3;
    static constexpr std::chrono::seconds time_for_a_guess{2};
    static constexpr int allowance = 200;

    bool may_judge(u32 ip, HostClock::time_point guessed_at, HostClock::time_point now) const;
    void count_wrong(u32 ip, HostClock::time_point now);
    i64 wrong_guesses() const { return wrong_guesses_; }

private:
    i64 wrong_guesses_ = 0;
    // When each address will have its whole allowance again.
    std::map<u32, HostClock::time_point> forgiven_at_;
};

}  // namespace dotwire::net
