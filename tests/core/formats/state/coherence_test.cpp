#include "core/formats/state/coherence.h"

#include <QTest>
#include <random>

#include "core/formats/bess/bess_console.h"
#include "core/formats/state/state_file.h"
#include "core/formats/state/state_sections.h"
#include "devices/ppu/registers.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/random_program.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

class CoherenceTest : public QObject {
    Q_OBJECT

    std::unique_ptr<Session> session_;
    Bytes file_;

    QString refusal_of(const std::function<void(Sections&)>& change) {
        return error_of([&] { load_state(*session_, rewritten(file_, change), "slot1"); });
    }

    QString refusal_with(const std::map<std::string, i64>& values) {
        return refusal_of([&](Sections& sections) {
            for (const auto& [name, value] : values) {
                copy_what_fits(to_section(value), sections.at("console1/fields/" + name));
            }
        });
    }

private slots:
    void init() {
        session_ = session_of(make_rom({.type = 0x20}), {Model::Dmg});
        run_frames(*session_, 30);
        file_ = encode_state(*session_, 0);
    }

    void every_state_that_a_run_reaches_is_coherent() {
        for (unsigned seed = 0; seed < 60; ++seed) {
            std::mt19937 random(seed);
            const std::vector<Model> consoles(1 + seed % 2, models[seed % models.size()].model);
            const auto session = session_of(random_program(seed, seed % 5 != 0), consoles);
            while (session->frames() < 20) {
                session->console(0).set_buttons(random() % 8 == 0 ? random() : 0);
                session->run_until(session->now() + 1 + static_cast<Time>(random() % (2U << random() % 14)));
                settle(*session);
                QVERIFY2(is_coherent(*session), qPrintable(QString("seed %1").arg(seed)));
            }
        }
    }

    void fields_that_contradict_each_other_are_refused() {
        const Time now = session_->now();
        QCOMPARE(refusal_with({{"vram_dma.destination", 0x1FF0}}), "");
        for (const std::map<std::string, i64>& values : std::vector<std::map<std::string, i64>>{
                 {{"vram_dma.destination", 0x1FFF}},
                 {{"vram_dma.source", 0x7FFF}},
                 {{"cgb_mode", 1}},
                 {{"divider.double_speed", 1}},
                 {{"cpu.speed_switch_armed", 1}},
                 {{"divider.origin", -never}},
                 {{"timer.synced", -oldest_clock}, {"timer.interrupt_due", 1}, {"timer.overflowed_at", now}},
                 {{"timer.overflowed_at", std::numeric_limits<Time>::max()}},
                 {{"oam_dma.copying", 1}, {"oam_dma.next_cycle", 0}},
                 {{"ppu.stopped_at", 0}},
                 {{"cpu.mode", 3}},
                 {{"ppu.synced", now + 1000}},
                 {{"ppu.beam.line_start", now - 1000}},
                 {{"ppu.beam.line_start", now + 1000}}}) {
            QVERIFY2(refusal_with(values).contains("slot1 is damaged"), values.begin()->first.c_str());
        }
    }

    void a_pipeline_that_cannot_finish_ends_with_its_line() {
        const Time now = session_->now();
        QCOMPARE(refusal_with({{"ppu.beam.line", 143},
                               {"ppu.beam.line_start", now},
                               {"ppu.beam.transfer_end", no_dot},
                               {"ppu.progress", 1},
                               {"ppu.pipeline.dot", dots_per_line}}),
                 "");
        session_->run_until(now + 2 * Time{dots_per_line});
        const Sections after = unpack_sections(encode_state(*session_, 0), "");
        QCOMPARE(after.at("console1/fields/ppu.beam.line"), Bytes{145});
        QCOMPARE(after.at("console1/fields/ppu.progress"), Bytes{2});
    }

    void a_state_of_another_version_loads_at_once_however_long_it_was_played() {
        const Time now = oldest_clock / 2 / dots_per_frame * dots_per_frame;
        const auto age = [&](Sections& sections) {
            sections["console1/timing"] = to_section(ConsoleTiming{.now = now});
            std::erase_if(sections,
                          [](const auto& each) { return each.first.starts_with("console1/fields/"); });
        };
        QCOMPARE(refusal_of(age), "");
        session_->run_frame();
        QCOMPARE(session_->frames(), now / dots_per_frame + 1);
    }

    void a_state_with_endless_lists_or_texts_is_refused() {
        const auto add_sections = [](Sections& sections) {
            for (int number = 0; number < 20'000; ++number) {
                sections[std::to_string(number)];
            }
        };
        VERIFY_SAYS(refusal_of(add_sections), "slot1 is damaged");

        const QString long_model =
            refusal_of([](Sections& sections) { sections["console1/model"].resize(9999, 'x'); });
        VERIFY_SAYS(long_model, "dmgxxx");
        QVERIFY(long_model.size() < 200);

        BessState foreign = describe_console(session_->console(0), 0);
        foreign.emulator = "Other";
        for (const std::size_t writes : {4096, 4097}) {
            foreign.mapper_writes.resize(writes);
            Bytes file;
            append_bess(foreign, file);
            QCOMPARE(error_of([&] { load_state(*session_, file, "other"); }).isEmpty(), writes == 4096);
        }
    }
};

QTEST_APPLESS_MAIN(CoherenceTest)
#include "coherence_test.moc"
