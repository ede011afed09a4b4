// A run that is saved and loaded at any cycle goes on exactly as one that never was.

#include <QTest>
#include <random>

#include "core/formats/state/state_file.h"
#include "core/formats/state/state_sections.h"
#include "core/session/snapshot.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

// The chips that do not accept their own fields: one of those is outside its stated range.
QString chips_out_of_range(Session& session) {
    QString names;
    for (std::size_t index = 0; index < session.size(); ++index) {
        const NamedFields fields = console_fields(session.console(index), index);
        Sections sections;
        fields.save(sections);
        for (const std::string& chip : fields.differing_chips(sections)) {
            names += QString::fromStdString(chip) + ' ';
        }
    }
    return names;
}

void check_continuity(const std::function<std::unique_ptr<Session>()>& start, Time when) {
    const auto saved = start();
    const auto unbroken = start();
    const auto loaded = start();
    saved->run_until(when);
    unbroken->run_until(when);
    const Bytes file = encode_state(*saved, 0);
    QCOMPARE(chips_out_of_range(*saved), "");
    QCOMPARE(joined(load_state(*loaded, file, "state")), "");

    const Future expected = future_of(*unbroken, 3);
    for (Session* session : {loaded.get(), saved.get()}) {
        const Future actual = future_of(*session, 3);
        QCOMPARE(actual.hashes, expected.hashes);
        QVERIFY(actual.pictures == expected.pictures);
        QVERIFY(actual.sound == expected.sound);
        QVERIFY(actual.serial == expected.serial);
    }
}

}  // namespace

class ContinuityTest : public QObject {
    Q_OBJECT

private slots:
    void on_every_mapper_alone_and_linked_data() {
        QTest::addColumn<int>("mapper");
        int mapper = 0;
        for (const auto& [name, rom] : rom_for_every_mapper({}, false)) {
            QTest::newRow(name.c_str()) << mapper++;
        }
    }

    void on_every_mapper_alone_and_linked() {
        using enum Model;
        QFETCH(int, mapper);
        std::minstd_rand random(mapper + 1);
        for (const std::vector<Model>& models :
             {std::vector{Dmg}, {CgbE}, {CgbC}, {CgbE, CgbE}, {Dmg, CgbC}}) {
            const Bytes rom =
                rom_for_every_mapper(restless_program(random()), random() % 4 != 0)[mapper].second;
            for (int round = 0; round < 3 && !QTest::currentTestFailed(); ++round) {
                check_continuity([&] { return session_of(rom, models); }, random() % (6 * dots_per_frame));
            }
        }
    }

    void in_the_middle_of_a_byte_on_the_cable() {
        const auto start = [] {
            return linked(play_own("exchange", {}, mask_of(Button::A) | mask_of(Button::Select)),
                          play_own("exchange", {}));
        };
        for (int bit_number = 0; bit_number < 12; ++bit_number) {
            check_continuity(start, 20 * dots_per_frame + bit_number * 199);
        }
    }

    void while_parts_of_the_console_stand_still() {
        const Bytes start_timer_and_serial{0x3E, 0x85, 0xE0, 0x07, 0xE0, 0x02};
        const Bytes stop{0x10, 0x00};
        const Bytes switch_speed{0xE0, 0x4D, 0x10, 0x00};
        const Bytes lock{0xDD};
        const Bytes lcd_and_sound_off{0xAF, 0xE0, 0x40, 0xE0, 0x26};
        for (const Bytes& ending : {stop, switch_speed, lock, lcd_and_sound_off}) {
            Bytes program = start_timer_and_serial;
            ByteWriter(program).bytes(ending);
            ByteWriter(program).bytes(RomSpec().program);
            const Bytes rom = make_rom({.color = true, .program = program});
            for (const std::vector<Model>& models : {std::vector{Model::Dmg}, {Model::CgbE, Model::CgbC}}) {
                for (const Time when : {Time{0}, Time{80}, dots_per_frame / 4, 5 * dots_per_frame}) {
                    check_continuity([&] { return session_of(rom, models); }, when);
                }
            }
        }
    }

    void from_one_engine_to_another() {
        const Bytes rom = make_rom({.program = restless_program(1)});
        const auto fast = session_of(rom, {Model::Dmg});
        const auto plain = session_of(rom, {Model::Dmg}, Engine::Reference);
        fast->run_until(123'456);
        load_state(*plain, encode_state(*fast, 0), "state");
        QVERIFY(future_of(*plain, 3) == future_of(*fast, 3));
    }

    void through_a_snapshot_back_into_the_same_session() {
        std::minstd_rand random(1);
        const auto session =
            session_of(make_rom({.type = 0x10, .color = true, .program = restless_program(2)}),
                       {Model::CgbE, Model::Dmg});
        Snapshot snapshot;
        for (int round = 0; round < 30; ++round) {
            session->run_until(session->now() + random() % dots_per_frame);
            session->checkpoint(snapshot);
            const Future first = future_of(*session, 2);
            QVERIFY(session->roll_back(snapshot));
            const Future second = future_of(*session, 2);
            QCOMPARE(second.hashes, first.hashes);
            QVERIFY(second.pictures == first.pictures && second.sound == first.sound);
        }
    }

    void but_a_snapshot_fits_no_other_session() {
        const Snapshot snapshot(*session_of(make_rom(), {Model::Dmg}));
        QVERIFY(!session_of(make_rom(), {Model::CgbE})->roll_back(snapshot));
        QVERIFY(!session_of(make_rom(), {Model::Dmg, Model::Dmg})->roll_back(snapshot));
        QVERIFY(!session_of(make_rom({.title = "OTHER"}), {Model::Dmg})->roll_back(snapshot));
    }
};

QTEST_APPLESS_MAIN(ContinuityTest)
#include "continuity_test.moc"
