#include "core/session/twin.h"

#include "core/session/snapshot.h"

namespace dotwire {
namespace {

std::unique_ptr<Console> silent_copy(Console& console) {
    Cartridge cartridge = console.cartridge();
    cartridge.switch_off();
    ConsoleOptions options = console.options();
    options.engine = Engine::Interpreter;
    options.video = options.audio = false;
    return std::make_unique<Console>(std::move(cartridge), options);
}

}  // namespace

std::unique_ptr<LinkDevice> blank_device_of(const Session& session) {
    return session.device() != nullptr ? session.device()->blank() : nullptr;
}

std::unique_ptr<Session> twin_of(Session& session) {
    auto twin = std::make_unique<Session>(silent_copy(session.console(0)));
    for (std::size_t index = 1; index < session.size(); ++index) {
        twin->attach(silent_copy(session.console(index)));
    }
    twin->plug_in(blank_device_of(session));
    twin->roll_back(Snapshot(session));
    return twin;
}

}  // namespace dotwire
