#pragma once

#include <QRect>

class QDialog;

namespace dotwire {

// Where the frames of a game and a dialog go so that the dialog hides as little of the game as it can.
struct Beside {
    QPoint game;
    QPoint dialog;
};

// The game moves only if it may, and no further than it must.
Beside beside(QRect game, QSize dialog, QRect desktop, bool game_may_move);

// For a dialog that is about to show. A window that made room for it goes back when it closes.
void place_beside_games(QDialog& dialog);

}  // namespace dotwire
