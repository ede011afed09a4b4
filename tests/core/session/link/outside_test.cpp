// Cartridges by other authors, which know nothing of how Dotwire's cable works.
#include <QTest>
#include <random>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/input_script.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

std::filesystem::path file(const char* name) {
    return shared_path("conformance/link") / name;
}

std::unique_ptr<Console> play(const char* name, Model model) {
    return std::make_unique<Console>(load_cartridge(file(name), {}).cartridge,
                                     ConsoleOptions{.model = model, .audio = false});
}

// During a match Airaki shows its clock in the top right corner.
QList<Pixel> match_clock(const Console& console) {
    QList<Pixel> pixels;
    for (int y = 0; y < 8; ++y) {
        pixels += QList<Pixel>(console.picture()[y].end() - 40, console.picture()[y].end());
    }
    return pixels;
}

}  // namespace

class OutsideTest : public QObject {
    Q_OBJECT

private slots:
    void initTestCase() { SKIP_WITHOUT_SHARED("conformance/link"); }

    void docboys_pair_reports_success() {
        const auto session =
            linked(play("transfer-slave.gb", Model::Dmg), play("transfer-master.gb", Model::Dmg));
        run_frames(*session, 60);
        QCOMPARE(session->console(0).peek(0xFFF0), 1);
        QCOMPARE(session->console(1).peek(0xFFF0), 1);
    }

    void airaki_starts_a_match_with_both_clocks_in_step() {
        const auto session = linked(play("airaki.gb", Model::CgbE), play("airaki.gb", Model::CgbE));
        std::array inputs{InputScript::read(file("airaki-first.txt")),
                          InputScript::read(file("airaki-second.txt"))};
        QList<Pixel> earlier;
        for (const int frames : {1572, 1632}) {
            while (session->frames() < frames) {
                for (std::size_t index = 0; index < inputs.size(); ++index) {
                    session->console(index).set_buttons(inputs[index].held_at(session->frames()));
                }
                session->run_frame();
            }
            const QList<Pixel> clock = match_clock(session->console(0));
            QCOMPARE(match_clock(session->console(1)), clock);
            QVERIFY(clock != earlier);
            earlier = clock;
        }
    }

    void airaki_starts_a_match_from_any_two_moments_before_its_menu() {
        std::mt19937 random(1);
        const std::array inputs{InputScript::read(file("airaki-first.txt")),
                                InputScript::read(file("airaki-second.txt"))};
        for (int round = 0; round < 100; ++round) {
            // As windows are joined: at a vertical blank.
            const auto running = [&] {
                auto console = play("airaki.gb", Model::CgbE);
                console->run_until(static_cast<Time>(random() % 700) * dots_per_frame);
                console->run_until(console->next_picture_time());
                return console;
            };
            auto first = running();
            const auto session = linked(std::move(first), running());
            const i64 younger = std::min(session->console(0).frames(), session->console(1).frames());
            QList<Pixel> earlier;
            for (i64 frame = younger; frame < 1632; ++frame) {
                session->apply({Input{inputs[0].held_at(frame)}, Input{inputs[1].held_at(frame)}});
                session->run_frame();
                earlier = frame == 1571 ? match_clock(session->console(0)) : earlier;
            }
            QVERIFY2(match_clock(session->console(0)) != earlier, qPrintable(QString::number(round)));
            QCOMPARE(match_clock(session->console(1)), match_clock(session->console(0)));
        }
    }
};

QTEST_APPLESS_MAIN(OutsideTest)
#include "outside_test.moc"
