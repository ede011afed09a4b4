#include "ui/window/link_layout.h"

#include <QEvent>
#include <QScreen>

#include "ui/play/player.h"
#include "ui/window/game_window.h"
#include "ui/window/placement.h"

namespace dotwire {
namespace {

constexpr int restoring_ms = 300;

// Takes all to one scale, and returns the size of the largest.
QSize fit_into(QSize grid, const std::vector<GameWindow*>& windows, int scale) {
    QSize largest;
    for (GameWindow* window : windows) {
        window->setWindowState(Qt::WindowNoState);
        window->set_scale(scale, grid);
        largest = largest.expandedTo(window->size());
    }
    return largest;
}

// The first window that shows stays where it is, if all fit there.
void tile(const std::vector<GameWindow*>& windows) {
    const std::size_t fixed =
        (std::ranges::find_if(windows, &QWidget::isVisible) - windows.begin()) % windows.size();
    const GameWindow& anchor = *windows[fixed];
    const bool framed = anchor.isVisible();
    const QSize grid = grid_of(windows.size());
    const QSize border = framed ? anchor.frameSize() - anchor.size() : usual_frame;
    const QPoint inset = anchor.geometry().topLeft() - anchor.pos();
    const QSize frame = fit_into(grid, windows, anchor.scale()) + border;
    const auto offset_of = [&](std::size_t index) {
        const QPoint cell = cell_among(windows, index);
        return QPoint(cell.x() * frame.width(), cell.y() * frame.height());
    };

    const QRect desktop = anchor.screen()->availableGeometry();
    QRect area(anchor.pos() - offset_of(fixed),
               QSize(frame.width() * grid.width(), frame.height() * grid.height()));
    if (!framed) {
        area.moveCenter(desktop.center());
    }
    for (std::size_t index = 0; index < windows.size(); ++index) {
        GameWindow& window = *windows[index];
        const QPoint corner = corner_within(area, desktop) + offset_of(index);
        // Qt forgets the frame of a window that was hidden, and move() would then put its content there.
        framed ? window.setGeometry({corner + inset, window.size()}) : window.move(corner);
    }
}

}  // namespace

LinkLayout::LinkLayout(const Settings& settings, const std::vector<GameWindow*>& windows)
    : settings_(settings), windows_(windows) {
    for (QTimer* timer : {&settled_, &restoring_}) {
        timer->setSingleShot(true);
        connect(timer, &QTimer::timeout, this, &LinkLayout::update);
    }
    connect(&settings, &Settings::changed, &settled_, qOverload<>(&QTimer::start));
}

void LinkLayout::watch(GameWindow& window) {
    window.installEventFilter(this);
    connect(&window, &GameWindow::changed, &settled_, qOverload<>(&QTimer::start));
    connect(&window, &GameWindow::stopping, this, [this, &window] { end_sharing(window); });
}

bool LinkLayout::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() == QEvent::WindowStateChange) {
        restoring_.start(static_cast<QWidget*>(watched)->isFullScreen() ? 0 : restoring_ms);
    }
    return false;
}

void LinkLayout::arrange(GameWindow& host) {
    GameWindow& shown = showing(host);
    share(shown);
    Windows apart = linked_to(shown);
    std::erase_if(apart, [this](GameWindow* window) { return page_showing(*window) != nullptr; });
    if (apart.size() > 1) {
        tile(apart);
    }
    shown.show();
    std::ranges::for_each(apart, &QWidget::show);
}

GameWindow& LinkLayout::showing(GameWindow& window) const {
    const SharedPage* page = page_showing(window);
    return page != nullptr ? page->host() : window;
}

const SharedPage* LinkLayout::page_showing(const GameWindow& window) const {
    const auto found =
        std::ranges::find_if(shared_, [&](const SharedPage& page) { return page.shows(window); });
    return found != shared_.end() ? &*found : nullptr;
}

// With itself, in the order of the players.
LinkLayout::Windows LinkLayout::linked_to(const GameWindow& window) const {
    Windows linked;
    for (const Player* player :
         window.player() != nullptr ? window.player()->players() : std::vector<Player*>()) {
        std::ranges::copy_if(windows_, std::back_inserter(linked),
                             [player](const GameWindow* each) { return each->player() == player; });
    }
    return linked;
}

// Those whose pictures belong in `host`, with itself.
LinkLayout::Windows LinkLayout::sharing_with(const GameWindow& host) const {
    Windows windows = linked_to(host);
    std::erase_if(windows, [&](const GameWindow* guest) {
        const SharedPage* page = page_showing(*guest);
        // With a screen each, they can fill their own.
        const bool covered = host.isFullScreen() && (guest->isHidden() || guest->screen() == host.screen());
        return guest != &host && ((page != nullptr && &page->host() != &host) ||
                                  !(covered || settings_.get(setting::share_window)));
    });
    return windows;
}

void LinkLayout::update() {
    if (restoring_.isActive()) {
        return;
    }
    // The window that the player is in stays.
    Windows hosts = windows_;
    std::stable_partition(hosts.begin(), hosts.end(), std::mem_fn(&QWidget::isActiveWindow));
    for (GameWindow* host : hosts) {
        if (!host->isHidden()) {
            share(*host);
        }
    }
}

// Gives `host` the pictures that belong in it, and shows the windows of those that no longer do.
void LinkLayout::share(GameWindow& host) {
    const Windows wanted = sharing_with(host);
    const SharedPage* page = page_showing(host);
    if (page != nullptr ? page->windows() == wanted : wanted.size() < 2) {
        return;
    }
    const Windows before = unshare(host);
    if (wanted.size() > 1) {
        shared_.emplace_back(host, wanted);
    } else if (!host.isFullScreen()) {
        tile(before);
    }
    for (GameWindow* window : before) {
        if (page_showing(*window) == nullptr) {
            window->show();
        }
    }
}

// Returns the windows that shared with this one, if any did.
LinkLayout::Windows LinkLayout::unshare(const GameWindow& window) {
    const SharedPage* page = page_showing(window);
    Windows windows = page != nullptr ? page->windows() : Windows();
    shared_.remove_if([page](const SharedPage& each) { return &each == page; });
    return windows;
}

void LinkLayout::close_game(GameWindow& window) {
    GameWindow* host = &showing(window);
    Windows staying = unshare(window);
    std::erase(staying, &window);
    if (staying.empty()) {
        window.close_game();
        return;
    }
    if (host == &window) {
        host = staying.front();
        host->move(window.pos());
        host->setWindowState(window.windowState());
        host->show();
    }
    window.close();
    arrange(*host);
    host->activateWindow();
}

// To the player it is one window, so all its games end with it.
void LinkLayout::end_sharing(GameWindow& stopping) {
    const bool hosts = &showing(stopping) == &stopping;
    for (GameWindow* guest : unshare(stopping)) {
        if (hosts && guest != &stopping) {
            guest->close();
        }
    }
}

}  // namespace dotwire
