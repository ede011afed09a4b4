#include <thread>

#include "tests/app/embed/playing.h"
#include "tests/support/archives.h"

using namespace dotwire;
using namespace dotwire::test;

class EmulatorTest : public QObject {
    Q_OBJECT

    Scratch folder_;

private slots:
    void pictures_sound_and_states_are_those_of_the_command_line() {
        folder_.write("demo.gb", read_file(build_path("cartridges/demo.gb"), 1 << 20));
        folder_.write("keys.txt", "100 start\n110 down+a\n");
        const QString run = "run demo.gb --input keys.txt --json --frames ";
        const CliResult whole = run_cli(folder_, run + "200 --screenshot end.ppm --audio all.wav");

        Emulator emulator = demo();
        std::vector<i16> sound;
        while (emulator.frames() < 200) {
            const i64 frame = emulator.frames();
            emulator.set_buttons(frame < 100   ? 0
                                 : frame < 110 ? embed::button::start
                                               : embed::button::down | embed::button::a);
            emulator.run_frame();
            sound.insert(sound.end(), emulator.sound().begin(), emulator.sound().end());
        }
        QCOMPARE(emulator.picture().size(), 160U * 144 * 3);
        QVERIFY(text_of(folder_.read("end.ppm")).ends_with(text_of(emulator.picture())));
        QVERIFY(std::abs(sound.size() / 2.0 - 200 * embed::sample_rate / embed::frames_per_second) < 2);
        QVERIFY(text_of(folder_.read("all.wav"))
                    .ends_with({reinterpret_cast<const char*>(sound.data()), 2 * sound.size()}));

        folder_.write("embedded.state", emulator.save_state());
        QCOMPARE(
            run_cli(folder_, run + "0 --load-state embedded.state").json()["state_hash"].toString("none"),
            whole.json()["state_hash"].toString());
        QCOMPARE(run_cli(folder_, "--version").output.toStdString(),
                 "Dotwire " + std::string(embed::version()) + "\n");
    }

    void the_model_follows_the_header_unless_one_is_asked_for() {
        // ld [$C000],a, which the boot ROM leaves as 01 on a DMG and 11 on a CGB.
        const auto first_a = [](bool color, embed::Model model) {
            Emulator emulator(make_rom({.color = color, .program = {0xEA, 0x00, 0xC0, 0x18, 0xFE}}),
                              {.model = model});
            emulator.run_frame();
            return emulator.read(0xC000);
        };
        QCOMPARE(first_a(false, embed::Model::ByHeader), 0x01);
        QCOMPARE(first_a(true, embed::Model::ByHeader), 0x11);
        QCOMPARE(first_a(true, embed::Model::DmgB), 0x01);
        QCOMPARE(first_a(false, embed::Model::CgbC), 0x11);
        QCOMPARE(first_a(false, embed::Model::CgbE), 0x11);
        VERIFY_SAYS(refusal([&] { first_a(false, embed::Model{99}); }), "no such model");
    }

    void options_that_save_time_leave_the_game_alone() {
        Emulator full = demo_in_a_match();
        Emulator interpreted = demo_in_a_match({.jit = false});
        Emulator unseen = demo_in_a_match({.picture = false, .sound = false});
        const QByteArray expected = record(full, 30);
        QVERIFY(record(interpreted, 30) == expected);
        QVERIFY(record(unseen, 30) == expected.right(0x2000));
    }

    void an_archive_is_unpacked_and_nothing_beside_a_file_is_read() {
        const Bytes rom = make_rom({.type = mbc5_with_battery, .ram_code = 2, .title = "Z"});
        QCOMPARE(Emulator(make_archive("zip", {{"a.gb", rom}})).read(0x134), 'Z');

        folder_.write("game.sav", Bytes(0x2000, 7));
        folder_.write("game.ips", std::string_view("PATCH\0\1\x34\0\1YEOF", 14));
        const Emulator opened = Emulator::open(folder_.write("game.gb", rom));
        QCOMPARE(opened.read(0x134), 'Z');
        QCOMPARE(opened.battery_save(), Bytes(0x2000, 0xFF));
    }

