#include "ui/video/screen.h"

#include <QPainter>
#include <cmath>

#include "ui/video/colors.h"

namespace dotwire {
namespace {

constexpr int shortest_note_ms = 2000;
constexpr int note_ms_per_letter = 50;
constexpr int most_notes = 4;

}  // namespace

QRect picture_area(QSize area) {
    const int scale = std::max(1, std::min(area.width() / screen_width, area.height() / screen_height));
    const QSize size = QSize(screen_width, screen_height) * scale;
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
    if (picture == picture_) {
        return;
    }
    picture_ = picture;
    paint_picture(picture, image_);
    update();
}

void Screen::set_paused(bool paused) {
    paused_ = paused;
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

void Screen::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);

    // Working in real pixels keeps the dots equal under fractional display scaling.
    const double ratio = devicePixelRatioF();
    const QRect whole(QPoint(), size() * ratio);
    const QRect area = picture_area(whole.size());
    painter.scale(1 / ratio, 1 / ratio);
    for (const QRect& border : QRegion(whole.adjusted(-1, -1, 1, 1)) - area) {
        painter.fillRect(border, Qt::black);
    }
    painter.drawImage(area, image_);
    painter.resetTransform();

    if (paused_) {
        paint_label(painter, tr("Paused"), Qt::AlignTop | Qt::AlignRight);
    }
    if (!notes_.isEmpty()) {
        paint_label(painter, notes_.join('\n'), Qt::AlignBottom | Qt::AlignLeft);
    }
}

void Screen::paint_label(QPainter& painter, const QString& text, Qt::Alignment place) const {
    constexpr QMargins padding(12, 7, 12, 7);
    constexpr int margin = 10;
    constexpr int corner_radius = 6;

    const QRect room = rect().adjusted(margin, margin, -margin, -margin) - padding;
    const QRect box = painter.boundingRect(room, static_cast<int>(place) | Qt::TextWordWrap, text);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(QColor(16, 18, 28, 215));
    painter.drawRoundedRect(box + padding, corner_radius, corner_radius);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
}

void Screen::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    emit double_clicked();
}

}  // namespace dotwire
