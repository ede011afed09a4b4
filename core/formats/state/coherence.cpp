#include "core/formats/state/coherence.h"

#include <cstring>

#include "core/machine/board_access.h"
#include "core/session/fields.h"
#include "core/session/session.h"

namespace dotwire {
namespace {

// A time is one that a console could reach, or stands for none. Sums of such times cannot overflow.
class TimeChecker : public FieldSink {
public:
    void field(const Field& field) override {
        for (std::size_t offset = 0; field.is_time && offset < field.bytes.size(); offset += sizeof(Time)) {
            Time time = 0;
            std::memcpy(&time, &field.bytes[offset], sizeof time);
            all_possible_ &=
                time == never || time == -never || (time > -2 * oldest_clock && time < 2 * oldest_clock);
        }
    }
    bool all_possible() const { return all_possible_; }

private:
    bool all_possible_ = true;
};

// A device that is far behind the console would take for ever to catch up.
bool clocks_agree(const Board& board) {
    const Time now = board.now;
    const auto is_near = [now](Time time) {
        return time > now - dots_per_line && time < now + dots_per_line;
    };
    const bool stopped = board.cpu.mode == CpuMode::Stopped;
    const Time divider_origin = board.divider.time_of(0);
    const Time dma_cycle = board.oam_dma.next_cycle();
    return divider_origin > -never && divider_origin < now + dots_per_line &&
           is_near(board.apu.caught_up_to()) && board.ppu.is_settled_at(now, stopped) &&
           (dma_cycle == never || (dma_cycle > now && is_near(dma_cycle))) &&
           // In STOP these stand still.
           (stopped ||
            (is_near(board.timer.caught_up_to()) && board.serial.next_toggle() > now - dots_per_frame));
}

bool wiring_agrees(const Board& board) {
    const bool dma_aligned =
        (board.vram_dma.source() | board.vram_dma.destination()) % VramDma::block_size == 0;
    return dma_aligned && (board.model.has_cgb_mode || !(board.cgb_mode() || board.divider.double_speed() ||
                                                         board.cpu.speed_switch_armed));
}

}  // namespace

bool is_coherent(Session& session) {
    TimeChecker times;
    walk_link_fields(session, times);
    for (std::size_t index = 0; index < session.size(); ++index) {
        walk_fields(session.console(index), times);
        const Board& board = board_of(session.console(index));
        if (!times.all_possible() || board.now < 0 || board.now == never || !clocks_agree(board) ||
            !wiring_agrees(board)) {
            return false;
        }
    }
    return true;
}

}  // namespace dotwire
