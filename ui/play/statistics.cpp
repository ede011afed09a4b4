#include "ui/play/statistics.h"

#include <QLocale>

#include "ui/play/player.h"
#include "ui/play/session_controller.h"

namespace dotwire {
namespace {

QString whole(u64 number) {
    return QLocale().toString(qulonglong{number});
}

QString ratio(auto part, auto all, int decimals) {
    return all > 0 ? QLocale().toString(static_cast<double>(part) / static_cast<double>(all), 'f', decimals)
                   : "–";
}

QString hexadecimal(int number, int digits) {
    return QString::number(number, 16).rightJustified(digits, '0').toUpper();
}

}  // namespace

Statistics Statistics::read(Player& player, bool count_blocks) {
    SeatStatistics seat = player.session().statistics(player.seat(), count_blocks);
    return {HostClock::now(), seat.frames, seat.compiles, std::move(seat.engine)};
}

QList<QStringList> Statistics::figures_since(const Statistics& before) const {
    // A reset or another game starts the counts again.
    const bool continued = frames >= before.frames && engine.dots >= before.engine.dots &&
                           engine.blocks_run >= before.engine.blocks_run;
    const Statistics& start = continued ? before : *this;
    const auto share = [&](Time EngineStats::*dots) {
        const Time all = engine.dots - start.engine.dots;
        return ratio(100 * (engine.*dots - start.engine.*dots), all, 1) + (all > 0 ? "%" : "");
    };
    return {
        {tr("Engine"), compiles ? tr("JIT") : tr("Interpreter")},
        {tr("Frames a second"),
         ratio(frames - start.frames, std::chrono::duration<double>(time - start.time).count(), 1)},
        {tr("Blocks compiled"), whole(engine.blocks_compiled)},
        {tr("Blocks run a frame"),
         ratio(engine.blocks_run - start.engine.blocks_run, frames - start.frames, 0)},
        {tr("Game time compiled"), share(&EngineStats::compiled_dots)},
        {tr("Game time interpreted"), share(&EngineStats::interpreted_dots)},
        {tr("Game time skipped"), share(&EngineStats::skipped_dots)},
    };
}

QList<QStringList> Statistics::hottest() const {
    QList<QStringList> rows;
    for (const HotBlock& block : engine.hottest) {
        const QString bank = block.bank ? hexadecimal(*block.bank, 2) : tr("RAM");
        rows.append({bank + ":" + hexadecimal(block.address, 4), whole(block.runs), whole(block.cycles)});
    }
    return rows;
}

}  // namespace dotwire
