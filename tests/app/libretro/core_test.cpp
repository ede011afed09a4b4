#include <QTest>
#include <bit>
#include <ctime>

#include "tests/app/libretro/test_front_end.h"
#include "tests/support/cli.h"
#include "tests/support/listing.h"
#include "tests/support/sgb_game.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr int pad_start = 1 << RETRO_DEVICE_ID_JOYPAD_START;
constexpr int pad_up = 1 << RETRO_DEVICE_ID_JOYPAD_UP;
constexpr int pad_down = 1 << RETRO_DEVICE_ID_JOYPAD_DOWN;
constexpr int pad_a = 1 << RETRO_DEVICE_ID_JOYPAD_A;

constexpr u8 mbc3_with_clock = 0x10;
constexpr u8 mbc5_with_battery = 0x1B;
constexpr u8 mbc5_with_rumble = 0x1C;
constexpr u8 mbc7 = 0x22;

Bytes demo() {
    return read_file(build_path("cartridges/demo.gb"), 1 << 20);
}

// It enables the cartridge's RAM, runs the statements, and waits. Those from "Loop:" on are repeated.
Bytes cartridge(u8 type, const std::string& statements, bool color = false) {
    const std::string end =
        statements.find("Loop:") == std::string::npos ? " | Loop: | jr Loop" : " | jr Loop";
    const Bytes rom = assemble_listing("ld a,$0A | ld [$0000],a | " + statements + end).rom;
    return make_rom({.type = type, .ram_code = 3, .color = color, .program = {&rom[0x150], &rom[0x250]}});
}

Bytes counting_its_starts() {
    return cartridge(mbc5_with_battery, "ld hl,$A000 | inc [hl]");
}

// Keeps the clock's hours at C000.
Bytes reading_its_clock() {
    return cartridge(mbc3_with_clock,
                     "Loop: | xor a | ld [$6000],a | inc a | ld [$6000],a | ld a,$0A | ld [$4000],a | "
                     "ld a,[$A000] | ld [$C000],a");
}

const char* const match_keys = "100 start\n110 down+a\n160 up\n";

// Plays those frames of the demo, with match_keys.
void play(TestFrontEnd& front_end, int from, int to) {
    for (int frame = from; frame < to; ++frame) {
        front_end.pads[0] = frame < 100   ? 0
                            : frame < 110 ? pad_start
                            : frame < 160 ? pad_down | pad_a
                                          : pad_up;
        front_end.run();
    }
}

unsigned memory_id(const retro_subsystem_info& subsystem, unsigned slot, std::string_view extension) {
    const std::span files(subsystem.roms[slot].memory, subsystem.roms[slot].num_memory);
    const auto found = std::ranges::find(files, extension, &retro_subsystem_memory_info::extension);
    return found != files.end() ? found->type : ~0U;
}

}  // namespace

class LibretroCoreTest : public QObject {
    Q_OBJECT

    Scratch folder_;

    bool shows_screenshot(const TestFrontEnd& front_end, const QString& command) {
        const Bytes rgb = front_end.rgb();
        const std::string header =
            "P6\n" + std::to_string(front_end.width) + " " + std::to_string(front_end.height) + "\n255\n";
        return run_cli(folder_, command + " --screenshot shot.ppm").status == 0 &&
               text_of(folder_.read("shot.ppm")) == header + std::string(text_of(rgb));
    }

private slots:
    void initTestCase() {
        QVERIFY2(TestFrontEnd::library().load(), qPrintable(TestFrontEnd::library().errorString()));
        folder_.write("demo.gb", demo());
        folder_.write("keys.txt", match_keys);
    }

