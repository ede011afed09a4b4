#pragma once

#include <QImage>
#include <QTimer>
#include <QWidget>

#include "devices/picture.h"

namespace dotwire {

// Shows a console's pictures, with short notes on top.
class Screen : public QWidget {
    Q_OBJECT

public:
    explicit Screen(QWidget* parent = nullptr);

    void show_picture(const Picture& picture);
    void set_paused(bool paused);
    // Shows plain text for as long as it takes to read, below any notes that are still showing.
    void show_note(const QString& text);

    // The size that shows every dot about `scale` logical pixels wide, with no border.
    QSize size_at(int scale) const;

signals:
    void double_clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void paint_label(QPainter& painter, const QString& text, Qt::Alignment place) const;

    Picture picture_{};
    QImage image_;
    bool paused_ = false;
    QStringList notes_;
    QTimer note_timer_;
};

// Where the picture goes in an area of real pixels: centred, every dot the same whole size.
QRect picture_area(QSize area);

}  // namespace dotwire
