#include "core/session/link/printer_link.h"

#include <QTest>
#include <random>

#include "core/formats/state/state_file.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/printing.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// One sheet in two parts, the first of them compressed.
constexpr int frames_to_print = 300;
Bytes two_parts() {
    return sending_rom({print_job(test_picture(1, 1), 0x00, true), printer_wait(1),
                        print_job(test_picture(1, 2), 0x01), printer_wait(2)});
}

Sheet both_parts() {
    Sheet sheet = test_picture(1, 1);
    std::ranges::copy(test_picture(1, 2).shades, std::back_inserter(sheet.shades));
    return sheet;
}

std::unique_ptr<Session> printing(Engine engine = fastest_engine, bool plugged = true) {
    auto session = std::make_unique<Session>(
        std::make_unique<Console>(Cartridge(two_parts()), unseen(Model::Dmg, engine)));
    session->plug_in(plugged ? std::make_unique<PrinterLink>() : nullptr);
    return session;
}

const Paper& paper_of(const Session& session) {
    return session.device<PrinterLink>()->printer().paper();
}

}  // namespace

class PrinterLinkTest : public QObject {
    Q_OBJECT

private slots:
    void a_cartridge_prints_the_same_on_every_engine_however_the_run_is_sliced() {
        const auto whole = printing();
        whole->run_until(frames_to_print * dots_per_frame);
        QCOMPARE(paper_of(*whole).sheet(), both_parts());
        QCOMPARE(paper_of(*whole).sheets_finished(), 1U);
        QCOMPARE(whole->console(0).peek(0xFF80), 0x00);

        std::mt19937 random(1);
        for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
            const auto sliced = printing(engine);
            while (sliced->now() < whole->now()) {
                sliced->run_until(std::min<Time>(whole->now(), sliced->now() + 1 + random() % 20'000));
            }
            QCOMPARE(sliced->state_hash(), whole->state_hash());
        }
    }

    void a_sheet_comes_out_whole_from_a_state_of_any_moment() {
        const auto whole = printing();
        run_frames(*whole, frames_to_print);
        auto session = printing();
        while (session->frames() < frames_to_print) {
            run_frames(*session, 25);
            const Bytes state = encode_state(*session, 0);
            session = printing();
            load_state(*session, state, "state");
        }
        QCOMPARE(paper_of(*session).sheet(), both_parts());
        QCOMPARE(session->state_hash(), whole->state_hash());
    }

    void a_state_loads_whether_a_printer_was_or_is_plugged_in() {
        const auto with = printing();
        const auto without = printing(fastest_engine, false);
        const Bytes state_without = encode_state(*without, 0);
        run_frames(*with, 60);
        QVERIFY(paper_of(*with).hanging());
        load_state(*without, encode_state(*with, 0), "state");
        run_frames(*without, 1);
        QCOMPARE(without->console(0).peek(0xFF80), 0xFF);

        load_state(*with, state_without, "state");
        QVERIFY(!paper_of(*with).hanging());
        run_frames(*with, frames_to_print);
        QCOMPARE(paper_of(*with).sheet(), both_parts());
    }

    void it_prints_on_at_its_pace_through_a_reset() {
        const auto session = printing();
        run_frames(*session, 40);
        const int rows = paper_of(*session).rows();
        session->replace(0, std::make_unique<Console>(Cartridge(make_rom()), unseen(Model::Dmg)));
        session->run_until(4 * Printer::row_dots);
        QCOMPARE(paper_of(*session).rows(), rows + 4);
    }
};

QTEST_APPLESS_MAIN(PrinterLinkTest)
#include "printer_link_test.moc"
