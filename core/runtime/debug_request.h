#pragma once

#include <future>
#include <variant>

#include "core/debug/inspection.h"
#include "core/debug/shell.h"

namespace dotwire {

// What a debugger's window asks of a session.
struct DebugRequest {
    // How much of a command shows in the output.
    enum class Echo : u8 { Everything, Answer, Errors };

    struct Execute {
        std::string line;
        Echo echo;
    };
    // Turns to a console. `breakpoints` are as given to --break; unless `stop` is set, the game runs on.
    struct Open {
        std::size_t console;
        bool stop;
        std::vector<std::string> breakpoints;
    };
    struct Say {
        std::string text;
    };
    struct Inspect {
        debug::Viewpoint viewpoint;
        std::shared_ptr<std::promise<std::unique_ptr<debug::Inspection>>> result;
    };
    using What = std::variant<Execute, Open, Say, Inspect>;

    // For each console.
    std::vector<debug::ProjectFiles> files;
    What what;
};

}  // namespace dotwire
