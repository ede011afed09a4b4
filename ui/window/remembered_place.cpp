#include "ui/window/remembered_place.h"

#include <QGuiApplication>
#include <QScreen>

#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/placement.h"

namespace dotwire {
namespace {

constexpr qsizetype numbers = 4;
constexpr auto maximized = "maximized";

}  // namespace

void remember_place(const GameWindow& window, Settings& settings) {
    // Linked windows are where the link has put them.
    if (window.isHidden() || window.isFullScreen() ||
        (window.player() != nullptr && window.player()->has_partners())) {
        return;
    }
    const QSize size = window.has_size_of_scale() || window.isMaximized() ? QSize(0, 0) : window.size();
    QStringList words;
    for (const int number : {window.x(), window.y(), size.width(), size.height()}) {
        words.append(QString::number(number));
    }
    if (window.isMaximized()) {
        words.append(maximized);
    }
    settings.set(setting::window_place, words.join(','));
}

void restore_place(GameWindow& window, const Settings& settings) {
    const QStringList words = settings.get(setting::window_place).split(',');
    if (words.size() < numbers) {
        return;
    }
    const QPoint corner(words[0].toShort(), words[1].toShort());
    const QSize size(words[2].toShort(), words[3].toShort());
    const QScreen* screen =
        QGuiApplication::screenAt(corner + QPoint(usual_frame.height(), usual_frame.height()));
    const QRect desktop = (screen != nullptr ? screen : window.screen())->availableGeometry();
    if (!size.isEmpty()) {
        window.resize(size.boundedTo(desktop.size() - usual_frame));
    }
    if (screen != nullptr) {
        window.move(corner_within({corner, window.size() + usual_frame}, desktop));
    }
    if (words.value(numbers) == maximized) {
        window.setWindowState(Qt::WindowMaximized);
    }
}

}  // namespace dotwire
