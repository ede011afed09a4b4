#pragma once

#include <filesystem>
#include <memory>

#include "core/debug/trail.h"
#include "core/machine/cpu_observer.h"
#include "core/platform/file_handle.h"

namespace dotwire {
class Console;
}

namespace dotwire::debug {

// Follows a CPU for as long as it lives, and never stops it.
class Tracer final : public CpuObserver {
public:
    // Unless `file` is empty it gets a line for each instruction, in the format of Gameboy Doctor.
    // With `hold_ly` the CPU reads LY as $90, as it did for that tool's logs.
    Tracer(Console& console, std::filesystem::path file, bool hold_ly);
    ~Tracer() override;
    Tracer(const Tracer&) = delete;
    Tracer& operator=(const Tracer&) = delete;

    // Writes the lines so far. Call it between runs. Throws Error.
    void flush();
    const Trail& trail() const { return way_to_crash_ ? *way_to_crash_ : trail_; }

    bool before_instruction(bool may_stop) override;
    void before_interrupt() override { trail_.before_interrupt(board_); }
    void after_step() override { trail_.after_step(board_); }
    u8 after_read(u16 address, u8 value) override;

private:
    Board& board_;
    std::filesystem::path file_;
    FileHandle handle_;
    bool hold_ly_;
    std::string lines_;
    Trail trail_;
    // An endless rst soon leaves nothing else in the trail.
    std::unique_ptr<Trail> way_to_crash_;
};

}  // namespace dotwire::debug
