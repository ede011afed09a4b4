#include "core/session/session.h"

#include <utility>

#include "core/session/speculative_run.h"

namespace dotwire {

Session::Session(std::unique_ptr<Console> first) : consoles_{std::move(first), nullptr} {}

Session::~Session() = default;

void Session::attach(std::unique_ptr<Console> second) {
    consoles_[1] = std::move(second);
    speculation_ = std::make_unique<SpeculativeRun>();
    cable_.connect(console(0), console(1), second_origin_for_plugging_in());
}

void Session::replug() {
    if (linked()) {
        cable_.disconnect();
        cable_.connect(console(0), console(1), second_origin_for_plugging_in());
    }
}

Time Session::second_origin_for_plugging_in() {
    const Time abreast = now() - console(1).now();
    const std::optional<Time> first_picture = console(0).next_vblank();
    const std::optional<Time> second_picture = console(1).next_vblank();
    // With no pictures to go by, the clocks are set apart: two copies of a game then keep that distance.
    const bool by_pictures = first_picture && second_picture && (now() != 0 || console(1).now() != 0);
    const Time wanted = second_console_delay + (by_pictures ? *first_picture - *second_picture : 0);
    return abreast + ((wanted - abreast) % dots_per_frame + dots_per_frame) % dots_per_frame;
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

void Session::apply(const FrameInput& input) {
    bool replugs = false;
    for (std::size_t index = 0; index < size(); ++index) {
        if (const std::optional<Input>& given = input[index]) {
            console(index).set_buttons(given->buttons);
            if (auto* sensor = console(index).cartridge().mapper<Mbc7>()) {
                sensor->set_tilt({given->tilt_right, given->tilt_down});
            }
            replugs |= given->replug;
        }
    }
    if (replugs) {
        replug();
    }
}

StopReason Session::run_until(Time end) {
    StopReason reason = StopReason::TimeReached;
    if (!linked()) {
        reason = console(0).run_until(end);
    } else if (end > now() && console(0).options().engine == Engine::Reference) {
        cable_.run_until(end);
    } else if (end > now()) {
        speculation_->run_until(*this, cable_, end);
    }
    drop_muted_sound();
    return reason;
}

bool Session::step_until(Time end, const bool& stop) {
    const bool reached = cable_.step_until(end, stop);
    drop_muted_sound();
    return reached;
}

void Session::checkpoint(Snapshot& snapshot) {
    snapshot.capture(*this);
}

bool Session::roll_back(const Snapshot& snapshot) {
    const bool fits = snapshot.fits(*this);
    if (fits) {
        snapshot.restore(*this);
    }
    return fits;
}

void Session::replay(const std::function<void()>& runs) {
    const bool was_muted = std::exchange(muted_, true);
    runs();
    muted_ = was_muted;
}

// The sound is made all the same, so that the filter goes on without a click.
void Session::drop_muted_sound() {
    for (std::size_t index = 0; muted_ && index < size(); ++index) {
        console(index).take_samples();
    }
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
