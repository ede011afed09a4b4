#include "ui/dialogs/settings/beside.h"

#include <QApplication>
#include <QDialog>
#include <QScreen>

namespace dotwire {

Beside beside(QRect game, QSize dialog, QRect desktop, bool game_may_move) {
    const int room_left = game.left() - desktop.left();
    const int room_right = desktop.right() - game.right();
    const bool on_right = room_right >= dialog.width() || room_right >= room_left;
    const int lacking = dialog.width() - (on_right ? room_right : room_left);
    if (game_may_move && lacking > 0) {
        const int shift = std::min(lacking, std::max(0, on_right ? room_left : room_right));
        game.translate(on_right ? -shift : shift, 0);
    }
    const QPoint wanted(on_right ? game.right() + 1 : game.left() - dialog.width(), game.top());
    return {game.topLeft(),
            {std::max(desktop.left(), std::min(wanted.x(), desktop.right() + 1 - dialog.width())),
             std::max(desktop.top(), std::min(wanted.y(), desktop.bottom() + 1 - dialog.height()))}};
}

void place_beside_games(QDialog& dialog) {
    QWidget* game = dialog.parentWidget();
    if (game == nullptr || !game->isVisible()) {
        return;
    }
    QRect games;
    for (const QWidget* window : QApplication::topLevelWidgets()) {
        if (window->metaObject() == game->metaObject() && window->isVisible() &&
            window->screen() == game->screen()) {
            games |= window->frameGeometry();
        }
    }
    const bool may_move = games == game->frameGeometry() && !game->isMaximized() && !game->isFullScreen();
    dialog.adjustSize();
    const QSize frame = game->frameSize() - game->size();
    const Beside places = beside(games, dialog.size() + frame, game->screen()->availableGeometry(), may_move);
    dialog.move(places.dialog);
    if (places.game != games.topLeft()) {
        game->move(places.game);
        QObject::connect(
            &dialog, &QDialog::finished, game,
            [=] {
                if (game->pos() == places.game) {
                    game->move(games.topLeft());
                }
            },
            Qt::SingleShotConnection);
    }
}

}  // namespace dotwire
