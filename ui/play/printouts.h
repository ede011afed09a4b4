#pragma once

#include <QObject>
#include <deque>

#include "core/runtime/queue.h"
#include "devices/printer/paper.h"

namespace dotwire {

class Player;

// The sheets that a player's printer has finished. Each is saved beside the screenshots as it comes.
class Printouts : public QObject {
    Q_OBJECT

public:
    static constexpr std::size_t most_kept = 50;

    Printouts(Player& player, Queue<Sheet>& finished) : player_(player), finished_(finished) {}

    // Takes what the worker has handed over.
    void collect();
    // The latest, oldest first.
    const std::deque<Sheet>& sheets() const { return sheets_; }

signals:
    void changed();

private:
    void save(const Sheet& sheet);

    Player& player_;
    Queue<Sheet>& finished_;
    std::deque<Sheet> sheets_;
};

}  // namespace dotwire
