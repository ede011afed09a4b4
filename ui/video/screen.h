#pragma once

#include <QImage>
#include <QTimer>
#include <QWidget>

#include "ui/video/frame_mixer.h"
#include "ui/video/labels.h"
#include "ui/video/note_queue.h"
#include "ui/video/presenter.h"

namespace dotwire {

class GpuView;

// Shows a console's pictures, with short notes on top.
class Screen : public QWidget {
    Q_OBJECT

public:
    explicit Screen(QWidget* parent = nullptr);
    ~Screen() override;

    void show_picture(const Picture& picture, const Framing& framing = {});
    void set_look(const Look& look);
    // Plain text that stays in a corner, such as "Paused".
    void set_status(const QString& text);
    // Says so below the status.
    void set_muted(bool muted);
    // Plain text that stays below the notes, and can be clicked.
    void set_offer(const QString& text);
    // Shows plain text for as long as it takes to read, in place of stale notes.
    void show_note(const QString& text);

    // The size that shows every dot about `scale` logical pixels wide, with no margin. A game's border
    // has to fit into it too, so that a window never changes its size by itself.
    QSize size_at(int scale) const;
    // The picture with its look, at its present size in real pixels, without margins or notes.
    QImage as_shown() const;
    const Labels& labels() const { return labels_; }

signals:
    void double_clicked();
    void offer_clicked();

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;

private:
    NoteQueue::Fits room_for_notes() const;
    QRect picture_area_in(QSize area) const;
    void time_notes();
    void relabel();
    void follow_presenter();
    void redraw();
    void present(QWindow& window);

    FrameMixer mixer_;
    QTimer settle_timer_;
    Presenter presenter_;
    std::unique_ptr<GpuView> gpu_view_;
    QString status_;
    bool muted_ = false;
    QString offer_;
    NoteQueue notes_;
    QTimer note_timer_;
    // As last drawn, and their picture for the GPU.
    Labels labels_;
    QImage labels_image_;
    QRect offer_box_;
};

// Where the picture goes in an area of real pixels: centred, and as large as the scaling allows.
QRect picture_area(QSize area, Scaling scaling = Scaling::Whole, QSize dots = {screen_width, screen_height});

}  // namespace dotwire
