#include "ui/window/shared_page.h"

#include <QEvent>
#include <QGridLayout>
#include <QScreen>

#include "ui/common/theme.h"
#include "ui/play/player.h"
#include "ui/video/screen.h"
#include "ui/window/game_window.h"
#include "ui/window/placement.h"

namespace dotwire {
namespace {

void give_page(GameWindow& window, QWidget* page) {
    window.setCentralWidget(page);
    page->show();
    page->findChild<Screen*>()->setFocus();
}

}  // namespace

QPoint cell_among(const std::vector<GameWindow*>& windows, std::size_t index) {
    const Player& player = *windows[index]->player();
    const bool all_linked = std::ranges::all_of(
        windows, [&](const GameWindow* each) { return each->player()->playback() == player.playback(); });
    return cell_of(windows.size() > 2 && all_linked ? player.status().port : index);
}

SharedPage::SharedPage(GameWindow& host, std::vector<GameWindow*> windows)
    : host_(host), windows_(std::move(windows)) {
    auto* all = new QWidget;
    // Three leave a corner empty.
    all->setPalette(theme::background);
    all->setAutoFillBackground(true);
    auto* grid = new QGridLayout(all);
    grid->setContentsMargins({});
    grid->setSpacing(0);
    for (std::size_t index = 0; index < windows_.size(); ++index) {
        GameWindow& window = *windows_[index];
        if (&window != &host) {
            window.hide();
            window.setWindowState(Qt::WindowNoState);
        }
        QWidget* page = pages_.emplace_back(window.takeCentralWidget());
        window.setCentralWidget(new QWidget);
        const QPoint cell = cell_among(windows_, index);
        grid->addWidget(page, cell.y(), cell.x());
        grid->setColumnStretch(cell.x(), 1);
        grid->setRowStretch(cell.y(), 1);
        page->show();
        page->findChild<Screen*>()->installEventFilter(this);
    }
    give_page(host, all);
    host.set_grid(grid_of(windows_.size()));

    if (host.isVisible() && !host.isFullScreen() && !host.isMaximized()) {
        host.move(corner_within({host.pos(), host.size() + usual_frame}, host.screen()->availableGeometry()));
    }
}

SharedPage::~SharedPage() {
    for (std::size_t index = 0; index < windows_.size(); ++index) {
        give_page(*windows_[index], pages_[index]);
    }
    host_.set_menu_player(nullptr);
    host_.set_grid({1, 1});
}

bool SharedPage::shows(const GameWindow& window) const {
    return std::ranges::count(windows_, &window) > 0;
}

bool SharedPage::eventFilter(QObject* watched, QEvent* event) {
    for (std::size_t index = 0; event->type() == QEvent::MouseButtonPress && index < pages_.size(); ++index) {
        if (pages_[index]->isAncestorOf(static_cast<QWidget*>(watched))) {
            host_.set_menu_player(windows_[index]->player());
        }
    }
    return false;
}

}  // namespace dotwire
