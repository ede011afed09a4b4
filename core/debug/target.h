#pragma once

#include <memory>
#include <set>

#include "core/debug/breakpoints.h"
#include "core/debug/debug_message.h"
#include "core/debug/hazards.h"
#include "core/debug/link_log.h"
#include "core/debug/source/line_step.h"
#include "core/debug/source/source_file.h"
#include "core/debug/symbols.h"
#include "core/debug/trail.h"
#include "core/machine/cpu_observer.h"

namespace dotwire::debug {

// What the debugger does about something that the program does.
enum class Reaction : u8 { Ignore, Tell, Stop };

// What the targets of one session share with their debugger.
struct RunControl {
    // Lines that were not taken in time are dropped.
    static constexpr std::size_t most_lines = 100'000;

    enum class Mode : u8 {
        Live,
        // A replay that only notes where it would have stopped.
        Scan,
        // A replay that stops for nothing but its goal.
        Seek,
    };
    struct Hit {
        std::size_t console;
        Time time;
        std::string reason;
    };

    // `text` may hold anything.
    void say(std::string_view text);

    Mode mode = Mode::Live;
    bool stop = false;
    // Why it stopped; in a scan, the last reason that it had to.
    std::optional<Hit> hit;
    std::vector<std::string> output;
    Reaction on_ld_b_b = Reaction::Stop;
    Reaction on_message = Reaction::Tell;
    Reaction on_hazard = Reaction::Tell;
    // Whether stops and messages say when they came.
    bool tells_time = false;
};

// A target stops before the first instruction for which all of these hold.
struct Goal {
    // To run first, as counted among those for which the others hold.
    i64 instructions = 0;
    int highest_level = std::numeric_limits<int>::max();
    Time earliest = 0;
    std::optional<LineStep> line{};
};

// One console under the debugger. It watches the CPU for as long as the board has it as its observer.
class Target final : public CpuObserver {
public:
    struct Access {
        Location location;
        u8 kind;
        u8 value;
        std::optional<u8> old_value{};
        // The DMA unit that made it; null for the CPU.
        const char* unit = nullptr;
    };

    // What it has learned by watching, which goes back in time with the console.
    struct Knowledge {
        Trail trail;
        HazardFinder hazards;
        LinkLog link;
        MessageReader messages;
        // Accesses near a watchpoint, whose conditions wait for the end of the step.
        std::vector<Access> watched;
    };

    Target(Board& board, std::size_t index, RunControl& control);

    Board& board() const { return board_; }
    Location pc() const;
    Position position() const;
    // For an expression about the instruction that is next.
    Scope scope() const { return {pc(), &knowledge.trail}; }
    // Such as " [line 12, dot 80, +345 cycles]", if the control asks for it.
    std::string time_text() const;
    void count_cycles_from_now();
    // For a console that was changed behind its back.
    void forget();
    // Lets the instruction that is next run, whatever breakpoint it has.
    void excuse_next_instruction();
    // Notes in a scan only what happens before this time.
    void scan_until(Time end) { scan_end_ = end; }
    // Runs `code` as the next instruction, as if it stood just before PC.
    void inject(std::vector<u8> code) { injection_ = std::move(code); }
    bool injecting() const { return !injection_.empty(); }

    bool before_instruction(bool may_stop) override;
    void before_interrupt() override;
    void after_step() override;
    u8 after_read(u16 address, u8 value) override;
    void before_write(u16 address, u8 value) override;
    void after_write(u16 address, u8 value) override;
    void after_dma(u16 source, u16 destination, u8 value) override;

    std::shared_ptr<const Symbols> symbols = std::make_shared<Symbols>();
    SourceSearch sources;
    Breakpoints breakpoints;
    Knowledge knowledge;
    std::optional<Goal> goal;
    // While it is set, it gets each position at which a line starts or the level has changed.
    std::optional<std::vector<Position>> positions;
    // For each address, the kinds of access since this was last cleared.
    std::array<u8, 0x10000> touched{};

private:
    void look_for_reasons_to_stop();
    void look_at_next_opcode();
    void note_position();
    void check_finished_step();
    void report_watched();
    void report(Time time, std::string reason);
    void react(Reaction reaction, Time time, const std::string& text);
    void warn(Hazard hazard, u16 address);
    Time step_time() const;
    std::string culprit() const;

    Board& board_;
    std::size_t index_;
    RunControl& control_;
    Time excused_at_ = -1;
    Time scan_end_ = never;
    Time last_stop_ = 0;
    // Each warning comes once for each place in the program.
    std::set<std::tuple<Hazard, u16, std::optional<int>>> warned_;

    // Of the step that is running.
    std::vector<u8> injection_;
};

}  // namespace dotwire::debug
