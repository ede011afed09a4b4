#include "ui/library/game_painter.h"

#include <QPainter>
#include <QTextLayout>
#include <cmath>
#include <numbers>

#include "ui/common/theme.h"
#include "ui/library/pictures.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

constexpr int margin = 10;
constexpr int star_size = 28;
constexpr QSize tile_picture(screen_width, screen_height);
constexpr QSize line_picture(screen_width / 4, screen_height / 4);
constexpr QColor highlight(0x26, 0x2B, 0x45);
constexpr QColor gold(0xFF, 0xD2, 0x4A);
constexpr QColor warning(0xFF, 0x9B, 0x7A);

void paint_text(QPainter& painter, const QRect& area, Qt::Alignment side, const QColor& color,
                const QString& text) {
    painter.setPen(color);
    painter.drawText(area, static_cast<int>(side | Qt::AlignVCenter) | Qt::TextSingleLine,
                     painter.fontMetrics().elidedText(text, Qt::ElideRight, area.width()));
}

// Not a character, which a font may lack.
void paint_star(QPainter& painter, const QRectF& area, bool filled) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::background);
    painter.drawEllipse(area.adjusted(2, 2, -2, -2));
    QPolygonF star;
    for (int corner = 0; corner < 10; ++corner) {
        const double angle = corner * std::numbers::pi / 5;
        const double radius = area.width() * (corner % 2 == 0 ? 0.3 : 0.13);
        star << area.center() + radius * QPointF(std::sin(angle), -std::cos(angle));
    }
    painter.setPen(filled ? gold : theme::faint_text);
    painter.setBrush(filled ? QBrush(gold) : QBrush());
    painter.drawPolygon(star);
}

int first_line_length(const QString& text, const QFont& font, int width) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setLineWidth(width);
    return line.textLength();
}

}  // namespace

GamePainter::GamePainter(const GameList& games, const Pictures& pictures, const Settings& settings,
                         QObject* parent)
    : QAbstractItemDelegate(parent), games_(games), pictures_(pictures), settings_(settings) {}

void GamePainter::arrange(bool list, int width, const QFontMetrics& font) {
    list_ = list;
    const int columns = list ? 1 : std::max(1, width / (tile_picture.width() + 2 * margin));
    cell_ = {std::max(1, width / columns), list ? std::max(line_picture.height(), font.height()) + margin
                                                : tile_picture.height() + 3 * font.height() + 2 * margin};
}

QRect GamePainter::picture_in(const QRect& cell) const {
    return list_ ? QRect(cell.topLeft() + QPoint(margin, (cell.height() - line_picture.height()) / 2),
                         line_picture)
                 : QRect(cell.topLeft() + QPoint((cell.width() - tile_picture.width()) / 2, margin),
                         tile_picture);
}

QRect GamePainter::star_in(const QRect& cell) const {
    const QPoint corner = list_ ? QPoint(cell.right() - margin, cell.center().y() - star_size / 2)
                                : picture_in(cell).topRight();
    return {corner - QPoint(star_size, 0), QSize(star_size, star_size)};
}

void GamePainter::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    const GameList::Row& row = games_.row(index.row());
    const bool selected = option.state.testFlag(QStyle::State_Selected);
    const bool pointed_at = selected || option.state.testFlag(QStyle::State_MouseOver);
    painter->save();
    painter->setRenderHint(QPainter::Antialiasing);
    if (pointed_at) {
        const QColor border = option.state.testFlag(QStyle::State_HasFocus) ? theme::players[0] : theme::wire;
        painter->setPen(selected ? QPen(border, 2) : QPen(Qt::NoPen));
        painter->setBrush(highlight);
        painter->drawRoundedRect(option.rect.adjusted(2, 1, -2, -1), 8, 8);
    }
    paint_picture(*painter, picture_in(option.rect), *row.game);
    list_ ? paint_line_text(*painter, option.rect, row) : paint_tile_text(*painter, option.rect, row);
    if (pointed_at || row.record.favourite) {
        paint_star(*painter, star_in(option.rect), row.record.favourite);
    }
    painter->restore();
}

void GamePainter::paint_picture(QPainter& painter, const QRect& area, const LibraryGame& game) const {
    painter.save();
    if (const Picture* picture = game.damaged ? nullptr : pictures_.find(game)) {
        const double scale = painter.device()->devicePixelRatio() * area.width() / screen_width;
        const QImage image = colored(*picture, chosen_look(settings_));
        painter.drawImage(
            area, scale == std::floor(scale)
                      ? image
                      : image.scaled(image.size() * scale, Qt::IgnoreAspectRatio, Qt::SmoothTransformation));
    } else {
        painter.fillRect(area, highlight.lighter(120));
        QFont font = painter.font();
        font.setPixelSize(area.height() / 2);
        font.setBold(true);
        painter.setFont(font);
        const QString initial = game.title.left(game.title.isEmpty() || !game.title[0].isSurrogate() ? 1 : 2);
        paint_text(painter, area, Qt::AlignHCenter, game.damaged ? warning : theme::wire,
                   game.damaged ? "!" : initial.toUpper());
    }
    painter.restore();
}

void GamePainter::paint_tile_text(QPainter& painter, const QRect& cell, const GameList::Row& row) const {
    const int height = painter.fontMetrics().height();
    QRect line(cell.left() + margin, picture_in(cell).bottom() + margin / 2, cell.width() - 2 * margin,
               height);
    const QString& title = row.game->title;
    const int length = first_line_length(title, painter.font(), line.width());
    for (const QString& part : {title.left(length).trimmed(), title.mid(length)}) {
        if (!part.isEmpty()) {
            paint_text(painter, line, Qt::AlignHCenter, theme::text, part);
            line.translate(0, height);
        }
    }
    paint_text(painter, line, Qt::AlignHCenter, row.game->damaged ? warning : theme::faint_text,
               GameList::summary(row));
}

void GamePainter::paint_line_text(QPainter& painter, const QRect& cell, const GameList::Row& row) const {
    QRect rest = cell;
    rest.setLeft(picture_in(cell).right() + margin);
    rest.setRight(star_in(cell).left() - margin);
    const QString summary = GameList::summary(row);
    paint_text(painter, rest, Qt::AlignRight, row.game->damaged ? warning : theme::faint_text, summary);
    rest.setRight(rest.right() - painter.fontMetrics().horizontalAdvance(summary) - margin);
    paint_text(painter, rest, Qt::AlignLeft, theme::text, row.game->title);
}

}  // namespace dotwire