    void the_info_file_agrees_with_the_core() {
        retro_system_info info{};
        CORE(retro_get_system_info)(&info);
        const QString text =
            std::string(text_of(read_file(build_path("lib/dotwire_libretro.info"), 1 << 20))).c_str();
        VERIFY_SAYS(text, QString("corename = \"%1\"").arg(info.library_name));
        VERIFY_SAYS(text, QString("display_version = \"%1\"").arg(info.library_version));
        VERIFY_SAYS(text, QString("supported_extensions = \"%1\"").arg(info.valid_extensions));
    }

    void pictures_and_sound_are_those_of_the_command_line_data() {
        QTest::addColumn<QString>("model");
        QTest::addColumn<bool>("plain");
        QTest::newRow("cgb") << "cgb" << false;
        QTest::newRow("dmg, in a plain front end") << "dmg" << true;
    }
    void pictures_and_sound_are_those_of_the_command_line() {
        QFETCH(QString, model);
        QFETCH(bool, plain);
        TestFrontEnd front_end(Choices{{"dotwire_model", model.toStdString()}}, plain);
        QVERIFY(front_end.load(demo()));
        for (int from = 0; const int to : {90, 150, 151, 260}) {
            play(front_end, std::exchange(from, to), to);
            QVERIFY(shows_screenshot(
                front_end, QString("run demo.gb --input keys.txt --audio all.wav --model %1 --frames %2")
                               .arg(model)
                               .arg(to)));
        }
        QVERIFY(front_end.sound.size() > std::size_t{260} * 1600);
        QVERIFY(text_of(folder_.read("all.wav"))
                    .ends_with(
                        {reinterpret_cast<const char*>(front_end.sound.data()), 2 * front_end.sound.size()}));
    }

    void every_model_that_is_offered_plays_at_the_rate_that_it_tells() {
        const auto declared = TestFrontEnd().declared_options;
        QVERIFY(TestFrontEnd({}, true).declared_options == declared);
        for (const std::string& model : declared.at("dotwire_model")) {
            TestFrontEnd front_end(Choices{{"dotwire_model", model}});
            QVERIFY2(front_end.load(make_rom()), model.c_str());
            front_end.run(60);
            retro_system_av_info info{};
            CORE(retro_get_system_av_info)(&info);
            QVERIFY2(
                std::abs(front_end.sound.size() / 2.0 - 60 * info.timing.sample_rate / info.timing.fps) < 3,
                model.c_str());
        }
    }

    void palette_and_correction_change_a_picture_that_stands_still() {
        TestFrontEnd front_end(Choices{{"dotwire_palette", "no such palette"}});
        QVERIFY(front_end.load(make_rom()));
        front_end.run(3);
        QCOMPARE(front_end.picture.front(), 0xFFFFFFU);
        front_end.choose("dotwire_palette", "green");
        front_end.run();
        QCOMPARE(front_end.picture.front(), 0x9BBC0FU);

        QVERIFY(front_end.load(cartridge(0,
                                         "Loop: | ld a,$80 | ld [$FF68],a | ld a,$1F | ld [$FF69],a | "
                                         "ld a,$81 | ld [$FF68],a | xor a | ld [$FF69],a",
                                         true)));
        front_end.run(3);
        const u32 plain = front_end.picture.front();
        front_end.choose("dotwire_color_correction", "enabled");
        front_end.run();
        QCOMPARE(plain, 0xFF0000U);
        QCOMPARE(front_end.picture.front(), 0xE6514CU);
    }

    void less_delay_ends_each_frame_at_the_vertical_blank() {
        TestFrontEnd front_end(Choices{{"dotwire_early_picture", "enabled"}});
        QVERIFY(front_end.load(demo()));
        front_end.run(60);
        QCOMPARE(front_end.read(0xFF44), 144);
    }

