#include "machine.h"

#include "buffer.h"
#include "interpreter_lock.h"

namespace dotwire::python {

Machine::Claim::Claim(Machine& machine) : machine_(machine) {
    std::thread::id user;
    outermost_ = machine.user_.compare_exchange_strong(user, std::this_thread::get_id());
    if (!outermost_ && user != std::this_thread::get_id()) {
        throw embed::Error("Another thread is using this emulator.");
    }
}

Machine::Claim::~Claim() {
    if (outermost_) {
        machine_.user_.store({}, std::memory_order_release);
    }
}

Machine::View Machine::view(const std::shared_ptr<Machine>& machine, std::string_view name, int console) {
    const embed::Memory memory = Claim(*machine)->memory(console);
    const auto of = [&]<typename Byte>(std::span<Byte> bytes) {
        return View{machine, machine->view_token_, bytes, !std::is_const_v<Byte>};
    };
    const std::map<std::string_view, View> views{{"rom", of(memory.rom)},
                                                 {"video_ram", of(memory.video_ram)},
                                                 {"cartridge_ram", of(memory.cartridge_ram)},
                                                 {"work_ram", of(memory.work_ram)},
                                                 {"oam", of(memory.oam)},
                                                 {"high_ram", of(memory.high_ram)}};
    return views.at(name);
}

void Machine::check_no_views() const {
    if (has_views()) {
        throw py::buffer_error("An array still shows the memory of a console that this would take away.");
    }
}

void Machine::link(Machine& other, bool by_adapter) {
    const Claim own(*this);
    const Claim theirs(other);
    other.check_no_views();
    if (by_adapter) {
        own->link_by_adapter(std::move(*theirs));
    } else {
        own->link(std::move(*theirs));
    }
}

std::shared_ptr<Machine> Machine::unlink() {
    check_no_views();
    return std::make_shared<Machine>(Claim(*this)->unlink());
}

void Machine::load_state(std::span<const std::uint8_t> state) {
    const Claim own(*this);
    if (has_views()) {
        embed::Emulator trial = own->clone();
        trial.load_state(state);
        for (int console = 0; console < trial.consoles(); ++console) {
            if (trial.model(console) != own->model(console)) {
                check_no_views();
            }
        }
    }
    own->load_state(state);
}

void SignalCheck::operator()() {
    // Taking the lock can mean a wait of some milliseconds.
    constexpr unsigned frames_between_checks = 4096;
    if (++frames_ % frames_between_checks == 0) {
        with_lock([] {
            if (PyErr_CheckSignals() != 0) {
                throw py::error_already_set();
            }
        });
    }
}

}  // namespace dotwire::python
