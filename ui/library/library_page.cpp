#include "ui/library/library_page.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QProgressBar>
#include <QPushButton>

#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/library/arrow_focus.h"
#include "ui/library/game_view.h"
#include "ui/library/library.h"
#include "ui/library/library_menus.h"

namespace dotwire {
namespace {

QString style_sheet() {
    return QStringLiteral(R"(
        QPushButton { padding: 6px 10px; }
        QPushButton[menu="true"] { padding-right: 22px; }
        QPushButton::menu-indicator { subcontrol-position: right center; right: 8px; }
        QLineEdit { color: %2; background: #262b45; border: 2px solid transparent; border-radius: 8px;
                    padding: 5px 8px; }
        QLineEdit:focus { border-color: %2; }
        QListView { background: %1; }
        QProgressBar { background: transparent; border: none; }
        QProgressBar::chunk { background: %4; }
        QScrollBar { background: %1; width: 10px; }
        QScrollBar::handle { background: %3; border-radius: 5px; min-height: 32px; }
        QScrollBar::handle:disabled { background: none; }
        QScrollBar::add-line, QScrollBar::sub-line { height: 0; }
        QScrollBar::add-page, QScrollBar::sub-page { background: none; }
    )")
        .arg(theme::background.name(), theme::text.name(), theme::wire.name(), theme::players[0].name());
}

// With a menu, if there is something to `fill` it each time it opens.
QPushButton* make_button(const std::function<void(QMenu&)>& fill = {}) {
    auto* button = new QPushButton;
    button->setCursor(Qt::PointingHandCursor);
    if (fill) {
        auto* menu = new QMenu(button);
        button->setMenu(menu);
        button->setProperty("menu", true);
        QObject::connect(menu, &QMenu::aboutToShow, menu, [menu, fill] {
            clear_menu(*menu);
            fill(*menu);
            menu->setActiveAction(menu->actions().front());
        });
    }
    return button;
}

}  // namespace

LibraryPage::LibraryPage(Library& library, const Settings& settings)
    : library_(library),
      menus_(new LibraryMenus(library, filter_, *this)),
      search_(new QLineEdit),
      filter_button_(make_button([this](QMenu& menu) { menus_->add_filters(menu); })),
      order_button_(make_button([this](QMenu& menu) { menus_->add_orders(menu); })),
      view_button_(make_button()),
      view_(new GameView(library, settings)),
      progress_(new QProgressBar),
      status_(new QLabel),
      add_button_(make_button()),
      open_button_(make_button()),
      game_menu_(new QMenu(this)) {
    lay_out();
    setFocusProxy(view_);
    new ArrowFocus({search_, filter_button_, order_button_, view_button_}, Qt::Key_Down, *view_);
    new ArrowFocus({add_button_, open_button_}, Qt::Key_Up, *view_);

    Records& records = library.records();
    connect(search_, &QLineEdit::textEdited, this, [this](const QString& text) {
        set_filter({text, filter_.folder, filter_.only_favourites});
    });
    connect(view_button_, &QPushButton::clicked, this,
            [&records] { records.set_shows_list(!records.shows_list()); });
    connect(add_button_, &QPushButton::clicked, menus_, &LibraryMenus::choose_folder);
    connect(menus_, &LibraryMenus::filter_chosen, this, &LibraryPage::set_filter);
    connect(menus_, &LibraryMenus::order_chosen, this, [this] { view_->go_to(0); });
    connect(menus_, &LibraryMenus::folder_added, this, [this] {
        set_filter({});
        view_->setFocus();
    });
    connect(open_button_, &QPushButton::clicked, this, &LibraryPage::open_wanted);
    connect(view_, &GameView::played, this, &LibraryPage::play);
    connect(view_, &GameView::current_changed, this, &LibraryPage::show_status);
    connect(view_, &GameView::menu_wanted, this, &LibraryPage::show_game_menu);
    connect(view_, &GameView::left_by_edge, this,
            [this](bool top) { (top ? filter_button_ : add_button_)->setFocus(Qt::TabFocusReason); });
    connect(&records, &Records::changed, this, &LibraryPage::show_games);
    connect(&library.scanner(), &Scanner::games_changed, this, [this] {
        // The first match may be another one now.
        const bool at_first = view_->currentIndex().row() == 0;
        show_games();
        if (at_first && view_->currentIndex().row() != 0) {
            view_->go_to(0);
        }
    });
    connect(&library.scanner(), &Scanner::progressed, this, &LibraryPage::follow_scan);
}

void LibraryPage::lay_out() {
    setStyleSheet(style_sheet());
    search_->setObjectName("search");
    search_->setPlaceholderText(tr("Type to search"));
    search_->setAccessibleName(tr("Search"));
    search_->setMinimumWidth(140);
    // A folder dropped here is for the window.
    search_->setAcceptDrops(false);
    // A window at the smallest scales would not have room for one whole tile.
    view_->setMinimumHeight(300);
    view_->setAccessibleName(tr("Games"));
    order_button_->setToolTip(tr("Sort by"));
    add_button_->setText(tr("Add a folder…"));
    open_button_->setText(tr("Open…"));
    progress_->setTextVisible(false);
    progress_->setFixedHeight(3);
    status_->setObjectName("status");
    status_->setTextFormat(Qt::PlainText);
    status_->setWordWrap(true);
    status_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);

