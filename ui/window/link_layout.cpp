#include "ui/window/link_layout.h"

#include <QBoxLayout>
#include <QEvent>
#include <QScreen>

#include "ui/play/player.h"
#include "ui/video/screen.h"
#include "ui/window/game_window.h"
#include "ui/window/placement.h"

namespace dotwire {
namespace {

constexpr int restoring_ms = 300;

bool are_linked(const GameWindow& one, const GameWindow& other) {
    return one.player() != nullptr && other.player() != nullptr && one.player()->partner() == other.player();
}

void put_side_by_side(GameWindow& first, GameWindow& second) {
    const int scale = first.scale();
    for (GameWindow* window : {&first, &second}) {
        window->setWindowState(Qt::WindowNoState);
        window->set_scale(scale, 2);
    }
    const QRect desktop = first.screen()->availableGeometry();
    QRect frame = first.frameGeometry();
    if (!first.isVisible()) {
        frame.setSize(first.size() + usual_frame);
        frame.moveCenter(desktop.center() - QPoint(frame.width() / 2, 0));
    }
    const auto [left, right] = side_by_side(frame, frame.size(), desktop);
    first.move(left);
    second.move(right);
}

void give_page(GameWindow& window, QWidget* page, QWidget* focus) {
    window.setCentralWidget(page);
    page->show();
    if (auto* screen = focus->findChild<Screen*>()) {
        screen->setFocus();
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

GameWindow& LinkLayout::arrange(GameWindow& first, GameWindow& second) {
    if (should_share(first, second)) {
        share(first, second);
        first.show();
        return first;
    }
    put_side_by_side(first, second);
    first.show();
    second.show();
    return second;
}

bool LinkLayout::should_share(const GameWindow& host, const GameWindow& guest) const {
    // With a screen each, both can fill their own.
    const bool hides_guest = host.isFullScreen() && (guest.isHidden() || guest.screen() == host.screen());
    return are_linked(host, guest) && (settings_.get(setting::share_window) || hides_guest);
}

void LinkLayout::update() {
    if (restoring_.isActive()) {
        return;
    }
    for (const Shared& shared : std::vector(shared_)) {
        GameWindow& host = *shared.host;
        GameWindow& guest = *shared.guest;
        if (!should_share(host, guest)) {
            unshare(shared);
            if (!host.isFullScreen()) {
                host.player()->seat() == 0 ? put_side_by_side(host, guest) : put_side_by_side(guest, host);
            }
            guest.show();
        }
    }
    // The window that the player is in stays.
    std::vector<GameWindow*> hosts = windows_;
    std::stable_partition(hosts.begin(), hosts.end(), std::mem_fn(&QWidget::isActiveWindow));
    for (GameWindow* host : hosts) {
        for (GameWindow* guest : windows_) {
            if (!host->isHidden() && !guest->isHidden() && should_share(*host, *guest)) {
                share(*host, *guest);
            }
        }
    }
}

void LinkLayout::share(GameWindow& host, GameWindow& guest) {
    guest.hide();
    guest.setWindowState(Qt::WindowNoState);
    const Shared& shared =
        shared_.emplace_back(Shared{&host, &guest, host.takeCentralWidget(), guest.takeCentralWidget()});
    guest.setCentralWidget(new QWidget);

    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->setSpacing(0);
    row->addWidget(shared.host_page, 1);
    row->insertWidget(static_cast<int>(guest.player()->seat()), shared.guest_page, 1);
    shared.host_page->show();
    shared.guest_page->show();
    give_page(host, both, shared.host_page);
    host.set_columns(2);

    if (host.isVisible() && !host.isFullScreen() && !host.isMaximized()) {
        const QRect frame(host.pos(), host.size() + usual_frame);
        host.move(side_by_side(frame, {0, 0}, host.screen()->availableGeometry()).first);
    }
}

void LinkLayout::unshare(Shared shared) {
    std::erase_if(shared_, [&](const Shared& each) { return each.host == shared.host; });
    give_page(*shared.guest, shared.guest_page, shared.guest_page);
    give_page(*shared.host, shared.host_page, shared.host_page);
    shared.host->set_columns(1);
}

// To the player it is one window, so both games end with it.
void LinkLayout::end_sharing(GameWindow& stopping) {
    for (const Shared& shared : std::vector(shared_)) {
        if (shared.host == &stopping || shared.guest == &stopping) {
            unshare(shared);
        }
        if (shared.host == &stopping) {
            shared.guest->close();
        }
    }
}

}  // namespace dotwire
