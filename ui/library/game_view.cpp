#include "ui/library/game_view.h"

#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>

#include "ui/common/theme.h"
#include "ui/library/game_painter.h"
#include "ui/library/library.h"

namespace dotwire {

GameView::GameView(Library& library, const Settings& settings)
    : library_(library),
      games_(new GameList(this)),
      painter_(new GamePainter(*games_, library.pictures(), settings, this)) {
    setModel(games_);
    setItemDelegate(painter_);
    setFlow(LeftToRight);
    setWrapping(true);
    setResizeMode(Adjust);
    setUniformItemSizes(true);
    setFrameShape(NoFrame);
    setEditTriggers(NoEditTriggers);
    setVerticalScrollMode(ScrollPerPixel);
    // If the bar came and went, so would a column.
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalScrollBar()->setEnabled(false);
    connect(verticalScrollBar(), &QScrollBar::rangeChanged, this,
            [this](int /*least*/, int most) { verticalScrollBar()->setEnabled(most > 0); });
    viewport()->setAttribute(Qt::WA_Hover);
    connect(&library.pictures(), &Pictures::changed, viewport(), qOverload<>(&QWidget::update));
    connect(selectionModel(), &QItemSelectionModel::currentChanged, this, &GameView::current_changed);
}

void GameView::show_games(const GameFilter& filter) {
    const int old_row = currentIndex().row();
    const QString location = current() != nullptr ? current()->game->location : QString();
    const bool was_in_sight = visualRect(currentIndex()).intersects(viewport()->rect());
    const int scrolled = verticalScrollBar()->value();

    games_->fill(library_.scanner().games(), library_.records(), filter);
    const QSize old_cell = gridSize();
    arrange();
    if (!currentIndex().isValid() || gridSize() != old_cell) {
        const int row = games_->row_of(location);
        go_to(row >= 0 ? row : std::clamp(old_row, 0, std::max(0, games_->rowCount() - 1)));
        verticalScrollBar()->setValue(scrolled);
        if (was_in_sight) {
            scrollTo(currentIndex());
        }
    }
    viewport()->update();
}

void GameView::go_to(int row) {
    executeDelayedItemsLayout();
    setCurrentIndex(games_->index(row));
    scrollTo(currentIndex());
}

const GameList::Row* GameView::current() const {
    return currentIndex().isValid() ? &games_->row(currentIndex().row()) : nullptr;
}

void GameView::toggle_favourite() {
    if (const GameList::Row* row = current()) {
        library_.records().set_favourite(row->game->location, !row->record.favourite);
    }
}

void GameView::set_placeholder(const QString& text) {
    if (std::exchange(placeholder_, text) != text) {
        viewport()->update();
    }
}

void GameView::arrange() {
    // QListView wraps a row that would touch the edge.
    painter_->arrange(library_.records().shows_list(), viewport()->width() - 2, fontMetrics());
    if (gridSize() != painter_->cell()) {
        setGridSize(painter_->cell());
    }
}

int GameView::columns() const {
    return std::max(1, viewport()->width() / painter_->cell().width());
}

// Those in sight, and then as many again below them.
void GameView::want_pictures() {
    const int height = painter_->cell().height();
    const int first = verticalScrollBar()->value() / height * columns();
    const int in_sight = (viewport()->height() / height + 2) * columns();
    LibraryGames wanted;
    for (int row = first; row < std::min(first + 2 * in_sight, games_->rowCount()); ++row) {
        wanted.push_back(*games_->row(row).game);
    }
    library_.pictures().want(std::move(wanted));
}

void GameView::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    want_pictures();
    if (games_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(theme::faint_text);
        painter.drawText(viewport()->rect().adjusted(40, 0, -40, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         placeholder_);
    }
}

void GameView::resizeEvent(QResizeEvent* event) {
    arrange();
    QListView::resizeEvent(event);
}

void GameView::keyPressEvent(QKeyEvent* event) {
    const int row = currentIndex().row();
    const int last = games_->rowCount() - 1;
    // A held key stops at the edge.
    const auto go_or_leave = [&](bool at_edge, int to, bool top) {
        if (!at_edge) {
            go_to(std::clamp(to, 0, last));
        } else if (!event->isAutoRepeat()) {
            emit left_by_edge(top);
        }
    };
    // In a list, left and right turn pages, for which a pad has no other buttons.
    const int step = columns() > 1 ? 1 : std::max(1, viewport()->height() / painter_->cell().height());
    switch (event->key()) {
    case Qt::Key_Up: go_or_leave(row < columns(), row - columns(), true); break;
    case Qt::Key_Down: go_or_leave(row / columns() == last / columns(), row + columns(), false); break;
    case Qt::Key_Left: go_to(std::max(row - step, 0)); break;
    case Qt::Key_Right: go_to(std::min(row + step, last)); break;
    case Qt::Key_Space:
        if (!event->isAutoRepeat()) {
            toggle_favourite();
        }
        break;
    case Qt::Key_Menu: want_menu_at_current(); break;
    case Qt::Key_PageUp:
    case Qt::Key_PageDown:
    case Qt::Key_Home:
    case Qt::Key_End: QListView::keyPressEvent(event); break;
    default: event->ignore();
    }
}

bool GameView::is_on_star(const QPoint& position) const {
    const QModelIndex index = indexAt(position);
    return index.isValid() && painter_->star_in(visualRect(index)).contains(position);
}

// A click between the games leaves the current one as it is.
void GameView::mousePressEvent(QMouseEvent* event) {
    if (const QModelIndex index = indexAt(event->pos()); index.isValid()) {
        const bool on_star = event->button() == Qt::LeftButton && is_on_star(event->pos());
        // Scrolling would take the game from under a second click.
        setAutoScroll(false);
        setCurrentIndex(index);
        setAutoScroll(true);
        if (on_star) {
            toggle_favourite();
        }
    }
}

void GameView::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && indexAt(event->pos()).isValid() && !is_on_star(event->pos())) {
        emit played();
    }
}

void GameView::contextMenuEvent(QContextMenuEvent* event) {
    event->reason() == QContextMenuEvent::Mouse ? emit menu_wanted(event->globalPos())
                                                : want_menu_at_current();
}

void GameView::want_menu_at_current() {
    scrollTo(currentIndex());
    emit menu_wanted(viewport()->mapToGlobal(visualRect(currentIndex()).center()));
}

}  // namespace dotwire
