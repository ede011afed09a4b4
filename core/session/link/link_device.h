#pragma once

#include <memory>
#include <span>
#include <string_view>

#include "core/machine/console.h"

namespace dotwire {

class FieldSink;
class Session;

// The one thing that a session's link ports are plugged into: a Cable, the four-player adapter
// (AdapterLink), or an Accessory on a lone console. It runs the consoles, since it knows when they meet.
class LinkDevice {
public:
    using Consoles = std::span<const std::unique_ptr<Console>>;

    LinkDevice() = default;
    virtual ~LinkDevice() = default;
    LinkDevice(const LinkDevice&) = delete;
    LinkDevice& operator=(const LinkDevice&) = delete;

    // States store it, so it never changes.
    virtual std::string_view name() const = 0;
    // An outside program cannot be undone. It has no state here, and no blank().
    virtual bool can_undo() const { return true; }
    // Another of its kind, as it is before it is first plugged in.
    virtual std::unique_ptr<LinkDevice> blank() const = 0;

    virtual void connect(Consoles consoles) = 0;
    virtual void disconnect() = 0;
    // The console at `index` is a new one, with a clock of its own. The old one still exists.
    virtual void replace(Consoles consoles, std::size_t /*index*/) {
        disconnect();
        connect(consoles);
    }

    // Session has the same six.
    virtual StopReason run(Session& session, Time end) = 0;
    virtual bool step_until(Time end, const bool& stop) = 0;
    virtual std::size_t port_of(std::size_t index) const { return index; }
    virtual i64 traffic() const = 0;
    virtual void restored() {}
    virtual bool waiting() const { return false; }

    // The session's time at which a console's clock reads zero.
    virtual Time origin_of(std::size_t /*index*/) const { return 0; }
    // Lists its state: see walk_component().
    virtual void walk(FieldSink& /*sink*/) {}
};

}  // namespace dotwire
