#pragma once

#include "core/debug/code/disassembler.h"
#include "core/debug/memory.h"
#include "core/debug/shell.h"
#include "devices/cpu/cpu.h"
#include "devices/ppu/scene.h"
#include "devices/sgb/super_game_boy.h"

namespace dotwire::debug {

// Which parts of a console the views are on.
struct Viewpoint {
    // Where the listing starts. With none, it starts somewhat before PC.
    std::optional<Location> code;
    // Instructions to go back from there.
    int code_before = 0;
    int code_count = 1;
    // Any byte of the area of memory.
    Location memory{0xC000};
    bool scope = false;

    bool operator==(const Viewpoint&) const = default;
};

// A copy of what the views show of the console in focus, for another thread.
struct Inspection {
    // Takes the shell's output and requests, and the accesses since the last one.
    Inspection(Shell& shell, const Viewpoint& viewpoint);

    bool running;
    bool linked;
    std::size_t console;
    i64 frames;
    Cpu cpu;
    Location pc;
    Scene scene;
    std::shared_ptr<const Symbols> symbols;
    std::vector<Breakpoint> breakpoints;
    std::vector<Instruction> code;
    std::vector<std::pair<Location, std::string>> calls;
    std::vector<std::string> history;

    std::vector<Area> areas;
    std::size_t area = 0;
    std::vector<u8> area_bytes;
    // As the CPU's addresses show it, and the bank of each 4 KiB.
    std::vector<u8> memory;
    std::array<std::optional<int>, 16> banks;
    std::array<u8, 0x10000> touched;

    Debugger::Scope scope;
    std::deque<LinkLog::Transfer> transfers;
    // Nothing and none, unless it is a Super Game Boy.
    std::optional<sgb::Coloring> sgb_coloring;
    std::vector<std::string> sgb_packets;

    std::vector<std::string> output;
    std::optional<Location> memory_to_show;
    std::optional<Location> code_to_show;
    bool wants_to_quit;
};

}  // namespace dotwire::debug
