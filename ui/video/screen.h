#pragma once

#include <QImage>
#include <QTimer>
#include <QWidget>

#include "devices/picture.h"
#include "ui/video/look.h"

namespace dotwire {

// Shows a console's pictures, with short notes on top.
class Screen : public QWidget {
    Q_OBJECT

public:
    explicit Screen(QWidget* parent = nullptr);

    void show_picture(const Picture& picture);
    void set_look(const Look& look);
    // Plain text that stays in a corner, such as "Paused".
    void set_status(const QString& text);
    // Says so below the status.
    void set_muted(bool muted);
    // Plain text that stays below the notes, and can be clicked.
    void set_offer(const QString& text);
    // Shows plain text for as long as it takes to read, below any notes that are still showing.
    void show_note(const QString& text);

    // The size that shows every dot about `scale` logical pixels wide, with no border.
    QSize size_at(int scale) const;
    // The picture with its look, at its present size in real pixels, without borders or notes.
    QImage as_shown() const;

signals:
    void double_clicked();
    void offer_clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    void color_image();
    void paint_image(QPainter& painter, QRect area) const;

    Look look_;
    Picture picture_{};
    Picture picture_before_{};
    QImage image_;
    QString status_;
    bool muted_ = false;
    QString offer_;
    QRect offer_box_;
    QStringList notes_;
    QTimer note_timer_;
};

// Where the picture goes in an area of real pixels: centred, and as large as the scaling allows.
QRect picture_area(QSize area, Scaling scaling = Scaling::Whole);

}  // namespace dotwire
