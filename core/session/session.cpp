#include "core/session/session.h"

#include <utility>

#include "core/session/gambler.h"

namespace dotwire {

Session::Session(std::unique_ptr<Console> first) : consoles_{std::move(first), nullptr} {}

Session::~Session() = default;

void Session::attach(std::unique_ptr<Console> second) {
    consoles_[1] = std::move(second);
    gambler_ = std::make_unique<Gambler>();
    const Time age = console(1).now();
    cable_.connect(console(0), console(1), now() + (age == 0 ? second_console_delay : -age));
}

std::unique_ptr<Console> Session::detach(std::size_t index) {
    cable_.disconnect();
    if (index == 0) {
        std::swap(consoles_[0], consoles_[1]);
    }
    return std::move(consoles_[1]);
}

std::unique_ptr<Console> Session::replace(std::size_t index, std::unique_ptr<Console> console) {
    if (!linked()) {
        return std::exchange(consoles_[0], std::move(console));
    }
    cable_.disconnect();
    std::swap(consoles_[index], console);
    attach(std::move(consoles_[1]));
    return console;
}

StopReason Session::run_until(Time end) {
    if (!linked()) {
        return console(0).run_until(end);
    }
    if (end <= now()) {
        return StopReason::TimeReached;
    }
    if (console(0).options().engine == Engine::Reference) {
        cable_.run_until(end);
    } else {
        gambler_->run_until(*this, cable_, end);
    }
    return StopReason::TimeReached;
}

Time Session::next_picture_time(std::size_t index) const {
    return console(index).next_picture_time() + (index == 0 ? 0 : cable_.second_origin());
}

i64 Session::traffic() const {
    return cable_.traffic();
}

void Session::restored() {
    if (linked()) {
        cable_.restored();
    }
}

}  // namespace dotwire
