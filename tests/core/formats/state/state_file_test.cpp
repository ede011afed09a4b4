#include "core/formats/state/state_file.h"

#include <QTest>

#include "core/formats/state/state_sections.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

std::unique_ptr<Session> two_demos() {
    return linked(play_own("demo", {.model = Model::CgbE}), play_own("demo", {.model = Model::Dmg}));
}

}  // namespace

class StateFileTest : public QObject {
    Q_OBJECT

    const Bytes rom_ = make_rom({.type = 0x10, .ram_code = 2, .program = restless_program(1)});
    std::unique_ptr<Session> session_;
    Bytes file_;

    QString refusal_of(const Bytes& file) {
        const std::vector<u64> before = hashes_of(*session_);
        const QString error = error_of([&] { load_state(*session_, file, "slot1"); });
        return hashes_of(*session_) == before ? error : "the session has changed";
    }

private slots:
    void init() {
        session_ = session_of(rom_, {Model::Dmg});
        run_frames(*session_, 3);
        file_ = encode_state(*session_, 1234);
        run_frames(*session_, 1);
    }

    void a_changed_bit_anywhere_is_refused() {
        for (std::size_t offset = 0; offset < file_.size();
             offset += offset < 40 || offset + 40 > file_.size() ? 1 : 37) {
            Bytes damaged = file_;
            damaged[offset] ^= 1 << offset % 8;
            VERIFY_SAYS(refusal_of(damaged), "slot1 is damaged");
        }
    }

    void a_cut_file_is_refused() {
        for (const std::size_t size :
             {std::size_t{0}, std::size_t{9}, std::size_t{20}, file_.size() / 2, file_.size() - 1}) {
            VERIFY_SAYS(refusal_of(Bytes(file_.data(), file_.data() + size)), "damaged");
        }
    }

    void a_newer_format_is_refused() {
        VERIFY_SAYS(refusal_of(rewritten(
                        file_, [](Sections&) {}, state_format_version + 1)),
                    "slot1 was saved by a newer version");
    }

    void a_state_of_another_game_is_refused() {
        const auto state_of = [](const RomSpec& spec) {
            return encode_state(*session_of(make_rom(spec), {Model::Dmg}), 0);
        };
        VERIFY_SAYS(refusal_of(state_of({.title = "OTHER"})), "slot1 is a state of another game, \"OTHER\"");
        VERIFY_SAYS(refusal_of(state_of({})), "another version of this game");
    }

    void a_state_of_another_number_of_consoles_is_refused() {
        auto pair = session_of(rom_, {Model::Dmg, Model::Dmg});
        VERIFY_SAYS(refusal_of(encode_state(*pair, 0)), "two linked consoles");
        session_ = std::move(pair);
        VERIFY_SAYS(refusal_of(file_), "a state of one console");
    }

    void a_time_that_is_years_off_is_refused_or_does_no_harm() {
        QStringList refused;
        for (const auto& section : unpack_sections(file_, "")) {
            const std::string& name = section.first;
            if (!name.starts_with("console1/fields/") || section.second.size() != sizeof(Time)) {
                continue;
            }
            for (const Time shift : {Time{1} << 52, -(Time{1} << 52)}) {
                const Bytes file = rewritten(file_, [&](Sections& sections) {
                    sections[name] = to_section(from_section<Time>(sections, name) + shift);
                });
                if (refusal_of(file).contains("slot1 is damaged")) {
                    refused << name.c_str();
                } else {
                    run_frames(*session_, 2);
                    QVERIFY2(session_->frames() == 5, name.c_str());
                }
            }
        }
        QCOMPARE(refused.count("console1/fields/now"), 2);
        QCOMPARE(refused.count("console1/fields/apu.time"), 2);
    }

    void a_value_out_of_its_range_is_never_taken() {
        const std::string bank = "console1/fields/work_ram.bank";
        const Bytes file = rewritten(file_, [&](Sections& sections) { sections.at(bank)[0] = 8; });
        VERIFY_SAYS(joined(load_state(*session_, file, "slot1")), "another version");
        QVERIFY(unpack_sections(encode_state(*session_, 0), "").at(bank)[0] < 8);
    }

    void a_field_that_a_state_lacks_gets_its_default_and_the_rest_loads_exactly() {
        const std::string modulo = "console1/fields/timer.modulo";
        const Bytes full = rewritten(file_, [&](Sections& sections) { sections.at(modulo) = {0}; });
        load_state(*session_, full, "slot1");
        const std::vector<u64> expected = hashes_of(*session_);
        load_state(*session_, rewritten(file_, [&](Sections& sections) { sections.at(modulo) = {9}; }),
                   "slot1");

        const Bytes lacking = rewritten(file_, [&](Sections& sections) { sections.erase(modulo); });
        QCOMPARE(joined(load_state(*session_, lacking, "slot1")), "");
        QCOMPARE(hashes_of(*session_), expected);
    }

