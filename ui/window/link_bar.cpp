#include "ui/window/link_bar.h"

#include <QPainter>
#include <QStyle>

#include "ui/common/theme.h"

namespace dotwire {
namespace {

constexpr int step_ms = 100;
// A single byte stays visible for this many steps.
constexpr int steps_per_burst = 4;

constexpr int gap = 10;
constexpr int longest_cable = 60;
constexpr int dot_spacing = 16;
constexpr int dot_stride = 4;

// A hint's parts have wide gaps between them.
QString parts_that_fit(QString hint, const QFontMetrics& metrics, int width) {
    while (!hint.isEmpty() && metrics.horizontalAdvance(hint) > width) {
        hint = hint.left(std::max<qsizetype>(0, hint.lastIndexOf("  "))).trimmed();
    }
    return hint;
}

}  // namespace

LinkBar::LinkBar(QWidget* parent) : QWidget(parent) {
    setAttribute(Qt::WA_OpaquePaintEvent);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    animation_.setInterval(step_ms);
    connect(&animation_, &QTimer::timeout, this, &LinkBar::animate);
}

void LinkBar::set_player(std::size_t player, bool adapter, const QString& hint) {
    player_ = player;
    adapter_ = adapter;
    hint_ = hint;
    setToolTip(adapter
                   ? tr("The four-player adapter is plugged in. Dots run along its cable while the consoles "
                        "exchange data.")
                   : tr("The link cable is plugged in. Dots run along it while the consoles exchange data."));
    setAccessibleName(tr("Player %1, linked").arg(player + 1));
    update();
}

void LinkBar::show_traffic() {
    steps_left_ = steps_per_burst;
    if (!animation_.isActive()) {
        animation_.start();
    }
}

void LinkBar::animate() {
    step_ = (step_ + 1) % (dot_spacing / dot_stride);
    if (--steps_left_ == 0) {
        animation_.stop();
    }
    update();
}

QSize LinkBar::sizeHint() const {
    return {0, fontMetrics().height() + 18};
}

void LinkBar::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.fillRect(rect(), theme::background);
    painter.setRenderHint(QPainter::Antialiasing);

    // Laid out for the left of two windows, and mirrored for the right.
    const Qt::LayoutDirection direction = player_ % 2 == 0 ? Qt::LeftToRight : Qt::RightToLeft;
    const auto placed = [&](const QRect& area) { return QStyle::visualRect(direction, rect(), area); };

    QFont bold = font();
    bold.setBold(true);
    const QString name = tr("Player %1").arg(player_ + 1);
    const QRect badge(gap, 6, QFontMetrics(bold).horizontalAdvance(name) + 2 * gap, height() - 12);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::players.at(player_));
    painter.drawRoundedRect(placed(badge), badge.height() / 2.0, badge.height() / 2.0);
    painter.setFont(bold);
    painter.setPen(theme::background);
    painter.drawText(placed(badge), Qt::AlignCenter, name);

    const int cable_length = std::min(longest_cable, width() - badge.right() - gap);
    const QRect cable(width() - cable_length, 0, cable_length, height());
    const QRect hint(QPoint(badge.right() + gap, 0), QPoint(cable.left() - gap, height() - 1));
    painter.setFont(font());
    painter.setPen(theme::faint_text);
    painter.drawText(placed(hint), Qt::AlignCenter, parts_that_fit(hint_, fontMetrics(), hint.width()));

    if (direction == Qt::RightToLeft) {
        painter.translate(width(), 0);
        painter.scale(-1, 1);
    }
    paint_cable(painter, cable);
}

void LinkBar::paint_cable(QPainter& painter, const QRect& area) const {
    const int middle = area.height() / 2;
    const QRect plug(area.left(), middle - 6, 18, 12);
    painter.fillRect(plug.right(), middle - 1, area.width(), 2, theme::wire);
    painter.setPen(Qt::NoPen);
    painter.setBrush(theme::faint_text);
    painter.drawRoundedRect(plug, 3, 3);

    if (animation_.isActive()) {
        painter.setBrush(theme::players.at(player_));
        for (int x = plug.right() + dot_stride * (step_ + 1); x < area.right(); x += dot_spacing) {
            painter.drawEllipse(QPoint(x, middle), 3, 3);
        }
    }
    if (adapter_) {
        // Half of its box, whose other half is in the next window.
        painter.setBrush(theme::faint_text);
        painter.drawRoundedRect(QRect(area.right() - 9, middle - 11, 20, 22), 4, 4);
    }
}

}  // namespace dotwire
