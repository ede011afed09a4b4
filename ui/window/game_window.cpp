#include "ui/window/game_window.h"

#include <linux/input-event-codes.h>

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLocale>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>

#include "ui/actions/window_actions.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debugging.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/network/net_dialogs.h"
#include "ui/input/key_names.h"
#include "ui/library/play_log.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/video_capture.h"
#include "ui/video/screen.h"
#include "ui/window/cover_watcher.h"
#include "ui/window/display_follower.h"
#include "ui/window/link_bar.h"
#include "ui/window/menu_state.h"
#include "ui/window/overlay_menu.h"
#include "ui/window/placement.h"
#include "ui/window/remembered_place.h"
#include "ui/window/save_offer_bar.h"
#include "ui/window/start_page.h"

namespace dotwire {
namespace {

constexpr int offer_ms = 15'000;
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
      screen_(new Screen(this)),
      link_bar_(new LinkBar(this)),
      save_offer_bar_(new SaveOfferBar(this)),
      overlay_menu_(new OverlayMenu(*this, *actions_)) {
    new CoverWatcher(*this);
    setAcceptDrops(true);
    screen_->hide();
    link_bar_->hide();
    save_offer_bar_->hide();

    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addWidget(start_page_, 1);
    column->addWidget(screen_, 1);
    column->addWidget(save_offer_bar_);
    column->addWidget(link_bar_);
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
    connect(screen_, &Screen::double_clicked, this, [this] {
        // The picture may be in the partner's window.
        if (auto* shown_in = qobject_cast<GameWindow*>(screen_->window())) {
            shown_in->set_full_screen(!shown_in->isFullScreen());
        }
    });
    connect(screen_, &Screen::offer_clicked, this, [this] { emit triggered(Action::Resume, 0); });
    connect(&settings, &Settings::changed, this, &GameWindow::show_settings);
    offer_timer_.setSingleShot(true);
    connect(&offer_timer_, &QTimer::timeout, this, &GameWindow::show_labels);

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
    offer_timer_.start(offer_ms);
    if (player_) {
        player_->change_game(std::move(game));
        return;
    }

    player_ = std::make_unique<Player>(std::move(game), settings_, partner);
    connect(player_.get(), &Player::changed, this, &GameWindow::show_state);
    connect(player_.get(), &Player::settings_changed, this, &GameWindow::show_settings);
    connect(player_.get(), &Player::picture_ready, screen_, &Screen::show_picture);
    connect(player_.get(), &Player::note, screen_, &Screen::show_note);
    connect(player_.get(), &Player::rumbled, this, &GameWindow::rumbled);
    connect(player_.get(), &Player::traffic_seen, link_bar_, &LinkBar::show_traffic);
    connect(player_.get(), &Player::crashed, this, [this] { show_crash(this, *player_); });
    connect(player_.get(), &Player::trouble, this, [this](const QString& text) { show_problem(this, text); });
    connect(player_.get(), &Player::match_ended, this,
            [this](const QString& text) { show_match_ending(this, text); });
    connect(save_offer_bar_, &SaveOfferBar::accepted, player_.get(), &Player::accept_save_offer);
    connect(save_offer_bar_, &SaveOfferBar::declined, player_.get(), &Player::decline_save_offer);
    new PlayLog(*player_, library_);
    new DisplayFollower(*player_, *screen_);
    ask_for_consents(this, *player_);
    replace_start_page();
    if (!settings_.trouble().isEmpty()) {
        screen_->show_note(settings_.trouble());
    }
    show_settings();
    show_state();
}

void GameWindow::stop() {
    emit stopping();
    if (player_) {
        player_->disconnect(this);
    }
    player_.reset();
}

void GameWindow::close_game() {
    stop();
    screen_->hide();
    screen_->show_picture({});
    start_page_->show();
    start_page_->setFocus();
    show_state();
}

void GameWindow::replace_start_page() {
    // The start page needs more room than the smaller scales give.
    const bool was_stretched = has_size_of_scale();

    start_page_->hide();
    screen_->show();
    screen_->setFocus();
    if (was_stretched || !isVisible()) {
        fit_picture();
    }
}

void GameWindow::set_scale(int wanted, int count) {
    const QSize trim = usual_frame + QSize(0, trim_height());
    scale_ = fitting_scale(wanted, count * columns_, trim, screen()->availableSize());
    fit_picture();
    show_menu_state();
}

bool GameWindow::has_size_of_scale() const {
    return size() == minimumSizeHint().expandedTo(size_at_scale());
}

void GameWindow::set_columns(int columns) {
    columns_ = columns;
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
    const QSize picture = screen_->size_at(scale_);
    return {picture.width() * columns_, picture.height() + trim_height()};
}

int GameWindow::trim_height() const {
    const int menu_height = menuBar()->isNativeMenuBar() ? 0 : menuBar()->sizeHint().height();
    return menu_height + (save_offer_bar_->isHidden() ? 0 : height_of(*save_offer_bar_)) +
           (linked() ? link_bar_->sizeHint().height() : 0);
}

void GameWindow::set_full_screen(bool full) {
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, full));
}

