#pragma once

#include "core/debug/timeline.h"

namespace dotwire::debug {

// Runs a session under watch, forwards and backwards. Stopping one console stops both. It has no
// thread: whoever owns the session calls run() in its place for as long as running() says so.
class Debugger {
public:
    // What each audio channel put out, from 0 to 15, every `scope_step_dots`; the oldest first.
    using Scope = std::deque<std::array<u8, 4>>;
    static constexpr Time scope_step_dots = 128;
    static constexpr std::size_t scope_length = 1024;

    // Starts stopped. The session must outlive it.
    explicit Debugger(Session& session);
    ~Debugger();
    Debugger(const Debugger&) = delete;
    Debugger& operator=(const Debugger&) = delete;

    // Needed after anything else may have changed the session. Returns which consoles are new.
    std::vector<std::size_t> follow_session();

    Session& session() { return session_; }
    Target& target(std::size_t index) { return *targets_[index]; }
    // The console that commands are about.
    Target& target() { return target(focus_); }
    std::size_t focus() const { return focus_; }
    void set_focus(std::size_t index) { focus_ = index; }
    RunControl& control() { return control_; }

    bool running() const { return running_; }
    // Runs on until a breakpoint, the goal, or the session's time reaching `deadline`.
    void resume(std::optional<Goal> goal = {}, Time deadline = never);
    // Stops where it is.
    void stop(std::string_view reason);
    // In place of Session::run_until(), but it may stop on the way.
    void run(Time end);
    // The `end` that a stop came before. Buttons must not change until it has been reached.
    std::optional<Time> unfinished_run() const { return unfinished_run_; }

    // These throw CommandError if the past is not on record.
    void reverse_step(i64 instructions);
    void reverse_continue();
    // To where a line of C began: this one, if it has, or else the last. Breakpoints don't stop it.
    void reverse_lines(i64 count, LineStep::Calls calls);

    // After an edit, which no replay would repeat.
    void forget_past();
    // After a state was loaded: also the calls and the history.
    void forget_all();

    void set_scope_on(bool on) { scope_on_ = on; }
    const Scope& scope() const { return scope_; }

private:
    void advance(Time end);
    void stop_after_crash();
    void say_source_line();
    void sample_scope();
    void replay(std::size_t point, Time end);
    void seek(std::size_t console, Time time);
    void require_past() const;

    Session& session_;
    RunControl control_;
    Targets targets_;
    Timeline timeline_;
    std::size_t focus_ = 0;
    bool running_ = false;
    Time deadline_ = never;
    std::optional<Time> unfinished_run_;
    // Where the session was left, to notice a state being loaded.
    Time left_at_ = 0;
    bool scope_on_ = false;
    Scope scope_;
};

}  // namespace dotwire::debug