    void a_state_brings_its_own_ram_and_leaves_the_choice_for_the_next_power_on() {
        Session zeroed(std::make_unique<Console>(Cartridge(rom_), ConsoleOptions{.ram = InitialRam::Zeros}));
        load_state(zeroed, file_, "slot1");
        load_state(*session_, file_, "slot1");
        QCOMPARE(hashes_of(zeroed), hashes_of(*session_));
        QCOMPARE(zeroed.console(0).options().ram, InitialRam::Zeros);
    }

    void a_section_of_a_later_release_is_ignored() {
        const Bytes file = rewritten(file_, [](Sections& sections) { sections["console1/novelty"] = {1}; });
        QCOMPARE(joined(load_state(*session_, file, "slot1")), "");
        QCOMPARE(session_->frames(), 3);
    }

    void the_state_decides_the_model() {
        const auto other = session_of(rom_, {Model::CgbE});
        load_state(*other, file_, "slot1");
        run_frames(*other, 1);
        QCOMPARE(other->console(0).options().model, Model::Dmg);
        QCOMPARE(hashes_of(*other), hashes_of(*session_));
    }

    void a_summary_has_the_time_and_the_picture() {
        load_state(*session_, file_, "slot1");
        const StateSummary summary = summarize_state(file_).value_or(StateSummary());
        QCOMPARE(summary.saved_at, 1234);
        QCOMPARE(summary.frames, 3);
        QVERIFY(summary.pictures == std::vector{session_->console(0).picture()});
        QVERIFY(!summarize_state(noise(100)));
    }

    void a_chip_that_has_changed_is_rebuilt_in_both_consoles_data() {
        QTest::addColumn<QString>("chip");
        for (const char* chip : {"ppu", "apu", "cpu", "timer", "divider", "cartridge", "work_ram", ""}) {
            QTest::newRow(*chip != 0 ? chip : "all") << chip;
        }
    }

    // The demo is in a rally over the cable, which a lost byte or frame would set on another course.
    void a_chip_that_has_changed_is_rebuilt_in_both_consoles() {
        QFETCH(QString, chip);
        const auto played = two_demos();
        for (const Buttons held :
             {Buttons{0}, mask_of(Button::Start), mask_of(Button::Up), mask_of(Button::A), Buttons{0}}) {
            played->console(0).set_buttons(held);
            run_frames(*played, 50);
        }
        played->run_until(played->now() + 12'345);
        const auto loaded = two_demos();
        const Notes notes =
            load_state(*loaded, with_renamed_fields(encode_state(*played, 0), chip.toStdString()), "old");
        VERIFY_SAYS(joined(notes), "old is from another version");

        const Picture before = played->console(1).picture();
        run_frames(*played, 40);
        run_frames(*loaded, 40);
        QVERIFY(played->console(1).picture() != before);
        QCOMPARE(loaded->frames(), played->frames());
        for (const std::size_t index : {0, 1}) {
            QVERIFY(loaded->console(index).picture() == played->console(index).picture());
        }
    }

    void a_rebuilt_console_keeps_its_speed_its_timer_and_its_beam() {
        // Arm the switch, stop, start the timer, and loop.
        const Bytes rom =
            make_rom({.color = true,
                      .program = {0x3E, 0x01, 0xE0, 0x4D, 0x10, 0x00, 0x3E, 0x06, 0xE0, 0x07, 0x18, 0xFE}});
        const auto played = session_of(rom, {Model::CgbE});
        const auto loaded = session_of(rom, {Model::CgbE});
        played->run_until(5 * dots_per_frame + 777);
        load_state(*loaded, with_renamed_fields(encode_state(*played, 0), ""), "old");
        QCOMPARE(loaded->console(0).peek(0xFF4D), 0xFE);
        for (int step = 0; step < 2000; ++step) {
            played->run_until(played->now() + 50);
            loaded->run_until(loaded->now() + 50);
            for (const u16 address : {0xFF04, 0xFF05, 0xFF41, 0xFF44}) {
                QCOMPARE(loaded->console(0).peek(address), played->console(0).peek(address));
            }
        }
    }
};

QTEST_APPLESS_MAIN(StateFileTest)
#include "state_file_test.moc"
