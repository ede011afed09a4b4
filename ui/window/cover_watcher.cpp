#include "ui/window/cover_watcher.h"

#include <QFileDialog>
#include <QMenu>

#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/overlay_menu.h"

namespace dotwire {
namespace {

template <typename Widget>
bool shows_any(const QWidget& window) {
    return std::ranges::any_of(window.findChildren<Widget*>(), &QWidget::isVisible);
}

}  // namespace

CoverWatcher::CoverWatcher(GameWindow& window) : QObject(&window), window_(window) {
    settled_.setSingleShot(true);
    connect(&settled_, &QTimer::timeout, this, &CoverWatcher::look);
    connect(&window, &GameWindow::changed, &settled_, qOverload<>(&QTimer::start));
    connect(&window.overlay_menu(), &OverlayMenu::item_chosen, this, [this] { from_overlay_menu_ = true; });
    QCoreApplication::instance()->installEventFilter(this);
}

bool CoverWatcher::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Show || event->type() == QEvent::Hide) {
        settled_.start();
    }
    return false;
}

void CoverWatcher::look() {
    from_overlay_menu_ = from_overlay_menu_ && shows_any<QDialog>(window_);
    if (const Player* player = window_.player()) {
        Playback& playback = *player->playback();
        playback.set_covered(!playback.linked() && !playback.network().active() &&
                             (from_overlay_menu_ || window_.overlay_menu().isVisible() ||
                              shows_any<QMenu>(window_) || shows_any<QFileDialog>(window_)));
    }
}

}  // namespace dotwire
