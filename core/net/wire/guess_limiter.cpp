#include "core/net/wire/guess_limiter.h"

namespace dotwire::net {

bool GuessLimiter::may_judge(u32 ip, HostClock::time_point guessed_at, HostClock::time_point now) const {
    const auto debt = forgiven_at_.find(ip);
    const bool spent = debt != forgiven_at_.end() && debt->second - now > (allowance - 1) * time_for_a_guess;
    return wrong_guesses_ < free_guesses || (!spent && now >= guessed_at + time_for_a_guess);
}

void GuessLimiter::count_wrong(u32 ip, HostClock::time_point now) {
    ++wrong_guesses_;
    std::erase_if(forgiven_at_, [now](const auto& debt) { return debt.second <= now; });
    forgiven_at_.try_emplace(ip, now).first->second += time_for_a_guess;
}

}  // namespace dotwire::net
