#include "core/machine/jit/runtime.h"

#include "core/machine/bus/io_decoder.h"
#include "core/machine/jit/bulk_loop.h"

namespace dotwire::jit {
namespace {

Time last_cycle_of(const Runtime& runtime, Site site, i64 left) {
    return runtime.time_at(left + site.cycles_after + 1);
}

// Notices what compiled code takes for granted: the limit, and that its own page stays mapped.
class Assumptions {
public:
    Assumptions(const Runtime& runtime, Site site)
        : runtime_(runtime),
          slot_(runtime.board.pages.readable[site.next / PageTable::page_size]),
          page_(slot_) {}

    bool page_stays() const { return slot_ == page_; }
    bool hold() const { return runtime_.board.scheduler.limit() == runtime_.limit && page_stays(); }

private:
    const Runtime& runtime_;
    const u8* const& slot_;
    const u8* page_;
};

// Whether an access can go straight to its register.
bool is_plain_register(const Board& board, u16 address) {
    return address >= 0xFF00 && !board.oam_dma.busy();
}

[[gnu::noinline]] bool read_by_decoder(Runtime& runtime, u16 address, Site site, i64 left) {
    Board& board = runtime.board;
    if (runtime.linked && (read_may_end_run(address) || board.cartridge.shows_infrared(address))) {
        return false;
    }
    const LastFetch last_fetch{static_cast<u16>(site.next - 1), 1};
    runtime.byte_read = decoder::read(board, last_cycle_of(runtime, site, left), address, last_fetch);
    return true;
}

// A raster effect moves the limit on every line, but seldom into the block that has been paid for.
[[gnu::noinline]] i64 go_on_if_possible(Runtime& runtime, Time write_cycle, i64 left, bool page_stays) {
    const Time block_end = runtime.time_at(left);
    if (page_stays && block_end <= runtime.board.scheduler.limit()) {
        return runtime.start_clock(block_end);
    }
    runtime.board.now = write_cycle + (1 << runtime.cycle_shift);
    return -1;
}

}  // namespace

bool read_byte(Runtime& runtime, u16 address, Site site, i64 left) noexcept {
    if (!is_plain_register(runtime.board, address) || (runtime.linked && read_may_end_run(address))) {
        return read_by_decoder(runtime, address, site, left);
    }
    runtime.byte_read = decoder::read_io(runtime.board, last_cycle_of(runtime, site, left), address);
    return true;
}

i64 write_byte(Runtime& runtime, u16 address, Site site, i64 left, u8 value) noexcept {
    Board& board = runtime.board;
    const Assumptions assumptions(runtime, site);
    const Time when = last_cycle_of(runtime, site, left);
    board.cpu.registers.pc = site.next;
    is_plain_register(board, address) ? decoder::write_io(board, when, address, value)
                                      : decoder::write(board, when, address, value);
    return assumptions.hold() ? left : go_on_if_possible(runtime, when, left, assumptions.page_stays());
}

bool put_address(Runtime& runtime, u16 address, Site site, i64 left) noexcept {
    decoder::put_address(runtime.board, last_cycle_of(runtime, site, left), address);
    return true;
}

bool interpret_instruction(Runtime& runtime, u16 /*unused*/, Site site, i64 left) noexcept {
    Board& board = runtime.board;
    const Assumptions assumptions(runtime, site);
    board.cpu.registers.pc = site.next - site.length;
    board.now = runtime.time_at(left + site.cycles_after + site.cycles);
    runtime.effect = runtime.stepper.run_instruction();
    return runtime.effect == Effect::None && site.ends_block == 0 && assumptions.hold();
}

i64 run_counted_loop(Runtime& runtime, u16 block_number, Site /*unused*/, i64 left) noexcept {
    const CountedLoop& loop = runtime.index->block(block_number).counted;
    const i64 cycles = run_in_bulk(loop, runtime.board, runtime.time_at(left), left) * loop.cycles;
    runtime.skipped_dots += cycles << runtime.cycle_shift;
    return left - cycles;
}

i64 skip_wait(Runtime& runtime, u16 polled, Round round, i64 left) noexcept {
    Board& board = runtime.board;
    const bool plain = is_high_ram(polled) || board.pages.readable[polled / PageTable::page_size] != nullptr;
    const Time read_at = runtime.time_at(left + round.cycles_from_read);
    runtime.idle_until = plain ? never : decoder::steady_until(board, read_at, polled);
    // A round can be left out if it ends by the limit, and its read comes before the value may change.
    const i64 room =
        std::min({left, (runtime.idle_until - 1 - read_at) >> runtime.cycle_shift, i64{INT32_MAX}});
    const u32 period = round.cycles;
    const i64 cycles = room >= period ? room - static_cast<u32>(room) % period : 0;
    runtime.skipped_dots += cycles << runtime.cycle_shift;
    return left - cycles;
}

}  // namespace dotwire::jit
