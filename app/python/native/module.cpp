// dotwire._native: <dotwire/embed.h> call for call. The package's own classes make Python of it.
#include <pybind11/stl.h>

#include "batch_step.h"
#include "interpreter_lock.h"

namespace dotwire::python {
namespace {

using embed::Emulator;
using Claim = Machine::Claim;
using MachineClass = py::class_<Machine, std::shared_ptr<Machine>>;

template <typename Result, typename... Arguments>
auto claimed(Result (Emulator::*method)(Arguments...)) {
    return [method](Machine& self, Arguments... arguments) { return (*Claim(self).*method)(arguments...); };
}

template <typename Result, typename... Arguments>
auto claimed(Result (Emulator::*method)(Arguments...) const) {
    return [method](Machine& self, Arguments... arguments) { return (*Claim(self).*method)(arguments...); };
}

void bind_life(MachineClass& machine) {
    machine
        .def(py::init([](const py::object& cartridge, const std::string& model, bool jit) {
            const embed::Options options{
                .model = embed::model_named(model), .picture = false, .sound = false, .jit = jit};
            return std::make_shared<Machine>(Emulator(Buffer(cartridge, Buffer::Read).bytes(), options));
        }))
        .def("clone", [](Machine& self) { return std::make_shared<Machine>(Claim(self)->clone()); })
        .def("reset", claimed(&Emulator::reset))
        .def("model", [](Machine& self, int console) { return embed::name_of(Claim(self)->model(console)); })
        .def("title", [](Machine& self, int console) { return Claim(self)->cartridge(console).title; })
        .def("frame_rate", claimed(&Emulator::frame_rate))
        .def("link", &Machine::link)
        .def("unlink", &Machine::unlink)
        .def("set_printer", claimed(&Emulator::set_printer));
}

void bind_running(MachineClass& machine) {
    machine
        .def("run",
             [](Machine& self, std::int64_t frames, int buttons, bool draw, bool sound, bool to_vblank) {
                 const Claim emulator(self);
                 if (buttons >= 0) {
                     emulator->set_buttons(buttons);
                 }
                 const Unlocked unlocked;
                 emulator->run(
                     {frames, draw ? embed::Draw::Last : embed::Draw::None, sound, to_vblank, SignalCheck()});
             })
        .def("frames", claimed(&Emulator::frames))
        .def("set_pads", claimed(&Emulator::set_pads))
        .def("set_tilt", claimed(&Emulator::set_tilt))
        .def("set_cheats", claimed(&Emulator::set_cheats))
        .def("set_camera_picture",
             [](Machine& self, const py::object& grey, int console) {
                 Claim(self)->set_camera_picture(Buffer(grey, Buffer::Read).bytes(), console);
             })
        .def("add_hook",
             [](Machine& self, std::uint16_t address, int bank, const py::function& hook, int console) {
                 // A run copies the hook without the interpreter's lock, so the copies share one reference.
                 const std::shared_ptr<py::function> shared(
                     new py::function(hook), [](py::function* last) { with_lock([last] { delete last; }); });
                 const auto call = [shared] { with_lock(*shared); };
                 return Claim(self)->add_hook({address, bank}, call, console);
             })
        .def("remove_hook", claimed(&Emulator::remove_hook));
}

void bind_output(MachineClass& machine) {
    machine
        .def("copy_picture",
             [](Machine& self, const py::object& pixels, embed::PixelFormat format, int console) {
                 Claim(self)->copy_picture(Buffer(pixels, Buffer::Write).bytes(), format, console);
             })
        .def("sound", [](Machine& self, int console) { return to_bytes(Claim(self)->sound(console)); })
        .def("take_rumble", claimed(&Emulator::take_rumble))
        .def("serial_output",
             [](Machine& self, int console) { return to_bytes(Claim(self)->serial_output(console)); })
        .def("take_sheets", [](Machine& self) {
            py::list sheets;
            const std::vector<std::vector<std::uint8_t>> taken = Claim(self)->take_sheets();
            for (const std::vector<std::uint8_t>& sheet : taken) {
                sheets.append(to_bytes(sheet));
            }
            return sheets;
        });
}

void bind_memory(MachineClass& machine) {
    machine.def("read", claimed(&Emulator::read))
        .def("read_range",
             [](Machine& self, std::uint16_t address, int bank, const py::object& bytes, int console) {
                 Claim(self)->read_range({address, bank}, Buffer(bytes, Buffer::Write).bytes(), console);
             })
        .def("write_range",
             [](Machine& self, std::uint16_t address, int bank, const py::object& bytes, int console) {
                 Claim(self)->write_range({address, bank}, Buffer(bytes, Buffer::Read).bytes(), console);
             })
        .def("view", &Machine::view)
        .def("registers",
             [](Machine& self, int console) {
                 const auto [a, f, b, c, d, e, h, l, sp, pc] = Claim(self)->registers(console);
                 return std::array<int, 10>{a, f, b, c, d, e, h, l, sp, pc};
             })
        .def("set_registers", [](Machine& self, const std::array<std::uint8_t, 8>& bytes, std::uint16_t sp,
                                 std::uint16_t pc, int console) {
            const auto [a, f, b, c, d, e, h, l] = bytes;
            Claim(self)->set_registers({a, f, b, c, d, e, h, l, sp, pc}, console);
        });
}

void bind_states(MachineClass& machine) {
    machine
        .def("battery_save",
             [](Machine& self, int console) { return to_bytes(Claim(self)->battery_save(console)); })
        .def("load_battery_save",
             [](Machine& self, const py::object& save, int console) {
                 Claim(self)->load_battery_save(Buffer(save, Buffer::Read).bytes(), false, console);
             })
        .def("save_state", [](Machine& self) { return to_bytes(Claim(self)->save_state()); })
        .def("load_state",
             [](Machine& self, const py::object& state) {
                 self.load_state(Buffer(state, Buffer::Read).bytes());
             })
        .def("save_flat_state",
             [](Machine& self) {
                 const Claim emulator(self);
                 // Nobody has seen it yet, so it may still be filled.
                 py::bytes state(nullptr, emulator->flat_state_size());
                 emulator->save_flat_state(Buffer(state, Buffer::Read).bytes());
                 return state;
             })
        .def("load_flat_state", [](Machine& self, const py::object& state) {
            Claim(self)->load_flat_state(Buffer(state, Buffer::Read).bytes());
        });
}

py::list read_symbols(const std::string& file) {
    py::list symbols;
    for (const auto& [name, location] : embed::read_symbols(file)) {
        symbols.append(py::make_tuple(to_bytes(name), location.address, location.bank));
    }
    return symbols;
}

}  // namespace

PYBIND11_MODULE(_native, module) {
    py::register_exception<embed::Error>(module, "Error");
    module.attr("version") = embed::version();
    module.def("read_symbols", &read_symbols);

    py::enum_<embed::PixelFormat>(module, "PixelFormat")
        .value("RGB", embed::PixelFormat::Rgb)
        .value("RGBA", embed::PixelFormat::Rgba)
        .value("GREY", embed::PixelFormat::Grey)
        .value("RAW", embed::PixelFormat::Raw);

    py::class_<Machine::View>(module, "View", py::buffer_protocol())
        .def_buffer([](const Machine::View& view) {
            return py::buffer_info(const_cast<std::uint8_t*>(view.bytes.data()), std::ssize(view.bytes),
                                   !view.writable);
        });

    MachineClass machine(module, "Machine");
    bind_life(machine);
    bind_running(machine);
    bind_output(machine);
    bind_memory(machine);
    bind_states(machine);

    py::class_<BatchStep>(module, "BatchStep")
        .def(py::init<std::vector<std::shared_ptr<Machine>>, std::int64_t, const py::object&,
                      const py::object&, embed::PixelFormat,
                      const std::vector<std::pair<std::uint16_t, int>>&, const py::object&>())
        .def("work",
             [](BatchStep& step) {
                 const Unlocked unlocked;
                 step.work();
             })
        .def("cancel", &BatchStep::cancel);
}

}  // namespace dotwire::python