    auto* top = new QHBoxLayout;
    top->addWidget(search_, 1);
    for (QPushButton* button : {filter_button_, order_button_, view_button_}) {
        top->addWidget(button);
    }
    auto* bottom = new QHBoxLayout;
    bottom->addStrut(2 * fontMetrics().lineSpacing() + 4);
    bottom->addWidget(status_, 1);
    bottom->addWidget(add_button_);
    bottom->addWidget(open_button_);
    auto* page = new QVBoxLayout(this);
    page->setContentsMargins(12, 12, 12, 8);
    page->addLayout(top);
    page->addWidget(view_, 1);
    page->addWidget(progress_);
    page->addLayout(bottom);
}

void LibraryPage::open_folder(const QString& folder) {
    set_filter({.folder = library_.add_folder(folder)});
    view_->setFocus();
}

// It has all that the buttons have, which are a long way off from the middle of the grid.
void LibraryPage::show_game_menu(const QPoint& position) {
    // A real Menu key comes both as a key and as a request for a menu.
    if (game_menu_->isVisible()) {
        return;
    }
    clear_menu(*game_menu_);
    if (const GameList::Row* row = view_->current()) {
        game_menu_->addAction(tr("Play"), this, &LibraryPage::play);
        add_choice(*game_menu_, tr("Favourite"), row->record.favourite,
                   [this] { view_->toggle_favourite(); });
        game_menu_->addSeparator();
    }
    menus_->add_filters(*game_menu_->addMenu(tr("Show")));
    menus_->add_orders(*game_menu_->addMenu(tr("Sort by")));
    game_menu_->addAction(view_text(), view_button_, &QPushButton::click);
    game_menu_->popup(position);
    game_menu_->setActiveAction(game_menu_->actions().front());
}

// What pressing the button changes to.
QString LibraryPage::view_text() const {
    return library_.records().shows_list() ? tr("Grid") : tr("List");
}

void LibraryPage::set_filter(const GameFilter& filter) {
    filter_ = filter;
    play_when_found_ = false;
    if (search_->text() != filter_.search) {
        search_->setText(filter_.search);
    }
    show_games();
    view_->go_to(0);
}

void LibraryPage::show_games() {
    if (!isVisible()) {
        return;
    }
    if (!library_.records().folders().contains(filter_.folder)) {
        filter_.folder.clear();
    }
    view_->show_games(filter_);
    filter_button_->setText(menus_->filter_label());
    order_button_->setText(menus_->order_label());
    view_button_->setText(view_text());
    show_status();
}

void LibraryPage::follow_scan() {
    show_status();
    if (std::exchange(play_when_found_, false) && isVisible()) {
        play();
    }
}

void LibraryPage::show_status() {
    const ScanProgress& scan = library_.scanner().progress();
    const GameList::Row* row = view_->current();
    progress_->setRange(0, std::max(1, scan.to_read));
    progress_->setValue(scan.running ? scan.read : 0);

    const QString looking = tr("Looking for games…");
    QString text = tr("%n games", nullptr, view_->model()->rowCount());
    if (row != nullptr && row->game->fault) {
        text = translated(*row->game->fault);
    } else if (scan.running) {
        text = scan.to_read == 0 ? looking : tr("Checking file %L1 of %L2…").arg(scan.read).arg(scan.to_read);
    } else if (!library_.records().trouble().isEmpty()) {
        text = library_.records().trouble();
    } else if (!scan.unreadable_folders.isEmpty()) {
        text = tr("%1 cannot be read.").arg(printable(scan.unreadable_folders.front()));
    }
    status_->setText(text);
    status_->setToolTip(literal_tool_tip(text));
    view_->set_placeholder(scan.running                ? looking
                           : !filter_.search.isEmpty() ? tr("No game matches your search.")
                           : filter_.only_favourites
                               ? tr("No favourites yet. Give a game a star to keep it here.")
                               : tr("No games were found in this folder."));
}

void LibraryPage::play() {
    if (const GameList::Row* row = view_->current()) {
        emit game_chosen(QString(row->game->location));
    } else {
        play_when_found_ = library_.scanner().progress().running;
    }
}

// Coming back from a game, the search has done its job.
void LibraryPage::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) {
        filter_.search.clear();
        search_->clear();
        show_games();
    }
}

// These are the keys that no control has used.
void LibraryPage::keyPressEvent(QKeyEvent* event) {
    const bool typed = !event->text().isEmpty() && event->text().front().isPrint() &&
                       !event->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier);
    if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
        if (!event->isAutoRepeat()) {
            play();
        }
    } else if (event->key() == Qt::Key_Escape && (!filter_.search.isEmpty() || focusWidget() != view_)) {
        if (!filter_.search.isEmpty()) {
            set_filter({{}, filter_.folder, filter_.only_favourites});
        }
        view_->setFocus();
    } else if ((typed || event->key() == Qt::Key_Backspace) && focusWidget() != search_) {
        search_->setFocus(Qt::OtherFocusReason);
        search_->end(false);
        QCoreApplication::sendEvent(search_, event);
    } else {
        QWidget::keyPressEvent(event);
    }
}

}  // namespace dotwire
