#include "core/session/session.h"

#include <utility>

#include "core/machine/state_hash.h"
#include "core/session/fields.h"
#include "core/session/link/adapter_link.h"
#include "core/session/link/cable.h"

namespace dotwire {

Session::Session(std::unique_ptr<Console> first) {
    consoles_.push_back(std::move(first));
}

Session::~Session() = default;

std::size_t Session::attach(std::unique_ptr<Console> console) {
    if (!linked()) {
        plug_in(nullptr);
        consoles_.push_back(std::move(console));
        plug_in(std::make_unique<Cable>());
        return 1;
    }
    use_adapter(true);
    const std::size_t index = device<AdapterLink>()->add(*console);
    consoles_.insert(consoles_.begin() + static_cast<std::ptrdiff_t>(index), std::move(console));
    return index;
}

std::unique_ptr<Console> Session::detach(std::size_t index) {
    if (size() > 2) {
        device<AdapterLink>()->remove(index);
    } else {
        plug_in(nullptr);
    }
    std::unique_ptr<Console> leaving = std::move(consoles_[index]);
    std::erase(consoles_, nullptr);
    return leaving;
}

std::unique_ptr<Console> Session::replace(std::size_t index, std::unique_ptr<Console> console) {
    if (!console) {
        plug_in(nullptr);
    }
    std::swap(consoles_[index], console);
    if (device_) {
        device_->replace(consoles_, index);
    }
    return console;
}

std::unique_ptr<LinkDevice> Session::plug_in(std::unique_ptr<LinkDevice> device) {
    if (device_) {
        device_->disconnect();
    }
    std::swap(device_, device);
    if (device_) {
        device_->connect(consoles_);
    }
    return device;
}

bool Session::has_adapter() const {
    return device<AdapterLink>() != nullptr;
}

void Session::use_adapter(bool adapter) {
    if (size() == 2 && adapter != has_adapter()) {
        plug_in(adapter ? std::make_unique<AdapterLink>()
                        : std::unique_ptr<LinkDevice>(std::make_unique<Cable>()));
    }
}

void Session::replug() {
    if (linked()) {
        device_->disconnect();
        device_->connect(consoles_);
    }
}

void Session::apply(const FrameInput& input) {
    bool replugs = false;
    for (std::size_t index = 0; index < size(); ++index) {
        if (const std::optional<Input>& given = input[index]) {
            console(index).set_buttons(given->buttons);
            console(index).set_other_pads(given->other_pads);
            if (auto* sensor = console(index).cartridge().mapper<Mbc7>()) {
                sensor->set_tilt({given->tilt_right, given->tilt_down});
            }
            if (auto* camera = console(index).cartridge().mapper<PocketCamera>(); camera && given->scene) {
                camera->set_scene(*given->scene);
            }
            replugs |= given->replug;
        }
    }
    if (replugs) {
        replug();
    }
}

StopReason Session::run_until(Time end) {
    const StopReason reason = device_ ? device_->run(*this, end) : console(0).run_until(end);
    drop_muted_sound();
    return reason;
}

bool Session::step_until(Time end, const bool& stop) {
    const bool reached = device_->step_until(end, stop);
    drop_muted_sound();
    return reached;
}

void Session::checkpoint(Snapshot& snapshot) {
    snapshot.capture(*this);
}

bool Session::roll_back(const Snapshot& snapshot) {
    const bool fits = can_undo() && snapshot.fits(*this);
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
    return console(index).next_picture_time() + (device_ ? device_->origin_of(index) : 0);
}

i64 Session::traffic() const {
    return device_ ? device_->traffic() : 0;
}

u64 Session::state_hash() {
    struct : FieldSink {
        void field(const Field& field) override { hasher(field.name, field.bytes); }
        StateHasher hasher;
    } sink;
    for (const auto& each : consoles_) {
        sink.hasher("console", each->state_hash());
    }
    walk_link_fields(*this, sink);
    return sink.hasher.digest();
}

void Session::restored() {
    if (device_) {
        device_->restored();
    } else {
        // The state may be from when something was plugged in.
        console(0).link_port().release_wires();
    }
}

}  // namespace dotwire
