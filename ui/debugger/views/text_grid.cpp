#include "ui/debugger/views/text_grid.h"

#include <QAction>
#include <QClipboard>
#include <QFontDatabase>
#include <QGuiApplication>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <array>

namespace dotwire {
namespace {

constexpr int margin = 4;
constexpr int wheel_units_a_row = 40;

}  // namespace

QColor color_of(Ink ink, const QPalette& palette) {
    constexpr std::array<QRgb, 8> on_light{0,        0x707070, 0x1750B5, 0x1B7A2E,
                                           0xA85400, 0x8A2BB0, 0x00777F, 0xC81E1E};
    constexpr std::array<QRgb, 8> on_dark{0,        0x9A9A9A, 0x7FB2FF, 0x7FD68A,
                                          0xFFB366, 0xD9A0FF, 0x5FD7DF, 0xFF7B7B};
    const bool dark = palette.base().color().lightness() < 128;
    return ink == Ink::Plain ? palette.text().color()
                             : QColor((dark ? on_dark : on_light)[static_cast<int>(ink)]);
}

QFont fixed_font() {
    return QFontDatabase::systemFont(QFontDatabase::FixedFont);
}

TextGrid::TextGrid() {
    setFont(fixed_font());
    setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(addAction(QCoreApplication::translate("TextGrid", "&Copy all")), &QAction::triggered, this,
            &TextGrid::copy_all);
}

void TextGrid::set_rows(int count, int columns, std::function<Row(int)> row_at) {
    count_ = count;
    columns_ = columns;
    row_at_ = std::move(row_at);
    fit_scroll_bars();
    viewport()->update();
}

void TextGrid::set_rows(std::vector<Row> rows) {
    int columns = 0;
    for (const Row& row : rows) {
        for (const Span& span : row.spans) {
            columns = std::max(columns, span.column + static_cast<int>(span.text.size()));
        }
    }
    const int count = static_cast<int>(rows.size());
    // The width never shrinks, or the scroll bar would flicker while the game runs.
    set_rows(count, std::max(columns, columns_), [all = std::move(rows)](int row) { return all[row]; });
}

void TextGrid::set_log(const std::vector<std::string>& lines) {
    const bool at_end = verticalScrollBar()->value() == verticalScrollBar()->maximum();
    std::vector<Row> rows;
    rows.reserve(lines.size());
    for (const std::string& line : lines) {
        rows.push_back({{{0, QString::fromStdString(line)}}});
    }
    set_rows(std::move(rows));
    if (at_end) {
        reveal(count_ - 1);
    }
}

QSizeF TextGrid::cell() const {
    return {QFontMetricsF(font()).horizontalAdvance('0'), fontMetrics().height() + 1.0};
}

int TextGrid::visible_rows() const {
    return std::max(1, static_cast<int>(viewport()->height() / cell().height()));
}

void TextGrid::reveal(int row) {
    verticalScrollBar()->setValue(std::clamp(verticalScrollBar()->value(), row - visible_rows() + 1, row));
}

int TextGrid::rows_for_key(int key) const {
    switch (key) {
    case Qt::Key_Up: return -1;
    case Qt::Key_Down: return 1;
    case Qt::Key_PageUp: return -visible_rows();
    case Qt::Key_PageDown: return visible_rows();
    default: return 0;
    }
}

void TextGrid::fit_scroll_bars() {
    verticalScrollBar()->setRange(0, scrolled ? 0 : std::max(0, count_ - visible_rows()));
    verticalScrollBar()->setPageStep(visible_rows());
    const int width = static_cast<int>(columns_ * cell().width()) + 2 * margin;
    horizontalScrollBar()->setRange(0, std::max(0, width - viewport()->width()));
    horizontalScrollBar()->setPageStep(viewport()->width());
}

void TextGrid::copy_all() const {
    QString text;
    for (int row = 0; row < count_; ++row) {
        QString line;
        for (const Span& span : row_at_(row).spans) {
            line = line.leftJustified(span.column).replace(span.column, span.text.size(), span.text);
        }
        text += line + '\n';
    }
    QGuiApplication::clipboard()->setText(text);
}

void TextGrid::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    if (count_ == 0) {
        painter.setPen(color_of(Ink::Faint, palette()));
        painter.drawText(viewport()->rect(), Qt::AlignCenter | Qt::TextWordWrap, placeholder_);
    }
    const QSizeF size = cell();
    const int first = verticalScrollBar()->value();
    QColor tint = palette().highlight().color();
    tint.setAlpha(60);
    for (int index = first; index < std::min(count_, first + visible_rows() + 1); ++index) {
        const Row row = row_at_(index);
        const double top = (index - first) * size.height();
        if (row.marked) {
            painter.fillRect(QRectF(0, top, width(), size.height()), tint);
        }
        for (const Span& span : row.spans) {
            const double left = margin + span.column * size.width() - horizontalScrollBar()->value();
            if (span.selected) {
                painter.fillRect(QRectF(left, top, size.width() * span.text.size(), size.height()),
                                 palette().highlight());
            }
            painter.setPen(span.selected ? palette().highlightedText().color()
                                         : color_of(span.ink, palette()));
            painter.drawText(QPointF(left, top + fontMetrics().ascent()), span.text);
        }
    }
}

void TextGrid::resizeEvent(QResizeEvent* /*event*/) {
    const QScrollBar& bar = *verticalScrollBar();
    const bool at_end = bar.value() > 0 && bar.value() == bar.maximum();
    fit_scroll_bars();
    if (at_end) {
        reveal(count_ - 1);
    }
}

void TextGrid::mousePressEvent(QMouseEvent* event) {
    const int row = verticalScrollBar()->value() + static_cast<int>(event->position().y() / cell().height());
    const double x = event->position().x() - margin + horizontalScrollBar()->value();
    if (clicked && event->button() == Qt::LeftButton && row < count_) {
        clicked(row, static_cast<int>(x / cell().width()));
    }
}

void TextGrid::keyPressEvent(QKeyEvent* event) {
    if (!key_pressed || !key_pressed(*event)) {
        QAbstractScrollArea::keyPressEvent(event);
    }
}

void TextGrid::wheelEvent(QWheelEvent* event) {
    if (!scrolled) {
        QAbstractScrollArea::wheelEvent(event);
        return;
    }
    wheel_remainder_ -= event->angleDelta().y();
    scrolled(wheel_remainder_ / wheel_units_a_row);
    wheel_remainder_ %= wheel_units_a_row;
}

}  // namespace dotwire
