#include "core/session/fields.h"

#include <cstring>

#include "core/machine/board_access.h"
#include "core/session/field_walker.h"
#include "core/session/session.h"

namespace dotwire {

// A negative number reads as a large one, and so is out of range too.
bool Field::allows(std::span<const u8> numbers) const {
    for (std::size_t offset = 0; max && offset < numbers.size(); offset += width) {
        u64 value = 0;
        std::memcpy(&value, &numbers[offset], width);
        if (value > *max) {
            return false;
        }
    }
    return true;
}

void walk_fields(Console& console, FieldSink& sink) {
    FieldWalker walker(sink);
    board_of(console).visit(walker);
}

void walk_link_fields(Session& session, FieldSink& sink) {
    if (LinkDevice* device = session.device()) {
        device->walk(sink);
    }
}

void walk_session(Session& session, FieldSink& sink) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        walk_fields(session.console(index), sink);
    }
    walk_link_fields(session, sink);
}

void settle(Session& session) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        board_of(session.console(index)).settle();
    }
}

void restored(Session& session) {
    for (std::size_t index = 0; index < session.size(); ++index) {
        board_of(session.console(index)).restored();
    }
    session.restored();
}

}  // namespace dotwire
