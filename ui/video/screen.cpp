#include "ui/video/screen.h"

#include <QMouseEvent>
#include <QPainter>
#include <QWindow>
#include <cmath>

#include "ui/video/gpu/view.h"

namespace dotwire {
namespace {

// With no picture for this long, the game stands still.
constexpr std::chrono::milliseconds settling_time{100};

}  // namespace

QRect picture_area(QSize area, Scaling scaling, QSize dots) {
    area = area.expandedTo({screen_width, screen_height});
    const int scale = std::min(area.width() / dots.width(), area.height() / dots.height());
    const QSize fitted = dots.scaled(area, Qt::KeepAspectRatio);
    const bool wastes_little = dots.width() * scale * 10 >= fitted.width() * 9;
    const bool whole =
        (scaling == Scaling::Whole && scale > 0) || (scaling == Scaling::Automatic && wastes_little);
    const QSize size = whole ? dots * scale : fitted;
    return {QPoint((area.width() - size.width()) / 2, (area.height() - size.height()) / 2), size};
}

Screen::Screen(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(screen_width, screen_height);
    setAccessibleName(tr("Game screen"));

    note_timer_.setSingleShot(true);
    connect(&note_timer_, &QTimer::timeout, this, [this] {
        notes_.remove_showing(room_for_notes());
        time_notes();
    });
    settle_timer_.setSingleShot(true);
    connect(&settle_timer_, &QTimer::timeout, this, [this] {
        mixer_.settle();
        redraw();
    });
    connect(&presenter_, &Presenter::changed, this, &Screen::follow_presenter);
}

Screen::~Screen() = default;

void Screen::show_picture(const Picture& picture, const Framing& framing) {
    if (mixer_.add(picture, framing)) {
        redraw();
    }
    if (mixer_.fading()) {
        settle_timer_.start(settling_time);
    }
}

void Screen::set_look(const Look& look) {
    if (look != mixer_.look()) {
        mixer_.set_look(look);
        presenter_.set_look(look);
        redraw();
    }
}

void Screen::set_status(const QString& text) {
    status_ = text;
    relabel();
}

void Screen::set_muted(bool muted) {
    muted_ = muted;
    relabel();
}

void Screen::set_offer(const QString& text) {
    offer_ = text;
    relabel();
}

void Screen::show_note(const QString& text) {
    notes_.add(text, std::chrono::steady_clock::now(), room_for_notes());
    time_notes();
}

NoteQueue::Fits Screen::room_for_notes() const {
    return [this](const QString& text) { return notes_fit(text, fontMetrics(), rect()); };
}

void Screen::time_notes() {
    relabel();
    if (!labels_.notes.isEmpty()) {
        note_timer_.start(NoteQueue::reading_time(labels_.notes));
    }
}

void Screen::relabel() {
    // The want of a GPU is no fault to be mended, so it gets only a note.
    const Labels labels{muted_ ? (status_ + '\n' + tr("Muted")).trimmed() : status_, offer_,
                        notes_.showing(room_for_notes()).join('\n'),
                        presenter_.has_gpu() ? presenter_.trouble() : QString()};
    if (std::exchange(labels_, labels) != labels) {
        labels_image_ = {};
        redraw();
    }
}

void Screen::follow_presenter() {
    if (!presenter_.has_gpu()) {
        gpu_view_.reset();
        if (const QString trouble = presenter_.trouble(); !trouble.isEmpty()) {
            show_note(trouble);
        }
    } else if (!gpu_view_) {
        gpu_view_ = std::make_unique<GpuView>(*this, [this](QWindow& window) { present(window); });
    }
    relabel();
    redraw();
}

void Screen::redraw() {
    if (gpu_view_) {
        gpu_view_->update();
    } else {
        update();
    }
}

QSize Screen::size_at(int scale) const {
    const double ratio = devicePixelRatioF();
    const double dot = std::round(scale * ratio) / ratio;
    return {static_cast<int>(std::ceil(screen_width * dot)),
            static_cast<int>(std::ceil(screen_height * dot))};
}

QRect Screen::picture_area_in(QSize area) const {
    return picture_area(area, mixer_.look().scaling, mixer_.frame().image.size());
}

QImage Screen::as_shown() const {
    QImage shown(picture_area_in(size() * devicePixelRatioF()).size(), QImage::Format_RGB32);
    QPainter painter(&shown);
    presenter_.paint(painter, shown.rect(), mixer_.frame());
    return shown;
}

void Screen::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);

    // Working in real pixels keeps the dots equal under fractional display scaling.
    const double ratio = devicePixelRatioF();
    const QRect whole(QPoint(), size() * ratio);
    const QRect area = picture_area_in(whole.size());
    painter.scale(1 / ratio, 1 / ratio);
    for (const QRect& margin : QRegion(whole.adjusted(-1, -1, 1, 1)) - area) {
        painter.fillRect(margin, Qt::black);
    }
    presenter_.paint(painter, area, mixer_.frame());
    painter.resetTransform();
    offer_box_ = labels_.paint(painter, rect());
}

void Screen::present(QWindow& window) {
    const QSize real_size = window.size() * window.devicePixelRatio();
    if (labels_ == Labels()) {
        offer_box_ = {};
    } else if (labels_image_.size() != real_size) {
        labels_image_ = QImage(real_size, QImage::Format_RGBA8888_Premultiplied);
        labels_image_.setDevicePixelRatio(window.devicePixelRatio());
        labels_image_.fill(Qt::transparent);
        QPainter painter(&labels_image_);
        painter.setFont(QFont(font(), this));
        offer_box_ = labels_.paint(painter, rect());
    }
    presenter_.present(window, picture_area_in(real_size), mixer_.frame(), labels_image_);
}

void Screen::showEvent(QShowEvent* /*event*/) {
    presenter_.start();
}

void Screen::resizeEvent(QResizeEvent* /*event*/) {
    relabel();
}

void Screen::mousePressEvent(QMouseEvent* event) {
    if (offer_box_.contains(event->pos())) {
        emit offer_clicked();
    }
}

void Screen::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    emit double_clicked();
}

}  // namespace dotwire
