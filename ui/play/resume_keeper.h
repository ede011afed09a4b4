#pragma once

#include <QObject>
#include <chrono>
#include <functional>
#include <vector>

#include "devices/types.h"

namespace dotwire {

class Player;

// Keeps the place in one sitting of a player's game: now and then in case of a kill, and at its end.
class ResumeKeeper : public QObject {
public:
    static constexpr std::chrono::seconds interval{20};

    explicit ResumeKeeper(Player& player);

    // Destroy this next, so that no checkpoint follows.
    void close(std::vector<u8> state);

private:
    bool wanted() const;
    void take_checkpoint();
    void write(std::function<void()> work);

    Player& player_;
    // Of the last checkpoint, on the session's clock.
    Time taken_at_ = never;
    bool writing_ = false;
};

}  // namespace dotwire
