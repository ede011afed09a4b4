#include "ui/video/screen.h"

#include <QMouseEvent>
#include <QPainter>
#include <cmath>

#include "ui/video/colors.h"

namespace dotwire {
namespace {

constexpr int shortest_note_ms = 2000;
constexpr int note_ms_per_letter = 50;
constexpr int most_notes = 4;

// With smaller dots, the grid would hide the picture.
constexpr int smallest_grid_dot = 3;
constexpr QColor grid_color(0, 0, 0, 56);

// Every dot of `area` is the same whole size.
void paint_dots(QPainter& painter, QRect area, const QImage& image, Filter filter) {
    painter.drawImage(area, image);
    const int dot = area.width() / screen_width;
    if (filter != Filter::Grid || dot < smallest_grid_dot) {
        return;
    }
    for (int x = area.left() + dot - 1; x <= area.right(); x += dot) {
        painter.fillRect(x, area.top(), 1, area.height(), grid_color);
    }
    for (int y = area.top() + dot - 1; y <= area.bottom(); y += dot) {
        painter.fillRect(area.left(), y, area.width(), 1, grid_color);
    }
}

// Returns the label's box.
QRect paint_label(QPainter& painter, QRect area, const QString& text, Qt::Alignment place,
                  QColor color = {16, 18, 28, 215}) {
    constexpr QMargins padding(12, 7, 12, 7);
    constexpr int margin = 10;
    constexpr int corner_radius = 6;
    if (text.isEmpty()) {
        return {};
    }

    const QRect room = area.adjusted(margin, margin, -margin, -margin) - padding;
    const QRect box = painter.boundingRect(room, static_cast<int>(place) | Qt::TextWordWrap, text);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(box + padding, corner_radius, corner_radius);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
    return box + padding;
}

}  // namespace

QRect picture_area(QSize area, Scaling scaling) {
    const int scale = std::max(1, std::min(area.width() / screen_width, area.height() / screen_height));
    const QSize dots(screen_width, screen_height);
    const QSize fitted = dots.scaled(area, Qt::KeepAspectRatio);
    const bool wastes_little = screen_width * scale * 10 >= fitted.width() * 9;
    const bool whole = scaling == Scaling::Whole || (scaling == Scaling::Automatic && wastes_little);
    const QSize size = whole ? dots * scale : fitted;
    return {QPoint((area.width() - size.width()) / 2, (area.height() - size.height()) / 2), size};
}

Screen::Screen(QWidget* parent) : QWidget(parent), image_(screen_width, screen_height, QImage::Format_RGB32) {
    image_.fill(Qt::black);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(screen_width, screen_height);
    setAccessibleName(tr("Game screen"));

    note_timer_.setSingleShot(true);
    connect(&note_timer_, &QTimer::timeout, this, [this] {
        notes_.clear();
        update();
    });
}

void Screen::show_picture(const Picture& picture) {
    if (picture == picture_ && picture == picture_before_) {
        return;
    }
    picture_before_ = std::exchange(picture_, picture);
    color_image();
}

void Screen::set_look(const Look& look) {
    if (std::exchange(look_, look) != look) {
        color_image();
    }
}

void Screen::color_image() {
    image_ = colored(picture_, look_);
    if (look_.frame_blending) {
        blend(image_, colored(picture_before_, look_));
    }
    update();
}

void Screen::set_status(const QString& text) {
    status_ = text;
    update();
}

void Screen::set_muted(bool muted) {
    muted_ = muted;
    update();
}

void Screen::set_offer(const QString& text) {
    offer_ = text;
    update();
}

void Screen::show_note(const QString& text) {
    notes_.removeAll(text);
    notes_.append(text);
    notes_ = notes_.last(std::min<qsizetype>(notes_.size(), most_notes));
    note_timer_.start(shortest_note_ms + note_ms_per_letter * static_cast<int>(notes_.join("").size()));
    update();
}

QSize Screen::size_at(int scale) const {
    const double ratio = devicePixelRatioF();
    const double dot = std::round(scale * ratio) / ratio;
    return {static_cast<int>(std::ceil(screen_width * dot)),
            static_cast<int>(std::ceil(screen_height * dot))};
}

QImage Screen::as_shown() const {
    QImage shown(picture_area(size() * devicePixelRatioF(), look_.scaling).size(), QImage::Format_RGB32);
    QPainter painter(&shown);
    paint_image(painter, shown.rect());
    return shown;
}

void Screen::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);

    // Working in real pixels keeps the dots equal under fractional display scaling.
    const double ratio = devicePixelRatioF();
    const QRect whole(QPoint(), size() * ratio);
    const QRect area = picture_area(whole.size(), look_.scaling);
    painter.scale(1 / ratio, 1 / ratio);
    for (const QRect& border : QRegion(whole.adjusted(-1, -1, 1, 1)) - area) {
        painter.fillRect(border, Qt::black);
    }
    paint_image(painter, area);
    painter.resetTransform();

    constexpr QColor offer_color(20, 90, 160, 235);
    constexpr Qt::Alignment bottom_left = Qt::AlignBottom | Qt::AlignLeft;
    paint_label(painter, rect(), muted_ ? (status_ + '\n' + tr("Muted")).trimmed() : status_,
                Qt::AlignTop | Qt::AlignRight);
    offer_box_ = paint_label(painter, rect(), offer_, bottom_left, offer_color);
    paint_label(painter, {0, 0, width(), offer_.isEmpty() ? height() : offer_box_.top()}, notes_.join('\n'),
                bottom_left);
}

void Screen::paint_image(QPainter& painter, QRect area) const {
    const QSize whole_size = image_.size() * std::max(1, area.width() / screen_width);
    if (look_.filter != Filter::Smooth && whole_size == area.size()) {
        paint_dots(painter, area, image_, look_.filter);
        return;
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    if (look_.filter == Filter::Smooth) {
        painter.drawImage(area, image_);
        return;
    }
    // Smoothing only what is left after a whole scale keeps the dots sharp and of one size to the eye.
    QImage enlarged(whole_size, QImage::Format_RGB32);
    QPainter enlarger(&enlarged);
    paint_dots(enlarger, enlarged.rect(), image_, look_.filter);
    enlarger.end();
    painter.drawImage(area, enlarged);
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
