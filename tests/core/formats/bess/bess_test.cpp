#include "core/formats/bess/bess.h"

#include <QProcess>
#include <QTest>

#include "core/formats/screenshot.h"
#include "core/formats/state/state_file.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

BessState described(Session& session) {
    return parse_bess(encode_state(session, 0));
}

Bytes from_another_emulator(BessState state) {
    state.emulator = "Other 1.0";
    Bytes file = noise(100);
    append_bess(state, file);
    return file;
}

std::unique_ptr<Session> carried_over(Session& played, const Bytes& rom) {
    auto loaded = session_of(rom, {Model::Dmg});
    load_state(*loaded, from_another_emulator(described(played)), "other");
    return loaded;
}

constexpr u16 eeprom_register = 0xA080;

// The values for the EEPROM's register that send these commands, each a start bit and more.
Bytes eeprom_pins(std::initializer_list<std::string_view> commands) {
    Bytes pins;
    for (const std::string_view command : commands) {
        pins.push_back(0x00);
        for (const char digit : command) {
            const u8 data = digit == '1' ? 0x82 : 0x80;
            pins.insert(pins.end(), {data, static_cast<u8>(data | 0x40)});
        }
    }
    return pins;
}

std::unique_ptr<Session> with_open_mbc7(const Bytes& rom) {
    auto session = session_of(rom, {Model::Dmg});
    session->console(0).cartridge().write(0, 0x0000, 0x0A);
    session->console(0).cartridge().write(0, 0x4000, 0x40);
    return session;
}

}  // namespace

class BessTest : public QObject {
    Q_OBJECT

private slots:
    void the_blocks_lie_where_the_format_says() {
        const auto session =
            session_of(make_rom({.type = 0x10, .ram_code = 2, .color = true}), {Model::CgbE});
        const Bytes file = encode_state(*session, 0);
        const std::span<const u8> whole = file;
        ByteReader in(whole.subspan(ByteReader(whole.last(8)).number<u32>()));
        std::map<std::string, std::span<const u8>> blocks;
        std::string order;
        while (in.rest().size() > 8) {
            const std::string id(in.text(4));
            blocks[id] = in.bytes(in.number<u32>());
            order += id;
        }
        QCOMPARE(order, "NAMEINFOCOREMBC RTC END ");
        QCOMPARE(blocks["RTC "].size(), 0x30U);
        QCOMPARE(blocks["CORE"].size(), 0xD0U);
        QCOMPARE(text_of(blocks["CORE"].first(12)), std::string_view("\1\0\1\0CCE \0\1\x80\x11", 12));
        QCOMPARE(blocks["CORE"][0x18 + 0x40], 0x91);
        ByteReader work_ram(blocks["CORE"].subspan(0x98));
        QCOMPARE(work_ram.number<u32>(), 0x8000U);
        QCOMPARE(file[work_ram.number<u32>() + 5], session->console(0).peek(0xC005));
    }

