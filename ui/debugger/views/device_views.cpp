#include <QPainter>

#include "core/debug/hardware_registers.h"
#include "ui/debugger/views/views.h"

namespace dotwire {
namespace {

using debug::Inspection;

class HardwareView : public View {
public:
    explicit HardwareView(DebugLink& link) : View(link), grid_(add(new TextGrid)) {}

    void present(const Inspection& inspection) override {
        std::vector<TextGrid::Row> rows;
        for (const debug::HardwareRegister& each : debug::hardware_registers()) {
            if (each.color_only && !inspection.scene.model.color) {
                continue;
            }
            const u8 value = inspection.memory[each.address];
            rows.push_back({{{0, hex(each.address, 4), Ink::Faint},
                             {5, QLatin1String(each.name), Ink::Blue},
                             {11, hex(value, 2)},
                             {14, QString::number(value, 2).rightJustified(8, '0'), Ink::Faint}}});
            // LCDC has too much to say for one line.
            const QStringList fields = QString::fromStdString(each.spell_out(value)).split(", ");
            const qsizetype per_line = each.fields.size() > 100 ? 3 : 8;
            for (qsizetype first = 0; first < fields.size(); first += per_line) {
                (first == 0 ? rows.back() : rows.emplace_back())
                    .spans.push_back({24, fields.mid(first, per_line).join(", ")});
            }
        }
        grid_->set_rows(std::move(rows));
    }

private:
    TextGrid* grid_;
};

class AudioView : public View {
    Q_DECLARE_TR_FUNCTIONS(AudioView)

public:
    using View::View;

    // Sampling slows the emulation, so it is done only while this shows.
    void take(const Inspection& /*inspection*/) override {
        link_.viewpoint.scope = !visibleRegion().isEmpty();
    }
    void present(const Inspection& /*inspection*/) override { update(); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        const QStringList names{tr("Pulse 1"), tr("Pulse 2"), tr("Wave"), tr("Noise")};
        constexpr std::array inks{Ink::Blue, Ink::Green, Ink::Orange, Ink::Purple};
        QPainter painter(this);
        for (int channel = 0; channel < 4; ++channel) {
            const QRect lane(2, channel * height() / 4 + 1, width() - 4, height() / 4 - 2);
            painter.fillRect(lane, palette().base());
            painter.setPen(color_of(inks[channel], palette()));
            painter.drawText(lane.adjusted(4, 0, 0, 0), Qt::AlignVCenter, names[channel]);
            if (link_.latest() != nullptr) {
                const int name_width = fontMetrics().horizontalAdvance(names[0]) + 16;
                painter.drawPolyline(
                    waveform(link_.latest()->scope, channel, lane.adjusted(name_width, 3, -2, -3)));
            }
        }
    }

private:
    // Half of the samples, from a rise on, so that a steady tone stands still.
    static QPolygon waveform(const debug::Debugger::Scope& scope, int channel, QRect area) {
        const int count = static_cast<int>(scope.size() / 2);
        int start = count;
        for (int steepest = 0, index = 1; index < count; ++index) {
            if (const int rise = scope[index][channel] - scope[index - 1][channel]; rise > steepest) {
                steepest = rise;
                start = index;
            }
        }
        QPolygon line;
        for (int index = 0; index < count; ++index) {
            line << QPoint(area.left() + index * area.width() / count,
                           area.bottom() - scope[start + index][channel] * area.height() / 15);
        }
        return line;
    }
};

class LinkView : public View {
    Q_DECLARE_TR_FUNCTIONS(LinkView)

public:
    explicit LinkView(DebugLink& link) : View(link), grid_(add(new TextGrid)) {
        grid_->set_placeholder(tr("No byte has passed the link port yet."));
    }

    void present(const Inspection& inspection) override {
        std::vector<std::string> lines;
        const QString pattern = tr("Frame %1: sent $%2, received $%3, on %4");
        const QStringList clocks{tr("the other console's clock"), tr("its own clock")};
        for (const auto& [started, sent, received, own_clock] : inspection.transfers) {
            lines.push_back(pattern
                                .arg(QString::number(started / dots_per_frame), hex(sent, 2),
                                     hex(received, 2), clocks[own_clock ? 1 : 0])
                                .toStdString());
        }
        grid_->set_log(lines);
    }

private:
    TextGrid* grid_;
};

}  // namespace

View* make_hardware_view(DebugLink& link) {
    return new HardwareView(link);
}

View* make_audio_view(DebugLink& link) {
    return new AudioView(link);
}

View* make_link_view(DebugLink& link) {
    return new LinkView(link);
}

}  // namespace dotwire
