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
            if (each.color_only && !inspection.scene.model.has_cgb_mode) {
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

}  // namespace

View* make_hardware_view(DebugLink& link) {
    return new HardwareView(link);
}

}  // namespace dotwire
