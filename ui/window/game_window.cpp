#include "ui/window/game_window.h"

#include <linux/input-event-codes.h>

#include <QBoxLayout>
#include <QKeyEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debugging.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/library/play_log.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/video/screen.h"
#include "ui/window/cover_watcher.h"
#include "ui/window/game_page.h"
#include "ui/window/menu_state.h"
#include "ui/window/overlay_menu.h"
#include "ui/window/placement.h"
#include "ui/window/remembered_place.h"
#include "ui/window/start_page.h"

namespace dotwire {
namespace {

constexpr HostInput menu_key = key_at(KEY_COMPOSE);

QString dropped_file(const QDropEvent& event) {
    const QList<QUrl> urls = event.mimeData()->urls();
    return urls.isEmpty() ? QString() : local_file(urls.front());
}

}  // namespace

GameWindow::GameWindow(Settings& settings, Library& library)
    : settings_(settings),
      library_(library),
      actions_(new WindowActions(*this)),
      start_page_(new StartPage(settings, library)),
      game_page_(new GamePage(settings)),
      overlay_menu_(new OverlayMenu(*this, *actions_)) {
    new CoverWatcher(*this);
    setAcceptDrops(true);
    game_page_->hide();

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(start_page_, 1);
    column->addWidget(game_page_, 1);
    setCentralWidget(page);
    start_page_->setFocus();
    connect(start_page_, &StartPage::triggered, this, [this](Action action) { emit triggered(action, 0); });
    connect(start_page_, &StartPage::file_chosen, this, &GameWindow::file_chosen);

    connect(actions_, &WindowActions::triggered, overlay_menu_, [this](Action action) {
        action == Action::ShowMenu && overlay_menu_->isHidden() ? overlay_menu_->open()
                                                                : overlay_menu_->follow_command();
    });
    connect(actions_, &WindowActions::triggered, this, &GameWindow::triggered);
    // A toggle has flipped itself, whatever comes of it.
    connect(actions_, &WindowActions::triggered, this, &GameWindow::show_menu_state);
    connect(actions_, &WindowActions::menu_opened, this, [this] {
        if (player_) {
            player_->playback()->controls().release_keys();
        }
    });
    connect(&actions_->menu(Action::RecentMenu), &QMenu::aboutToShow, this, [this] {
        fill_recent_menu(*actions_, settings_, [this](const QString& path) { emit file_chosen(path); });
    });
    connect(&game_page_->picture(), &Screen::double_clicked, this, [this] {
        // The picture may be in a partner's window.
        if (auto* shown_in = qobject_cast<GameWindow*>(game_page_->window())) {
            shown_in->set_full_screen(!shown_in->isFullScreen());
        }
    });
    connect(game_page_, &GamePage::resume_clicked, this, [this] { emit triggered(Action::Resume, 0); });
    connect(game_page_, &GamePage::resize_wanted, this, [this](QSize size) {
        if (game_page_->window() == this && !isFullScreen() && !isMaximized()) {
            resize(size);
        }
    });
    connect(&settings, &Settings::changed, this, &GameWindow::show_settings);

    set_scale(settings.scale());
    show_settings();
    show_state();
}

GameWindow::~GameWindow() = default;

void GameWindow::play(Game game, Player* partner) {
    overlay_menu_->dismiss();
    if (!game.path.isEmpty()) {
        settings_.add_recent_file(game.location());
    }
    game_page_->offer_to_resume();
    if (player_) {
        player_->change_game(std::move(game));
        return;
    }

    player_ = std::make_unique<Player>(std::move(game), settings_, partner);
    game_page_->show_player(player_.get());
    connect(player_.get(), &Player::changed, this, &GameWindow::show_state);
    connect(player_.get(), &Player::settings_changed, this, &GameWindow::show_settings);
    connect(player_.get(), &Player::rumbled, this, &GameWindow::rumbled);
    connect(player_.get(), &Player::crashed, this, [this] { show_crash(this, *player_); });
    connect(player_.get(), &Player::trouble, this, [this](const QString& text) { show_problem(this, text); });
    connect(player_.get(), &Player::match_ended, this,
            [this](const QString& text) { show_match_ending(this, text); });
    new PlayLog(*player_, library_);
    ask_for_consents(this, *player_);
    replace_start_page();
    show_settings();
    show_state();
}

void GameWindow::stop() {
    emit stopping();
    if (player_) {
        player_->disconnect(this);
    }
    game_page_->show_player(nullptr);
    player_.reset();
}

void GameWindow::close_game() {
    stop();
    game_page_->clear();
    game_page_->hide();
    start_page_->show();
    start_page_->setFocus();
    show_state();
}

void GameWindow::replace_start_page() {
    // The start page needs more room than the smaller scales give.
    const bool was_stretched = has_size_of_scale();

    start_page_->hide();
    game_page_->show();
    game_page_->picture().setFocus();
    if (was_stretched || !isVisible()) {
        fit_picture();
    }
}

void GameWindow::set_scale(int wanted, QSize grid) {
    const QSize trim = usual_frame + QSize(0, trim_height());
    scale_ = fitting_scale(wanted, grid.expandedTo(grid_), trim, screen()->availableSize());
    fit_picture();
    show_menu_state();
}

bool GameWindow::has_size_of_scale() const {
    return size() == minimumSizeHint().expandedTo(size_at_scale());
}

void GameWindow::set_grid(QSize grid) {
    grid_ = grid;
    set_scale(scale_);
    show_cursor();
}

void GameWindow::fit_picture() {
    if (!isFullScreen() && !isMaximized()) {
        centralWidget()->show();
        centralWidget()->layout()->activate();
        layout()->activate();
        resize(size_at_scale());
    }
}

QSize GameWindow::size_at_scale() const {
    const QSize picture = game_page_->picture().size_at(scale_);
    return {picture.width() * grid_.width(),
            picture.height() + trim_height() +
                (grid_.height() - 1) * (picture.height() + game_page_->bars_height())};
}

int GameWindow::trim_height() const {
    const int menu_height = menuBar()->isNativeMenuBar() ? 0 : menuBar()->sizeHint().height();
    return menu_height + game_page_->bars_height();
}

void GameWindow::set_full_screen(bool full) {
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, full));
}

