#include "ui/video/labels.h"

#include <QPainter>

namespace dotwire {
namespace {

constexpr QMargins padding(12, 7, 12, 7);

QRect room_in(QRect area) {
    constexpr int margin = 10;
    return area.adjusted(margin, margin, -margin, -margin) - padding;
}

// Returns the label's box.
QRect paint_label(QPainter& painter, QRect area, const QString& text, Qt::Alignment place,
                  QColor color = {16, 18, 28, 215}) {
    constexpr int corner_radius = 6;
    if (text.isEmpty()) {
        return {};
    }

    const QRect box = painter.boundingRect(room_in(area), static_cast<int>(place) | Qt::TextWordWrap, text);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    painter.setBrush(color);
    painter.drawRoundedRect(box + padding, corner_radius, corner_radius);
    painter.setPen(Qt::white);
    painter.drawText(box, Qt::TextWordWrap | Qt::TextDontClip, text);
    return box + padding;
}

}  // namespace

QRect Labels::paint(QPainter& painter, QRect area) const {
    constexpr QColor offer_color(20, 90, 160, 235);
    constexpr QColor trouble_color(150, 28, 28, 235);
    constexpr Qt::Alignment bottom_left = Qt::AlignBottom | Qt::AlignLeft;
    const QRect status_box = paint_label(painter, area, status, Qt::AlignTop | Qt::AlignRight);
    paint_label(painter, area.adjusted(0, status_box.bottom(), 0, 0), trouble, Qt::AlignTop | Qt::AlignLeft,
                trouble_color);
    const QRect offer_box = paint_label(painter, area, offer, bottom_left, offer_color);
    paint_label(painter, {0, 0, area.width(), offer.isEmpty() ? area.height() : offer_box.top()}, notes,
                bottom_left);
    return offer_box;
}

bool notes_fit(const QString& notes, const QFontMetrics& font, QRect area) {
    return (font.boundingRect(room_in(area), Qt::TextWordWrap, notes) + padding).height() <=
           area.height() / 4;
}

}  // namespace dotwire