    void what_is_written_is_what_is_read_on_every_mapper() {
        unsigned seed = 0;
        for (const auto& [name, rom] : rom_for_every_mapper(restless_program(1), true)) {
            const Model model = ++seed % 2 == 0 ? Model::Dmg : Model::CgbC;
            const auto played = session_of(rom, {model});
            const auto loaded = session_of(rom, {Model::CgbE});
            played->run_until(seed * 54'321);
            const BessState before = described(*played);
            load_state(*loaded, from_another_emulator(before), "other");
            const BessState after = described(*loaded);

            QCOMPARE(after.model, model);
            QVERIFY(loaded->console(0).registers() == played->console(0).registers());
            QVERIFY(after.memories == before.memories && after.clock == before.clock);
            QVERIFY(after.ime == before.ime && after.execution == before.execution);
            QCOMPARE(bank_at(loaded->console(0).cartridge(), 0x4000),
                     bank_at(played->console(0).cartridge(), 0x4000));
            for (const u16 address :
                 {0xFF00, 0xFF01, 0xFF04, 0xFF05, 0xFF06, 0xFF07, 0xFF0F, 0xFF12, 0xFF13, 0xFF18, 0xFF1D,
                  0xFF24, 0xFF35, 0xFF40, 0xFF42, 0xFF45, 0xFF47, 0xFF4B, 0xFF4F, 0xFF68, 0xFF70}) {
                QVERIFY2(after.io(address) == before.io(address), qPrintable(QString::number(address, 16)));
            }
        }
    }

    void an_mbc7_goes_on_from_any_moment_of_a_command() {
        const Bytes rom = make_rom({.type = 0x22});
        // Allow writing, write 1234 to word 5, and read it.
        const Bytes pins =
            eeprom_pins({"10011000000", "101000001010001001000110100", "110000001010000000000000000"});
        for (std::size_t moment = 0; moment < pins.size(); ++moment) {
            const auto played = with_open_mbc7(rom);
            Cartridge& original = played->console(0).cartridge();
            for (const u8 value : std::span(pins).first(moment)) {
                original.write(0, eeprom_register, value);
            }
            const auto loaded = carried_over(*played, rom);
            Cartridge& copy = loaded->console(0).cartridge();
            for (const u8 value : std::span(pins).subspan(moment)) {
                QCOMPARE(copy.read(0, eeprom_register), original.read(0, eeprom_register));
                original.write(0, eeprom_register, value);
                copy.write(0, eeprom_register, value);
            }
            QCOMPARE(copy.ram()[11] << 8 | copy.ram()[10], 0x1234);
        }
    }

    void the_mbc7_block_has_the_fields_that_the_format_lists() {
        const Bytes rom = make_rom({.type = 0x22});
        const auto played = with_open_mbc7(rom);
        Cartridge& cartridge = played->console(0).cartridge();
        cartridge.mapper<Mbc7>()->set_tilt({.right = 0x10, .down = 0});
        cartridge.write(0, 0xA010, 0xAA);
        for (const u8 value : eeprom_pins({"10011000000", "10100000101001"})) {
            cartridge.write(0, eeprom_register, value);
        }
        QCOMPARE(described(*played).mbc7, (Bytes{0x3E, 13, 0x05, 0x05, 0xFF, 0xFF, 0xC0, 0x81, 0xD0, 0x81}));
        QCOMPARE(carried_over(*played, rom)->console(0).peek(0xA020), 0xC0);
    }

    void an_mmm01_is_known_by_the_header_of_its_menu() {
        Bytes rom = make_rom({.banks = 8, .title = "GAME"});
        put_header(rom, rom.size() - smallest_rom_size, {.type = 0x0B, .banks = 8, .title = "MENU"});
        const auto session = session_of(rom, {Model::Dmg});
        BessState state = described(*session);
        QCOMPARE(text_of(*state.game).substr(0, 4), "MENU");
        QCOMPARE(error_of([&] { load_state(*session, from_another_emulator(state), "other"); }), "");
    }

    void every_model_comes_back_as_itself() {
        const Bytes rom = make_rom();
        for (const ModelTraits& traits : models) {
            const auto loaded = carried_over(*session_of(rom, {traits.model}), rom);
            QCOMPARE(loaded->console(0).options().model, traits.model);
        }
    }

    void an_id_that_names_no_revision_of_ours_gives_the_usual_one() {
        const Bytes file = from_another_emulator(described(*session_of(make_rom(), {Model::Dmg})));
        const auto model_with_id = [&](std::string_view id) {
            Bytes changed = file;
            std::ranges::copy(id, &changed[text_of(file).find("GDB ")]);
            return parse_bess(changed).model;
        };
        for (const char* id : {"G   ", "GD  ", "GDA ", "GDC "}) {
            QCOMPARE(model_with_id(id), Model::Dmg);
        }
        QCOMPARE(model_with_id("SP  "), Model::Sgb);
        QCOMPARE(model_with_id("C   "), Model::CgbE);
        QCOMPARE(model_with_id("CC  "), Model::CgbE);
        QCOMPARE(model_with_id("CAB "), Model::Agb);
        QVERIFY_THROWS_EXCEPTION(MalformedData, model_with_id("X   "));
    }

    void the_memory_behind_oam_is_carried_where_a_model_has_it() {
        const Bytes rom = make_rom({.color = true});
        const auto session = session_of(rom, {Model::CgbC});
        BessState state = described(*session);
        state.io(0xFF40) = 0;
        state.extra_oam = Bytes(0x60);
        state.extra_oam[0x21] = 0x5A;
        load_state(*session, from_another_emulator(state), "other");
        QCOMPARE(session->console(0).peek(0xFEC1), 0x5A);
        QCOMPARE(described(*session).extra_oam[0x39], 0x5A);
    }

    void a_zero_in_hdma5_starts_no_transfer() {
        const auto session = session_of(make_rom({.color = true}), {Model::CgbE});
        BessState state = described(*session);
        state.io(0xFF55) = 0;
        load_state(*session, from_another_emulator(state), "other");
        run_frames(*session, 2);
        QVERIFY(described(*session).memories == state.memories);
    }

    void a_state_that_cannot_be_played_is_refused() {
        const auto session = session_of(make_rom(), {Model::Dmg});
        const auto refusal_of = [&](const Bytes& file) {
            return error_of([&] { load_state(*session, file, "other"); });
        };
        VERIFY_SAYS(refusal_of(from_another_emulator(
                        described(*session_of(make_rom({.title = "PONG"}), {Model::Dmg})))),
                    "another game, \"PONG\"");

        BessState state = described(*session);
        state.io(0xFF50) = 0;
        VERIFY_SAYS(refusal_of(from_another_emulator(state)), "boot ROM");
        state.mapper_writes.push_back({0xC000, 0});
        VERIFY_SAYS(refusal_of(from_another_emulator(state)), "other is damaged");
    }

    // The format has no checksum, so most of these load.
    void a_console_runs_on_from_any_blocks_that_load() {
        const auto session = session_of(
            make_rom({.type = 0x10, .color = true, .program = restless_program(1)}), {Model::CgbE});
        const Bytes file = from_another_emulator(described(*session));
        int refused = 0;
        for (unsigned back = 1; back < 360; ++back) {
            Bytes changed = file;
            changed[file.size() - back] ^= noise(1, back)[0] | 1;
            refused += error_of([&] { load_state(*session, changed, "other"); }).isEmpty() ? 0 : 1;
            const i64 frames = session->frames();
            session->run_frame();
            QCOMPARE(session->frames(), frames + 1);
        }
        QVERIFY(refused > 20 && refused < 200);
    }

    void states_of_another_emulator_show_its_picture() {
        SKIP_WITHOUT_SHARED("conformance/bess");
        const Scratch folder;
        QCOMPARE(QProcess::execute("tar", {"-xf", shared_path("conformance/games.tar.xz").c_str(), "-C",
                                           (folder / ".").c_str()}),
                 0);
        for (const std::filesystem::path game : {"2048gb.gb", "big2small.gbc", "flooder.gbc"}) {
            const auto sample = [&](const char* extension) {
                return folder.read((shared_path("conformance/bess") / game).replace_extension(extension));
            };
            const auto session = session_of(folder.read(game), {Model::Dmg});
            load_state(*session, sample(".state"), game);
            run_frames(*session, 3);
            QVERIFY2(text_of(sample(".ppm")).ends_with(text_of(to_rgb(session->console(0).picture()))),
                     game.c_str());
        }
    }
};

QTEST_APPLESS_MAIN(BessTest)
#include "bess_test.moc"