Player* GameWindow::menu_player() const {
    return guest_in_menus_ != nullptr ? guest_in_menus_.data() : player_.get();
}

void GameWindow::set_menu_player(Player* player) {
    if (guest_in_menus_ != nullptr) {
        guest_in_menus_->disconnect(this);
    }
    guest_in_menus_ = player != player_.get() ? player : nullptr;
    if (guest_in_menus_ != nullptr) {
        connect(player, &Player::changed, this, &GameWindow::show_state);
    }
    show_state();
}

QString GameWindow::game_name() const {
    const Player& player = *menu_player();
    const QString& copy = player.open_game().copy_name();
    return copy.isEmpty() ? player.game().name : player.game().name + " [" + copy + "]";
}

void GameWindow::show_state() {
    if (player_ && player_->linked()) {
        setWindowTitle(
            tr("%1 (Player %2) - Dotwire")
                .arg(literal_title(game_name()), QString::number(menu_player()->status().port + 1)));
    } else {
        setWindowTitle(player_ ? tr("%1 - Dotwire").arg(literal_title(game_name())) : tr("Dotwire"));
    }
    show_menu_state();
    show_cursor();
    emit changed();
}

void GameWindow::show_menu_state() {
    show_game_in_menus(*actions_, menu_player(), settings_);
    actions_->set_enabled(Action::MenuPlayerMenu, grid_.width() > 1);
    actions_->set_checked(Action::FullScreen, isFullScreen());
    actions_->set_choice(Action::Scale, scale_);
}

void GameWindow::show_cursor() {
    if (player_ && isFullScreen()) {
        setCursor(Qt::BlankCursor);
    } else {
        unsetCursor();
    }
}

QImage GameWindow::picture_as_shown() const {
    return game_page_->picture().as_shown();
}

void GameWindow::show_settings() {
    actions_->use_shortcuts(settings_);
    show_menu_state();
}

void GameWindow::keyPressEvent(QKeyEvent* event) {
    if (player_ && player_->playback()->controls().handle_key(*event)) {
        return;
    }
    // A pad's B comes as Escape too, and means only "back".
    if (event->key() == Qt::Key_Escape && isFullScreen() && event->spontaneous()) {
        set_full_screen(false);
    } else {
        QMainWindow::keyPressEvent(event);
    }
}

void GameWindow::keyReleaseEvent(QKeyEvent* event) {
    if (!player_ || !player_->playback()->controls().handle_key(*event)) {
        QMainWindow::keyReleaseEvent(event);
    }
}

// In a game, Tab is a key like any other.
bool GameWindow::focusNextPrevChild(bool next) {
    return !player_ && QMainWindow::focusNextPrevChild(next);
}

void GameWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!dropped_file(*event).isEmpty()) {
        // Never a move, after which the source would delete the file.
        event->setDropAction(Qt::CopyAction);
        event->accept();
    }
}

void GameWindow::dropEvent(QDropEvent* event) {
    event->setDropAction(Qt::CopyAction);
    event->accept();
    activateWindow();
    emit file_chosen(dropped_file(*event));
}

void GameWindow::contextMenuEvent(QContextMenuEvent* event) {
    const bool is_games_key = player_ && event->reason() == QContextMenuEvent::Keyboard &&
                              std::ranges::count(settings_.bindings(), menu_key, &Binding::input) > 0;
    if (!is_games_key) {
        overlay_menu_->open();
    }
}

void GameWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::WindowStateChange) {
        menuBar()->setVisible(!isFullScreen());
        show_cursor();
        show_menu_state();
    }
    QMainWindow::changeEvent(event);
}

void GameWindow::closeEvent(QCloseEvent* event) {
    remember_place(*this, settings_);
    stop();
    emit closed();
    QMainWindow::closeEvent(event);
}

}  // namespace dotwire
