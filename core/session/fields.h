#pragma once

#include <optional>
#include <span>

#include "devices/types.h"

namespace dotwire {

class Console;
class Session;

// One number, or a row of numbers, from a component's list of its state.
struct Field {
    const char* name;
    std::span<u8> bytes;
    // Of each number, in bytes.
    std::size_t width;
    // Each number lies in 0..max, if that is given.
    std::optional<u64> max;
    bool is_time;

    // Whether these numbers are in its range.
    bool allows(std::span<const u8> numbers) const;
};

// Takes the fields of a component in their order. It may read or overwrite their bytes.
class FieldSink {
public:
    virtual ~FieldSink() = default;
    virtual void field(const Field& field) = 0;
    // These bracket a nested component, and each element of an array of them.
    virtual void enter(const char* /*name*/, std::optional<std::size_t> /*index*/) {}
    virtual void leave() {}
};

// Call settle() before reading the fields, and restored() after overwriting them.
void walk_fields(Console& console, FieldSink& sink);
void walk_link_fields(Session& session, FieldSink& sink);
void walk_session(Session& session, FieldSink& sink);
void settle(Session& session);
void restored(Session& session);

}  // namespace dotwire
