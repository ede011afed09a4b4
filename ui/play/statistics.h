#pragma once

#include <QCoreApplication>
#include <QStringList>

#include "core/machine/engine/engine_stats.h"
#include "core/platform/wake_event.h"

namespace dotwire {

class Player;

// What a player's console had done by one moment.
struct Statistics {
    Q_DECLARE_TR_FUNCTIONS(Statistics)

public:
    // Also sets whether blocks are counted from now on, which costs a little speed.
    static Statistics read(Player& player, bool count_blocks);

    // Rows of a name and a figure, for the time since `before`.
    QList<QStringList> figures_since(const Statistics& before) const;
    // Rows of an address, its runs and its cycles.
    QList<QStringList> hottest() const;

    HostClock::time_point time;
    u32 frames = 0;
    bool compiles = false;
    EngineStats engine;
};

}  // namespace dotwire