    void bad_cartridges_are_refused_with_the_cause() {
        VERIFY_SAYS(refusal([] { Emulator{Bytes()}; }), "is empty");
        VERIFY_SAYS(refusal([] { Emulator{noise(40'000)}; }), "not a Game Boy cartridge");
        VERIFY_SAYS(refusal([] { Emulator{Bytes((16 << 20) + 1)}; }), "larger than 16 MiB");
        VERIFY_SAYS(refusal([] { Emulator{make_rom({.type = 0xFD})}; }), "mapper");
        VERIFY_SAYS(refusal([&] { Emulator::open(folder_ / "missing.gb"); }), "missing.gb");
    }

    void a_battery_save_carries_over() {
        // Switches the RAM on, and adds one to its first byte.
        const Bytes count{0x3E, 0x0A, 0xEA, 0x00, 0x00, 0x21, 0x00, 0xA0, 0x34, 0x18, 0xFE};
        const Bytes rom = make_rom({.type = mbc5_with_battery, .ram_code = 2, .program = count});
        Bytes save;
        for (int start = 0; start < 3; ++start) {
            Emulator emulator(rom, {.battery_save = save});
            emulator.run_frame();
            save = emulator.battery_save();
            QCOMPARE(save.at(0), start);
        }
        QVERIFY(Emulator(make_rom(), {.battery_save = save}).battery_save().empty());
    }

    void snapshots_and_states_replay_exactly_in_any_emulator_data() {
        QTest::addColumn<bool>("two");
        QTest::newRow("alone") << false;
        QTest::newRow("linked") << true;
    }
    void snapshots_and_states_replay_exactly_in_any_emulator() {
        QFETCH(bool, two);
        Emulator original = demo_in_a_match();
        Emulator other = demo();
        if (two) {
            original.link(demo());
            other.link(demo());
        }
        record(original, 20);
        const embed::Snapshot snapshot = original.snapshot();
        const Bytes state = original.save_state();
        const Bytes flat = flat_state(original);
        QVERIFY(state.size() < original.largest_state_size());
        Emulator clone = original.clone();
        const Bytes picture(original.picture().begin(), original.picture().end());
        const QByteArray expected = record(original, 60, embed::button::up);

        for (Emulator* emulator : {&original, &other}) {
            emulator->restore(snapshot);
            QCOMPARE(emulator->frames(), 130);
            QVERIFY(std::ranges::equal(emulator->picture(), picture) && emulator->sound().empty());
            QVERIFY(record(*emulator, 60, embed::button::up) == expected);
            emulator->load_state(state);
            QVERIFY(std::ranges::equal(emulator->picture(), picture) && emulator->sound().empty());
            QVERIFY(record(*emulator, 60, embed::button::up) == expected);
            emulator->load_flat_state(flat);
            QVERIFY(flat_state(*emulator) == flat);
            QVERIFY(record(*emulator, 60, embed::button::up) == expected);
            emulator->restore(snapshot);
            QVERIFY(record(*emulator, 60, embed::button::down) != expected);
        }
        QVERIFY(record(clone, 60, embed::button::up) == expected);
    }

    void what_does_not_fit_is_refused_and_changes_nothing() {
        Emulator emulator = demo_in_a_match();
        Emulator untouched = demo_in_a_match();
        Bytes hacked = read_file(build_path("cartridges/demo.gb"), 1 << 20);
        hacked.back() ^= 1;
        Emulator pair = demo();
        pair.link(demo());
        Bytes damaged = emulator.save_state();
        damaged[100] ^= 1;

        VERIFY_SAYS(refusal([&] { emulator.restore({}); }), "empty");
        VERIFY_SAYS(refusal([&] { emulator.restore(Emulator(hacked).snapshot()); }), "other cartridges");
        VERIFY_SAYS(refusal([&] { emulator.restore(demo({.model = embed::Model::DmgB}).snapshot()); }),
                    "models");
        VERIFY_SAYS(refusal([&] { emulator.restore(pair.snapshot()); }), "number of consoles");
        VERIFY_SAYS(refusal([&] { emulator.load_state(damaged); }), "damaged");
        VERIFY_SAYS(refusal([&] { emulator.load_state({}); }), "not a state");
        VERIFY_SAYS(refusal([&] { emulator.load_state(Emulator(hacked).save_state()); }), "another version");
        VERIFY_SAYS(refusal([&] { emulator.load_state(pair.save_state()); }), "two linked consoles");
        Bytes flat = flat_state(emulator);
        VERIFY_SAYS(refusal([&] { emulator.load_flat_state(std::span(flat).first(100)); }), "damaged");
        VERIFY_SAYS(refusal([&] { emulator.save_flat_state(std::span(flat).first(100)); }), "too short");
        VERIFY_SAYS(refusal([&] { emulator.load_flat_state(flat_state(Emulator(hacked))); }), "cartridges");
        std::fill(flat.begin() + 8, flat.begin() + 16, 0x7F);
        VERIFY_SAYS(refusal([&] { emulator.load_flat_state(flat); }), "damaged");
        std::fill(flat.begin() + 8, flat.end(), 0xFF);
        VERIFY_SAYS(refusal([&] { emulator.load_flat_state(flat); }), "damaged");
        VERIFY_SAYS(refusal([&] { emulator.run({.frames = -1}); }), "negative");
        VERIFY_SAYS(refusal([&] { emulator.read(0, 1); }), "no console 1");
        VERIFY_SAYS(refusal([&] { pair.set_buttons(0, -1); }), "no console -1");
        VERIFY_SAYS(refusal([&] { emulator.unlink(); }), "no console 1");
        VERIFY_SAYS(refusal([&] { emulator.link(std::move(emulator)); }), "each alone");
        VERIFY_SAYS(refusal([&] { emulator.link(std::move(pair)); }), "each alone");
        VERIFY_SAYS(refusal([&] { pair.link(std::move(emulator)); }), "each alone");
        QVERIFY(record(emulator, 10) == record(untouched, 10));
    }

    void linked_consoles_trade_bytes_until_the_cable_is_pulled() {
        const auto exchange = [](embed::Buttons held) {
            Emulator emulator = Emulator::open(build_path("cartridges/exchange.gb"));
            emulator.set_buttons(held);
            return emulator;
        };
        const u16 blocks = address_of("exchange", "blocks_done");
        const u16 wrong = address_of("exchange", "any_wrong");
        Emulator pair = exchange(embed::button::a);
        Emulator second = exchange(0);
        const auto give_away = [&] { pair.link(std::move(second)); };
        give_away();
        QCOMPARE(second.consoles(), 0);
        VERIFY_SAYS(refusal([&] { second.run_frame(); }), "linked to another");

        record(pair, 100, embed::button::a);
        for (const int console : {0, 1}) {
            QVERIFY(pair.read(blocks, console) >= 2);
            QCOMPARE(pair.read(wrong, console), 0);
        }

        second = pair.unlink();
        QCOMPARE(pair.consoles(), 1);
        record(pair, 5);
        record(second, 5);
        QCOMPARE(pair.read(wrong), 1);
        QCOMPARE(second.frames(), 104);
        second.restore(pair.snapshot());
        QCOMPARE(second.frames(), 105);
    }

    void four_play_doubles_on_the_adapter() {
        Emulator four = demo();
        for (int added = 0; added < 3; ++added) {
            four.link_by_adapter(demo());
        }
        VERIFY_SAYS(refusal([&] { four.link_by_adapter(demo()); }), "up to four");
        for (int round = 0; round < 2; ++round) {
            four.run({.frames = 120});
            for (int console = 0; console < 4; ++console) {
                QCOMPARE(four.read(address_of("demo", "own_player"), console), console);
            }
            four.reset();
        }
        QCOMPARE(four.unlink().consoles(), 1);
        QCOMPARE(four.consoles(), 3);
    }

    void a_reset_is_a_new_start_with_the_same_save() {
        Emulator emulator = demo_in_a_match();
        Emulator fresh = demo();
        emulator.reset();
        QCOMPARE(emulator.frames(), 0);
        QVERIFY(record(emulator, 30) == record(fresh, 30));

        constexpr u8 mbc3_with_clock = 0x10;
        Emulator saving(make_rom({.type = mbc3_with_clock, .ram_code = 2}));
        QCOMPARE(saving.cartridge().saved_ram_size, 0x2000U);
        QCOMPARE(saving.cartridge().saved_clock_size, 48U);
        const std::span<u8> ram = saving.memory().cartridge_ram;
        ram[5] = 77;
        saving.run({.frames = 200});
        saving.reset();
        Bytes save = saving.battery_save();
        QCOMPARE(save[5], 77);
        QCOMPARE(save[0x2000], 3);  // seconds
        save[5] = 78;
        save[0x2000] = 20;
        saving.load_battery_save(save);
        QCOMPARE(ram[5], 78);
        QCOMPARE(saving.battery_save()[0x2000], 20);
    }

    void every_model_has_its_name() {
        for (const char* name : {"dmg", "dmg-0", "mgb", "sgb", "sgb2", "cgb-0", "cgb-a", "cgb-b", "cgb-c",
                                 "cgb-d", "cgb", "agb"}) {
            const Emulator emulator = demo({.model = embed::model_named(name)});
            QCOMPARE(embed::name_of(emulator.model()), name);
            QCOMPARE(emulator.frame_rate() > 61, name == std::string("sgb"));
        }
        QCOMPARE(embed::model_named("cgb-a"), embed::Model::CgbA);
        QCOMPARE(embed::model_named("sgb2"), embed::Model::Sgb2);
    }

    void emulators_of_the_same_bytes_share_one_rom() {
        Emulator first = demo();
        Emulator second(read_file(build_path("cartridges/demo.gb"), 1 << 20));
        QCOMPARE(first.memory().rom.data(), second.memory().rom.data());
    }

    void threads_can_share_a_snapshot() {
        Emulator original = demo_in_a_match();
        const embed::Snapshot snapshot = original.snapshot();
        std::array<QByteArray, 3> takes;
        {
            std::vector<std::jthread> threads;
            threads.reserve(takes.size());
            for (QByteArray& take : takes) {
                threads.emplace_back([&] {
                    Emulator own = demo();
                    own.restore(snapshot);
                    take = record(own, 30);
                });
            }
        }
        QCOMPARE(std::ranges::count(takes, record(original, 30)), 3);
    }
};

QTEST_GUILESS_MAIN(EmulatorTest)
#include "emulator_test.moc"
