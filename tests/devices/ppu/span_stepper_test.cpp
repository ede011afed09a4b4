#include "devices/ppu/span_stepper.h"

#include <QTest>
#include <memory>

#include "devices/ppu/timing_table.h"
#include "tests/devices/ppu/random_scene.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// Lists every number in a state, with the name of its field.
struct FieldList {
    void operator()(const char* name, auto& value, auto... /*greatest*/) {
        if constexpr (requires { value.visit(*this); }) {
            value.visit(*this);
        } else if constexpr (requires { value.begin(); }) {
            for (auto& element : value) {
                (*this)(name, element);
            }
        } else {
            fields.emplace_back(name, static_cast<u64>(value));
        }
    }

    std::vector<std::pair<const char*, u64>> fields;
};

// All that drawing a line changes.
struct LineInProgress {
    PixelPipeline::Wiring wiring(const Scene& scene) {
        return {scene, ppu_timings.of(scene.model, false), dma, beam, window, lower_latch, pixels};
    }

    void visit(auto& field) {
        field("pipeline", pipeline);
        field("dma", dma);
        field("beam", beam);
        field("window", window);
        field("lower_latch", lower_latch);
    }

    PixelPipeline pipeline;
    OamDmaView dma;
    Beam beam;
    WindowState window;
    u8 lower_latch = 0;
    Scanline pixels{};
};

QString first_difference(LineInProgress& one, LineInProgress& other) {
    std::array<FieldList, 2> lists;
    one.visit(lists[0]);
    other.visit(lists[1]);
    const auto [mine, theirs] =
        std::mismatch(lists[0].fields.begin(), lists[0].fields.end(), lists[1].fields.begin());
    return mine != lists[0].fields.end() ? mine->first : one.pixels != other.pixels ? "pixels" : "";
}

LineInProgress random_line(const Scene& scene, u8 number, std::mt19937& random) {
    LineInProgress line;
    line.beam = {.line = number, .first_line = random() % 32 == 0};
    line.window = {
        .armed_dot = std::array<i16, 4>{0, 0, no_dot, static_cast<i16>(random() % 300)}[random() % 4],
        .row = static_cast<u8>(random()),
        .carried_over = scene.model.window_carries_over && random() % 16 == 0};
    return line;
}

// One write, on the way through a line that is at about `pixel`.
void disturb(Scene& scene, std::array<LineInProgress, 2>& lines, int pixel, std::mt19937& random) {
    DrawingRegisters& registers = scene.registers;
    const u8 value = random();
    const u8 lcdc_before = registers.lcdc;
    const unsigned kind = random() % 9;
    switch (kind) {
    case 0: registers.scx = value; break;
    case 1: registers.scy = value; break;
    case 2: registers.wx = std::max(pixel - 24 + value % 48, 0); break;
    case 3: registers.lcdc ^= lcdc::window; break;
    case 4: registers.lcdc ^= 1U << value % 7; break;
    case 5: registers.lcdc = value; break;
    case 6: scene.palettes.set_shades(static_cast<int>(random() % 3), value); break;
    default: break;
    }
    for (LineInProgress& line : lines) {
        if (kind == 7 && value < 64) {
            line.dma = {!line.dma.active, value, {static_cast<u8>(line.beam.line + value % 32), value}};
        }
        if (scene.model.has_tile_data_latches &&
            ((registers.lcdc ^ lcdc_before) & lcdc::unsigned_tiles) != 0) {
            line.pipeline.disturb_tile_read();
        }
    }
}

}  // namespace

class SpanStepperTest : public QObject {
    Q_OBJECT

private slots:
    void between_any_writes_it_leaves_what_the_pipeline_leaves_data() {
        QTest::addColumn<Model>("model");
        QTest::addColumn<bool>("cgb_mode");
        QTest::newRow("dmg") << Model::Dmg << false;
        QTest::newRow("compatibility") << Model::CgbE << false;
        QTest::newRow("cgb-c") << Model::CgbC << true;
        QTest::newRow("cgb-d") << Model::CgbD << true;
    }

    void between_any_writes_it_leaves_what_the_pipeline_leaves() {
        QFETCH(Model, model);
        QFETCH(bool, cgb_mode);
        std::mt19937 random(2);
        const std::unique_ptr<Scene> scene = random_scene(model, cgb_mode, random);
        const std::vector<Painter> all = painters();

        for (int round = 0; round < 4'000; ++round) {
            const u8 number = random() % screen_height;
            arrange(*scene, number, random);
            std::array<LineInProgress, 2> lines;
            lines.fill(random_line(*scene, number, random));
            auto& [by_dots, by_spans] = lines;
            const unsigned longest_gap = 4U << random() % 7;

            for (int dot = static_cast<int>(random() % 120); by_dots.beam.transfer_end == no_dot;) {
                dot += 1 + static_cast<int>(random() % longest_gap);
                by_dots.pipeline.run(by_dots.wiring(*scene), dot);
                ObjectIndex index;
                SpanStepper::run(by_spans.pipeline, by_spans.wiring(*scene), dot, index,
                                 all[round % all.size()]);
                const QString difference = first_difference(by_dots, by_spans);
                QVERIFY2(
                    difference.isEmpty(),
                    qPrintable(QString("%1, in round %2 at dot %3").arg(difference).arg(round).arg(dot)));
                disturb(*scene, lines, dot - first_fetch_dot, random);
            }
        }
    }
};

QTEST_APPLESS_MAIN(SpanStepperTest)
#include "span_stepper_test.moc"
