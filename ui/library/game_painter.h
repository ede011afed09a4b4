#pragma once

#include <QAbstractItemDelegate>

#include "ui/library/game_list.h"

namespace dotwire {

class Pictures;
class Settings;

// Paints a game as a tile of the grid, or as a line of the list.
class GamePainter : public QAbstractItemDelegate {
public:
    GamePainter(const GameList& games, const Pictures& pictures, const Settings& settings, QObject* parent);

    // Shares `width` among as many games as fit side by side.
    void arrange(bool list, int width, const QFontMetrics& font);
    QSize cell() const { return cell_; }
    QRect star_in(const QRect& cell) const;

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;
    QSize sizeHint(const QStyleOptionViewItem&, const QModelIndex&) const override { return cell_; }

private:
    QRect picture_in(const QRect& cell) const;
    void paint_picture(QPainter& painter, const QRect& area, const LibraryGame& game) const;
    void paint_tile_text(QPainter& painter, const QRect& cell, const GameList::Row& row) const;
    void paint_line_text(QPainter& painter, const QRect& cell, const GameList::Row& row) const;

    const GameList& games_;
    const Pictures& pictures_;
    const Settings& settings_;
    bool list_ = false;
    QSize cell_{1, 1};
};

}  // namespace dotwire