bool GameWindow::linked() const {
    return player_ && (player_->partner() != nullptr || player_->session().in_match());
}

QString GameWindow::game_name() const {
    const QString& copy = player_->open_game().copy_name();
    return copy.isEmpty() ? player_->game().name : player_->game().name + " [" + copy + "]";
}

void GameWindow::show_state() {
    if (linked()) {
        setWindowTitle(tr("%1 (Player %2) - Dotwire")
                           .arg(literal_title(game_name()), QString::number(player_->status().place + 1)));
    } else {
        setWindowTitle(player_ ? tr("%1 - Dotwire").arg(literal_title(game_name())) : tr("Dotwire"));
    }
    show_labels();
    show_link();
    show_save_offer();
    show_menu_state();
    show_cursor();
    emit changed();
}

void GameWindow::show_menu_state() {
    show_game_in_menus(*actions_, player_.get(), settings_);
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
    return screen_->as_shown();
}

void GameWindow::show_settings() {
    screen_->set_look(chosen_look(player_ ? *player_->open_game().settings() : settings_));
    screen_->set_muted(is_silenced(settings_));
    actions_->use_shortcuts(settings_);
    show_menu_state();
}

void GameWindow::show_labels() {
    if (!player_) {
        return;
    }
    const bool recording = player_->status().recording_sound || player_->status().recording_buttons ||
                           player_->video().recording();
    screen_->set_status(
        (player_->playback()->status() + (recording ? '\n' + tr("● Recording") : QString())).trimmed());

    const ResumePoint* offer = player_->resume_offer();
    if (offer == nullptr || player_->status().played || !offer_timer_.isActive()) {
        screen_->set_offer({});
        return;
    }
    const QString keys = settings_.shortcut(entry_for(Action::Resume)).toString(QKeySequence::NativeText);
    const QString time = QLocale().toString(offer->saved_at, QLocale::ShortFormat);
    const QString text = keys.isEmpty() ? tr("Click here to resume from %1").arg(time)
                                        : tr("Press %1 or click here to resume from %2").arg(keys, time);
    screen_->set_offer(text);
}

void GameWindow::show_link() {
    if (linked()) {
        const SessionController& session = player_->session();
        link_bar_->set_player(player_->status().place,
                              session.in_match()
                                  ? tr("Round trip %1 ms").arg(session.status().network.round_trip_ms)
                                  : KeyNames().summary(settings_.bindings(), player_->seat()));
    }
    show_bar(*link_bar_, linked());
}

void GameWindow::show_save_offer() {
    // Accepting it would end a match.
    const bool wanted = player_ && player_->save_offer() && !player_->session().in_match();
    if (wanted) {
        save_offer_bar_->set_offer(player_->save_offer().value_or(SaveOffer()));
    }
    show_bar(*save_offer_bar_, wanted);
}

int GameWindow::height_of(const QWidget& bar) const {
    return bar.hasHeightForWidth() ? bar.heightForWidth(width()) : bar.sizeHint().height();
}

void GameWindow::show_bar(QWidget& bar, bool wanted) {
    if (bar.isHidden() == wanted) {
        // The window grows or shrinks by the bar, so that the picture keeps its size.
        const QSize new_size = size() + QSize(0, height_of(bar) * (wanted ? 1 : -1));
        bar.setVisible(wanted);
        if (!isFullScreen() && !isMaximized()) {
            resize(new_size);
        }
    }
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
