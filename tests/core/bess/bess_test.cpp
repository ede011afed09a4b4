#include "core/bess/bess.h"

#include <QProcess>
#include <QTest>

#include "core/files/screenshot.h"
#include "core/state/state_file.h"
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
