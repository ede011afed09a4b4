#include <QTest>

#include "core/formats/bess/bess.h"
#include "core/formats/state/state_file.h"
#include "core/session/snapshot.h"
#include "tests/support/listing.h"
#include "tests/support/sgb_game.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;
using enum sgb::Command;

namespace {

constexpr std::array all_engines{Engine::Reference, Engine::Interpreter, Engine::Jit};

SgbGame colorful_game() {
    return SgbGame()
        .send(MltReq, {3})
        .transfer(PalTrn, noise(0x1000, 1))
        .transfer(AttrTrn, noise(0x1000, 2))
        .send(PalSet, words({1, 2, 3, 4, 0x85}))
        .with_border();
}

std::vector<Pixel> shown_by(const Console& console) {
    return SizedPicture(console.picture(), console.framing()).pixels;
}

// What each console has in SB after one has sent 5A to the other, which had C3 ready.
QString exchanged(Model master, Model slave, Engine engine) {
    const auto console = [engine](Model model, const char* listing) {
        return std::make_unique<Console>(Cartridge(assemble_listing(listing).rom),
                                         ConsoleOptions{model, engine});
    };
    Session session(console(slave, "ld a,$C3 | ldh [1],a | ld a,$80 | ldh [2],a | End: | jr End"));
    session.attach(console(master, "ld a,$5A | ldh [1],a | ld a,$81 | ldh [2],a | End: | jr End"));
    session.run_until(3 * dots_per_frame);
    return QString::asprintf("%02X %02X", session.console(1).peek(0xFF01), session.console(0).peek(0xFF01));
}

}  // namespace

class SgbConsoleTest : public QObject {
    Q_OBJECT

    const SgbGame game_ = colorful_game();
    const Bytes rom_ = game_.rom();
    const Time end_ = game_.frames() * dots_per_frame;

private slots:
    void transfers_are_the_same_on_every_engine_with_and_without_pictures() {
        const auto expected = session_of(rom_, {Model::Sgb});
        expected->run_until(end_);
        QCOMPARE((*expected->console(0).framing().border)[0][0], SgbGame::border_color);
        for (const Engine engine : all_engines) {
            Console blind(Cartridge(rom_), {.model = Model::Sgb, .engine = engine, .video = false});
            blind.run_until(end_);
            QCOMPARE(blind.state_hash(), expected->console(0).state_hash());
            QCOMPARE(blind.lines_output(), 0);
        }
    }

    void composing_only_what_has_changed_gives_the_lcds_picture() {
        for (unsigned seed = 0; seed < 20; ++seed) {
            const Bytes rom = make_rom({.program = restless_program(seed)});
            Console often(Cartridge(rom), {Model::Sgb2});
            Console once(Cartridge(rom), {Model::Sgb2, Engine::Reference});
            for (Time time = 0; time < 6 * dots_per_frame; time += 30'011 + seed * 5000) {
                often.run_until(time);
                often.picture();
            }
            once.run_until(often.now());
            QVERIFY(often.picture() == once.picture());
        }
    }

    void a_state_from_within_a_packet_or_a_transfer_goes_on_the_same() {
        const auto whole = session_of(rom_, {Model::Sgb2});
        whole->run_until(end_);
        auto session = session_of(rom_, {Model::Sgb2});
        for (Time time = 3000; time < 60 * dots_per_frame; time += time / 8 + 40'000) {
            session->console(0).set_video(false);
            session->run_until(time);
            const Bytes state = encode_state(*session, 0);
            session = session_of(rom_, {Model::Dmg});
            QVERIFY(load_state(*session, state, "state").empty());
        }
        session->run_until(end_);
        QCOMPARE(hashes_of(*session), hashes_of(*whole));
        QVERIFY(shown_by(session->console(0)) == shown_by(whole->console(0)));
    }

    void going_back_takes_the_border_and_the_colours_back() {
        const auto session = session_of(rom_, {Model::Sgb2});
        session->run_until(12 * dots_per_frame);
        const std::vector<Pixel> before = shown_by(session->console(0));
        const Snapshot early(*session);
        session->run_until(end_);
        QVERIFY(shown_by(session->console(0)).size() > before.size());
        session->roll_back(early);
        QVERIFY(shown_by(session->console(0)) == before);
    }

    void bess_carries_the_border_the_colours_and_the_pads() {
        const auto played = session_of(rom_, {Model::Sgb});
        played->run_until(end_);
        BessState state = parse_bess(encode_state(*played, 0));
        std::vector<std::size_t> sizes;
        std::ranges::transform(state.sgb.value().memories, std::back_inserter(sizes), &Bytes::size);
        QCOMPARE(sizes, (std::vector<std::size_t>{0x2000, 0x800, 0x80, 0x20, 0x1000, 0x168, 0xFD2}));

        state.emulator = "Other";
        Bytes file;
        append_bess(state, file);
        const auto loaded = session_of(rom_, {Model::Dmg});
        load_state(*loaded, file, "other");
        QCOMPARE(loaded->console(0).options().model, Model::Sgb);
        QCOMPARE(loaded->console(0).peek(0xFF00), played->console(0).peek(0xFF00));
        QCOMPARE(loaded->console(0).pads_in_use(), 4U);
        QVERIFY(parse_bess(encode_state(*loaded, 0)).sgb.value().memories == state.sgb->memories);
        loaded->run_until(3 * dots_per_frame);
        QVERIFY(shown_by(loaded->console(0)) == shown_by(played->console(0)));
    }

    void bess_has_no_block_for_a_game_that_is_ignored() {
        QVERIFY(!parse_bess(encode_state(*session_of(game_.rom(false), {Model::Sgb}), 0)).sgb);
    }

    void other_models_have_one_pad() {
        const auto pressed = session_of(rom_, {Model::Dmg});
        pressed->apply({Input{.other_pads = {1, 2, 3}}});
        QCOMPARE(hashes_of(*pressed), hashes_of(*session_of(rom_, {Model::Dmg})));
    }

    void only_the_second_model_has_a_link_port() {
        for (const Engine engine : all_engines) {
            QCOMPARE(exchanged(Model::Sgb2, Model::Sgb2, engine), "C3 5A");
            QCOMPARE(exchanged(Model::Sgb, Model::Dmg, engine), "FF C3");
            QCOMPARE(exchanged(Model::Dmg, Model::Sgb, engine), "FF C3");
        }
    }

    void a_cartridges_clock_keeps_real_time_on_the_first_model() {
        Console console(Cartridge(make_rom({.type = 0x0F})),
                        {.model = Model::Sgb, .video = false, .audio = false});
        const auto seconds_after = [&](Time dots) {
            console.run_until(dots);
            console.cartridge().catch_up(console.now());
            return console.cartridge().mapper<Mbc3>()->clock().counters()[0];
        };
        QCOMPARE(seconds_after(10 * 4'295'454 - 100), 9);
        QCOMPARE(seconds_after(10 * 4'295'454), 10);
    }

    void a_second_of_sound_takes_more_dots_on_the_first_model() {
        for (const auto& [model, dots] : {std::pair{Model::Sgb, 4'295'454}, {Model::Sgb2, 4'194'304}}) {
            Console console(Cartridge(make_rom()), {model});
            i64 samples = 0;
            while (console.now() < dots) {
                console.run_until(std::min<Time>(dots, console.now() + dots_per_frame));
                samples += std::ssize(console.take_samples());
            }
            QVERIFY(std::abs(samples - nominal_sample_rate) <= 1);
        }
    }
};

QTEST_GUILESS_MAIN(SgbConsoleTest)
#include "console_test.moc"
