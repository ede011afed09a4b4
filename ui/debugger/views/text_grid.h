#pragma once

#include <QAbstractScrollArea>
#include <functional>
#include <vector>

#include "devices/types.h"

namespace dotwire {

// Each has a colour for light themes and one for dark ones.
enum class Ink : u8 { Plain, Faint, Blue, Green, Orange, Purple, Teal, Red };

QColor color_of(Ink ink, const QPalette& palette);
QFont fixed_font();

// Rows of text in a fixed font. It asks only for the rows that show, so it is cheap to refill often.
class TextGrid : public QAbstractScrollArea {
public:
    struct Span {
        int column;
        QString text;
        Ink ink = Ink::Plain;
        bool selected = false;
    };
    struct Row {
        std::vector<Span> spans;
        bool marked = false;
    };

    TextGrid();

    void set_rows(int count, int columns, std::function<Row(int)> row_at);
    void set_rows(std::vector<Row> rows);
    // Plain lines. A grid that is scrolled to its end stays there.
    void set_log(const std::vector<std::string>& lines);
    // What shows while there are no rows.
    void set_placeholder(const QString& text) { placeholder_ = text; }
    int visible_rows() const;
    void reveal(int row);
    // How far down a key moves; 0 for other keys.
    int rows_for_key(int key) const;

    std::function<void(int row, int column)> clicked;
    // Says whether it took the key.
    std::function<bool(const QKeyEvent&)> key_pressed;
    // If set, the wheel goes here. `rows` is positive downwards.
    std::function<void(int rows)> scrolled;

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    QSizeF cell() const;
    void fit_scroll_bars();
    void copy_all() const;

    int count_ = 0;
    int columns_ = 0;
    int wheel_remainder_ = 0;
    std::function<Row(int)> row_at_;
    QString placeholder_;
};

}  // namespace dotwire
