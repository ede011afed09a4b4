#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <optional>

#include "devices/picture.h"

namespace dotwire {

class Library;
class Player;

// Tells the library what a player plays, for how long, and what the screen showed last. It belongs to the
// player, which the library must outlast.
class PlayLog : public QObject {
public:
    PlayLog(Player& player, Library& library);
    ~PlayLog() override { store(); }

private:
    void follow_game();
    void count(const Picture& picture);
    void store();

    Player& player_;
    Library& library_;
    // As the player has it, and as the library does. Empty for the demo.
    QString opened_;
    QString location_;
    // Two linked copies of a game are played in the same hour, not in two.
    bool second_copy_ = false;
    QElapsedTimer clock_;
    i64 last_picture_ms_ = 0;
    i64 unstored_ms_ = 0;
    std::optional<Picture> picture_;
};

}  // namespace dotwire
