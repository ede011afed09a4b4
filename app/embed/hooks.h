#pragma once

#include <dotwire/embed.h>

#include "core/session/session.h"

namespace dotwire::embed {

// A session's hooks. Their addresses are the consoles' traps, and they are called between two runs.
class Hooks {
public:
    explicit Hooks(Session& session) : session_(session) {}

    int add(std::size_t console, Location where, std::function<void()> call);
    void remove(int number);
    // Before the console leaves the session.
    void remove_all(std::size_t console);
    // After the consoles have gone to another time, or were replaced.
    void restored();

    void run_until(Time end);

private:
    struct Hook {
        std::size_t console;
        Location where;
        std::function<void()> call;
    };

    void set_traps(std::size_t console);
    void run_linked_until(Time end);
    void call_those_due(std::size_t console);

    Session& session_;
    std::map<int, Hook> hooks_;
    int last_number_ = 0;
    bool sprung_ = false;
};

}  // namespace dotwire::embed
