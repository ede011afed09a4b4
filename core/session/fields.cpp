#include "core/session/fields.h"

#include "core/machine/board_access.h"
#include "core/session/field_walker.h"
#include "core/session/session.h"

namespace dotwire {
void walk_fields(Console& console, FieldSink& sink) {
    FieldWalker walker(sink);
    board_of(console).visit(walker);
}

void walk_link_fields(Session& session, FieldSink& sink) {
    if (LinkDevice* device = session.device()) {
        device->walk(sink);
    }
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
