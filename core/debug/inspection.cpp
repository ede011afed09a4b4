#include "core/debug/inspection.h"

#include "core/debug/sgb_report.h"
#include "core/machine/board.h"
#include "core/text/bytes.h"

namespace dotwire::debug {
namespace {

constexpr std::size_t history_length = 100;

}  // namespace

Inspection::Inspection(Shell& shell, const Viewpoint& viewpoint)
    : running(shell.debugger().running()),
      linked(shell.debugger().session().linked()),
      console(shell.debugger().focus()),
      frames(shell.board().now / dots_per_frame),
      cpu(shell.board().cpu),
      pc(locate(shell.board(), cpu.registers.pc)),
      scene(shell.board().ppu.scene()),
      symbols(shell.target().symbols),
      breakpoints(shell.target().breakpoints.all()),
      code(disassemble_around(shell.board(), *symbols, viewpoint.code.value_or(pc), viewpoint.code_before,
                              viewpoint.code_count)),
      calls(shell.target().knowledge.trail.backtrace(shell.board(), *symbols)),
      history(shell.target().knowledge.trail.history_lines(*symbols, history_length)),
      areas(areas_of(shell.board())),
      memory(0x10000),
      touched(std::exchange(shell.target().touched, {})),
      scope(shell.debugger().scope()),
      transfers(shell.target().knowledge.link.transfers()),
      output(shell.take_output()),
      memory_to_show(std::exchange(shell.memory_to_show, {})),
      code_to_show(std::exchange(shell.code_to_show, {})),
      wants_to_quit(std::exchange(shell.wants_to_quit, false)) {
    Board& board = shell.board();
    shell.debugger().set_scope_on(viewpoint.scope);
    if (board.super_game_boy) {
        sgb_coloring = board.super_game_boy->memory().coloring;
        sgb_packets = packet_lines(board.super_game_boy->log());
    }

    const Location wanted = memory_to_show.value_or(viewpoint.memory);
    for (std::size_t index = 0; index < areas.size(); ++index) {
        // The echo of work RAM and the gaps go with the area before them.
        const Location& start = areas[index].start;
        if (start.address <= wanted.address && start.address > areas[area].start.address &&
            start.in_bank_of(wanted)) {
            area = index;
        }
    }
    area_bytes = read_area(board, areas[area]);

    for (unsigned page = 0; page < banks.size(); ++page) {
        const unsigned start = page * PageTable::page_size;
        banks[page] = locate(board, start).bank;
        if (const u8* bytes = board.pages.readable[page]) {
            copy_what_fits({bytes, PageTable::page_size}, std::span(memory).subspan(start));
            continue;
        }
        for (unsigned address = start; address < start + PageTable::page_size; ++address) {
            memory[address] = read_memory(board, {static_cast<u16>(address)});
        }
    }
}

}  // namespace dotwire::debug