    void opposite_directions_cancel_unless_they_are_allowed() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(cartridge(0, "ld a,$20 | ld [$FF00],a")));
        front_end.pads[0] = pad_up | pad_down | 1 << RETRO_DEVICE_ID_JOYPAD_RIGHT;
        front_end.run();
        QCOMPARE(~front_end.read(0xFF00) & 0x0F, 0x01);
        front_end.choose("dotwire_opposite_directions", "enabled");
        front_end.run();
        QCOMPARE(~front_end.read(0xFF00) & 0x0F, 0x0D);
    }

    void a_super_game_boy_has_a_border_and_four_pads() {
        SgbGame game;
        game.with_border().send(sgb::Command::MltReq, {3});
        folder_.write("sgb.gb", game.rom());
        TestFrontEnd front_end(Choices{{"dotwire_model", "auto-sgb"}});
        QVERIFY(front_end.load(game.rom()));
        front_end.run(game.frames() + 5);
        QCOMPARE(front_end.geometry.base_width, 256U);
        QVERIFY(shows_screenshot(
            front_end, QString("run sgb.gb --model sgb2 --border --frames %1").arg(game.frames() + 5)));

        for (int pad = 0; pad < 4; ++pad) {
            front_end.pads = {};
            front_end.pads[pad] = pad_a;
            front_end.run(2);
            const std::span<u8> seen = front_end.memory(RETRO_MEMORY_SYSTEM_RAM).first(4);
            QCOMPARE(std::ranges::count(seen, seen[pad]), 1);
        }
        front_end.choose("dotwire_border", "disabled");
        front_end.run();
        QCOMPARE(front_end.width, 160U);
        QCOMPARE(front_end.geometry.base_height, 144U);
    }

    void the_motor_runs_until_the_game_is_closed() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(cartridge(mbc5_with_rumble, "ld a,8 | ld [$4000],a")));
        front_end.run(2);
        QCOMPARE(front_end.rumble, 0xFFFF);
        CORE(retro_unload_game)();
        QCOMPARE(front_end.rumble, 0);
    }

    void the_left_stick_tilts() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(
            cartridge(mbc7,
                      "ld a,$40 | ld [$4000],a | Loop: | ld a,$55 | ld [$A000],a | ld a,$AA | "
                      "ld [$A010],a | ld a,[$A020] | ld [$C000],a | ld a,[$A040] | ld [$C001],a")));
        const auto reading = [&](i16 x, i16 y) {
            front_end.stick = {x, y};
            front_end.run();
            return std::pair(front_end.read(0xC000), front_end.read(0xC001));
        };
        const auto level = reading(0, 0);
        QCOMPARE(reading(0x2000, 0), std::pair(level.first - 0x1C, level.second));
        QCOMPARE(reading(0, -0x2000), std::pair(level.first, level.second + 0x1C));
    }

    void a_save_survives_and_the_command_line_takes_it() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(counting_its_starts()));
        const std::span<u8> ram = front_end.memory(RETRO_MEMORY_SAVE_RAM);
        QCOMPARE(ram.size(), 0x8000U);
        ram[0] = 40;
        front_end.run(2);
        QCOMPARE(ram[0], 41);
        CORE(retro_reset)();
        front_end.run(2);
        QCOMPARE(ram[0], 42);

        folder_.write("count.gb", counting_its_starts());
        folder_.write("count.srm", ram);
        QCOMPARE(run_cli(folder_, "run count.gb --frames 2 --save count.srm").status, 0);
        QCOMPARE(folder_.read("count.srm")[0], 43);

        QVERIFY(front_end.load(make_rom()));
        QVERIFY(front_end.memory(RETRO_MEMORY_SAVE_RAM).data() == nullptr);
    }

    void a_clock_counts_the_time_while_closed_and_the_command_line_takes_it() {
        constexpr i64 hour = 3600;
        TestFrontEnd front_end;
        const auto hours_after_loading = [&](const Bytes& file) {
            front_end.load(reading_its_clock());
            std::ranges::copy(file, front_end.memory(RETRO_MEMORY_RTC).begin());
            front_end.run(2);
            return front_end.read(0xC000);
        };
        QCOMPARE(hours_after_loading({}), 0);

        Bytes gambatte;
        ByteWriter(gambatte).number<i64>(std::time(nullptr) - 3 * hour);
        QCOMPARE(hours_after_loading(gambatte), 3);

        Bytes ours = front_end.copy_of(RETRO_MEMORY_RTC);
        QCOMPARE(ours.size(), 48U);
        const auto stamp = ByteReader(std::span(ours).last(8)).number<i64>();
        ours.resize(40);
        ByteWriter(ours).number<i64>(stamp - 2 * hour);
        QCOMPARE(hours_after_loading(ours), 5);

        folder_.write("clock.gb", reading_its_clock());
        folder_.write("clock.srm", front_end.memory(RETRO_MEMORY_SAVE_RAM));
        folder_.write("clock.rtc", front_end.memory(RETRO_MEMORY_RTC));
        QCOMPARE(run_cli(folder_, "run clock.gb --frames 2 --save clock.srm").status, 0);
        QCOMPARE(folder_.read("clock.srm").at(0x8000 + 8), 5);
    }

    void a_state_has_one_size_and_replays_exactly_data() {
        QTest::addColumn<int>("context");
        QTest::newRow("file or rewind") << int{RETRO_SAVESTATE_CONTEXT_NORMAL};
        QTest::newRow("run-ahead") << int{RETRO_SAVESTATE_CONTEXT_RUNAHEAD_SAME_INSTANCE};
    }
    void a_state_has_one_size_and_replays_exactly() {
        QFETCH(int, context);
        TestFrontEnd front_end;
        front_end.state_context = context;
        QVERIFY(front_end.load(demo()));
        const std::size_t size = CORE(retro_serialize_size)();
        const u8* ram = front_end.memory(RETRO_MEMORY_SYSTEM_RAM).data();
        play(front_end, 0, 105);
        const Bytes state = front_end.save_state();
        QCOMPARE(state.size(), size);
        const auto rest = [&] {
            front_end.sound.clear();
            play(front_end, 105, 260);
            return std::tuple(front_end.picture, front_end.sound, front_end.copy_of(RETRO_MEMORY_SYSTEM_RAM));
        };
        const auto first = rest();
        QVERIFY(front_end.load_state(state));
        QVERIFY(front_end.memory(RETRO_MEMORY_SYSTEM_RAM).data() == ram);
        QVERIFY(rest() == first);

        QVERIFY(front_end.load(demo()));
        QVERIFY(front_end.load_state(state));
        QVERIFY(rest() == first);
    }

    void a_netplay_state_is_the_same_after_wrong_guesses() {
        TestFrontEnd front_end;
        front_end.state_context = RETRO_SAVESTATE_CONTEXT_ROLLBACK_NETPLAY;
        QVERIFY(front_end.load(demo()));
        play(front_end, 0, 180);
        const Bytes straight = front_end.save_state(0x11);
        QVERIFY(!straight.empty());

        QVERIFY(front_end.load(demo()));
        for (int frame = 0; frame < 180; frame += 3) {
            const Bytes before = front_end.save_state();
            front_end.pads[0] = pad_start | pad_up;
            front_end.wants_output = true;
            front_end.run(2);
            QVERIFY(front_end.load_state(before));
            front_end.wants_output = false;
            play(front_end, frame, frame + 3);
        }
        QVERIFY(front_end.save_state(0x22) == straight);
    }

    void a_state_holds_a_state_file_so_that_those_of_earlier_releases_load() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(demo()));
        play(front_end, 0, 150);
        const Bytes state = front_end.save_state();
        ByteReader in(state);
        QVERIFY(in.text(4) == "DWST");
        folder_.write("inner.state", in.bytes(in.number<u32>()));
        QVERIFY(shows_screenshot(front_end, "run demo.gb --frames 0 --load-state inner.state"));

        const Bytes old = read_file(source_path("tests/fixtures/states/0.1.0/single.state"), 1 << 20);
        Bytes wrapped;
        ByteWriter out(wrapped);
        out.text("DWST");
        out.number<u32>(old.size());
        out.bytes(old);
        wrapped.resize(wrapped.size() + 1000);
        QVERIFY(front_end.load(read_file(source_path("tests/fixtures/states/0.1.0/cartridge.gb"), 1 << 20)));
        QVERIFY2(front_end.load_state(wrapped), qPrintable(front_end.messages.join(' ')));
        QVERIFY(front_end.load_state(old));
    }

    void a_bad_state_gives_a_message_and_changes_nothing() {
        TestFrontEnd front_end(Choices{{"dotwire_model", "mgb"}});
        QVERIFY(front_end.load(demo()));
        std::vector<Bytes> bad{front_end.save_state()};
        front_end.choose("dotwire_model", "cgb");
        QVERIFY(front_end.load(make_rom()));
        bad.push_back(front_end.save_state());
        QVERIFY(front_end.load(demo()));
        front_end.run(30);
        for (const int context : {RETRO_SAVESTATE_CONTEXT_NORMAL, RETRO_SAVESTATE_CONTEXT_ROLLBACK_NETPLAY}) {
            front_end.state_context = context;
            const Bytes good = front_end.save_state();
            for (const std::size_t size : {1, 7, 8, 9, 1000}) {
                bad.emplace_back(good.begin(), good.begin() + size);
            }
            for (const std::size_t offset : {0, 7, 8}) {
                bad.emplace_back(good)[offset] ^= 0x80;
            }
        }
        const Bytes before = front_end.save_state();
        for (const Bytes& state : bad) {
            QVERIFY(!front_end.load_state(state));
        }
        QCOMPARE(front_end.messages.size(), std::ssize(bad));
        VERIFY_SAYS(front_end.messages.front(), "model mgb");
        QVERIFY(front_end.save_state() == before);
        Bytes small(100);
        QVERIFY(!CORE(retro_serialize)(small.data(), small.size()));
    }

    void cheats_come_and_go_and_a_bad_one_leaves_the_others() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(make_rom()));
        const auto after_a_frame = [&] {
            std::ranges::fill(front_end.memory(RETRO_MEMORY_SYSTEM_RAM), 0);
            front_end.run();
            return std::array{front_end.read(0xC000), front_end.read(0xC001), front_end.read(0xC002)};
        };
        CORE(retro_cheat_set)(0, true, "011100C0+012201C0");
        CORE(retro_cheat_set)(1, true, "nonsense");
        CORE(retro_cheat_set)(2, true, "013302C0");
        QCOMPARE(front_end.messages.size(), 1);
        QCOMPARE(after_a_frame(), (std::array{0x11, 0x22, 0x33}));
        CORE(retro_cheat_set)(0, false, "011100C0+012201C0");
        QCOMPARE(after_a_frame(), (std::array{0, 0, 0x33}));
        CORE(retro_cheat_reset)();
        QCOMPARE(after_a_frame(), (std::array{0, 0, 0}));
    }

    void the_memory_map_has_every_bank_where_achievements_look() {
        TestFrontEnd front_end;
        QVERIFY(front_end.load(
            cartridge(mbc5_with_battery,
                      "ld a,1 | ld [$A001],a | ld [$D001],a | ld a,3 | ld [$4000],a | ld [$A001],a | "
                      "ld a,7 | ld [$FF70],a | ld [$DFFF],a | ld [$FFFE],a | ld [$FF43],a | ld [$FFFF],a",
                      true)));
        front_end.run();
        const std::map<std::size_t, int> expected{{0x0134, 'T'}, {0xA001, 1},  {0xD001, 1},
                                                  {0xFF43, 7},   {0xFFFE, 7},  {0xFFFF, 7},
                                                  {0x15FFF, 7},  {0x1A001, 3}, {0x1C000, -1}};
        for (const auto& [address, value] : expected) {
            QCOMPARE(front_end.read(address), value);
        }
        for (const retro_memory_descriptor& piece : front_end.memory_map) {
            QVERIFY(std::has_single_bit(piece.len) && piece.start % piece.len == 0);
        }
    }

    void linked_consoles_play_as_on_the_command_line() {
        const Bytes rom = demo();
        TestFrontEnd front_end;
        QVERIFY(front_end.load("twice", {TestFrontEnd::game(rom)}));
        play(front_end, 0, 150);
        const Bytes state = front_end.save_state();
        front_end.pads[1] = pad_up;
        play(front_end, 150, 260);
        QCOMPARE(std::pair(front_end.width, front_end.height), std::pair(320U, 144U));
        folder_.write("second.txt", "150 up\n");
        const QString command = "link demo.gb demo.gb --input keys.txt --input2 second.txt --frames 260";
        QCOMPARE(run_cli(folder_, command + " --screenshot2 second.ppm").status, 0);

        const auto again_with = [&](const std::string& layout) {
            front_end.choose("dotwire_link_layout", layout);
            front_end.load_state(state);
            play(front_end, 150, 260);
            return front_end.rgb();
        };
        const Bytes second = again_with("2");
        QVERIFY(text_of(folder_.read("second.ppm")).ends_with(text_of(second)));
        Bytes both = again_with("1");
        QVERIFY(shows_screenshot(front_end, command));
        both.insert(both.end(), second.begin(), second.end());
        QVERIFY(again_with("stacked") == both);
        QCOMPARE(front_end.geometry.base_height, 288U);
    }

    void linked_consoles_never_share_a_save() {
        const Bytes rom = counting_its_starts();
        TestFrontEnd front_end;
        const unsigned first = memory_id(front_end.subsystems["link"], 0, "srm");
        const unsigned second = memory_id(front_end.subsystems["link"], 1, "srm");
        QCOMPARE(memory_id(front_end.subsystems["twice"], 0, "player2.srm"), second);
        QVERIFY(
            front_end.load("link", {TestFrontEnd::game(rom, "red.gb"), TestFrontEnd::game(rom, "blue.gb")}));
        front_end.memory(first)[0] = 10;
        front_end.memory(second)[0] = 20;
        front_end.run(2);
        QCOMPARE(front_end.memory(first)[0], 11);
        QCOMPARE(front_end.memory(second)[0], 21);

        QVERIFY(front_end.load("link", {TestFrontEnd::game(rom), TestFrontEnd::game(rom)}));
        QVERIFY(front_end.memory(second).empty());
        VERIFY_SAYS(front_end.messages.join(' '), "not saved");
    }

    void bad_content_gives_a_message_and_leaves_a_core_that_does_nothing() {
        const Bytes good = make_rom();
        const Bytes tiny = noise(20);
        TestFrontEnd front_end;
        QVERIFY(!front_end.load(tiny));
        VERIFY_SAYS(front_end.messages.join(' '), "game.gb");
        QVERIFY(!front_end.load(Bytes()));
        QVERIFY(!CORE(retro_load_game)(nullptr));
        QVERIFY(!front_end.load("link", {TestFrontEnd::game(good)}));
        QVERIFY(!front_end.load("link", {TestFrontEnd::game(good), TestFrontEnd::game(tiny)}));
        QCOMPARE(front_end.messages.size(), 5);

        front_end.run();
        CORE(retro_reset)();
        CORE(retro_cheat_set)(0, true, nullptr);
        QVERIFY(front_end.picture.empty() && front_end.memory(RETRO_MEMORY_SYSTEM_RAM).empty());
        QVERIFY(front_end.save_state().empty() && !front_end.load_state(good));
        QVERIFY(front_end.load(good));
    }
};

QTEST_GUILESS_MAIN(LibretroCoreTest)
#include "core_test.moc"
