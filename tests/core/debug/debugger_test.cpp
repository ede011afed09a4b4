#include <QTest>
#include <random>

#include "core/debug/code/assembler.h"
#include "core/debug/command_error.h"
#include "core/debug/inspection.h"
#include "core/debug/trace/recent_past.h"
#include "core/formats/cheats/active_cheats.h"
#include "core/machine/board_access.h"
#include "tests/support/own_cartridges.h"
#include "tests/support/random_program.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::debug;
using namespace dotwire::test;

namespace {

std::unique_ptr<Session> playing(Bytes rom, Model model = Model::Dmg, Engine engine = fastest_engine) {
    return std::make_unique<Session>(
        std::make_unique<Console>(Cartridge(std::move(rom)), unseen(model, engine)));
}

// Runs a command to its end, or to the end of `last_frame`.
void obey(Shell& shell, const std::string& line, i64 last_frame = 1000) {
    Debugger& debugger = shell.debugger();
    shell.execute(line);
    while (debugger.running() && (debugger.unfinished_run() || debugger.session().frames() < last_frame)) {
        debugger.run(debugger.unfinished_run().value_or((debugger.session().frames() + 1) * dots_per_frame));
    }
}

QList<u64> hashes(Session& session) {
    return {session.console(0).state_hash(), session.console(session.size() - 1).state_hash()};
}

// Stops, steps both ways and looks at everything, then runs to the end of `frames`.
QList<u64> hashes_after_meddling(Session& session, i64 frames, unsigned seed) {
    std::mt19937 random(seed);
    Shell shell(session);
    const std::array commands{
        "step",        "step 7", "step 900", "next",     "reverse-step", "reverse-step 300", "hardware",
        "x $FE00 512", "hash",   "frame",    "continue", "continue",     "reverse-continue"};
    obey(shell, "frame " + std::to_string(frames - 15));
    for (std::size_t console = 0; console < session.size(); ++console) {
        shell.debugger().set_focus(console);
        obey(shell, "watch access SB..SC if [LY] + [SB] > 20");
    }

    for (int count = 0; count < 60 && session.frames() < frames - 2; ++count) {
        shell.debugger().set_focus(random() % session.size());
        try {
            obey(shell, commands[random() % commands.size()], session.frames() + 1);
        } catch (const CommandError& error) {
            [&] { VERIFY_SAYS(error.what(), "nothing earlier"); }();
        }
        const Inspection seen(shell,
                              {.code = {}, .code_before = 5, .code_count = 20, .scope = random() % 2 == 0});
    }
    while (session.frames() < frames || shell.debugger().unfinished_run()) {
        obey(shell, "continue", frames);
    }
    return hashes(session);
}

struct Calculator {
    i64 operator()(std::string_view text) const {
        return Expression(text, symbols).number(board_of(session->console(0)));
    }

    QString fault(std::string_view text, bool instruction = false) const {
        try {
            instruction ? void(assemble(text, 0x150, std::cref(*this))) : void((*this)(text));
        } catch (const CommandError& error) {
            return error.what();
        }
        return {};
    }

    Notes notes{};
    Symbols symbols = Symbols::parse(bytes_of("00:0150 Main\n03:4000 Far\n00:c000 _count\n"), "a.sym", notes);
    std::unique_ptr<Session> session = playing(make_rom({.type = 0x19, .banks = 4}));
};

}  // namespace

class DebuggerTest : public QObject {
    Q_OBJECT

private slots:
    void every_opcode_assembles_back_from_its_disassembly() {
        const Calculator evaluate;
        for (int opcode = 0; opcode < 512; ++opcode) {
            for (const u16 operand : {0x0000, 0x0150, 0x1280, 0xC000, 0xFF44, 0xFF7F, 0xFFFF}) {
                std::array<u8, 3> bytes{static_cast<u8>(opcode), low_byte(operand), high_byte(operand)};
                bytes = opcode < 256 ? bytes : std::array<u8, 3>{prefix_opcode, static_cast<u8>(opcode), 0};
                const Instruction shown = disassemble({0x0010}, bytes, evaluate.symbols);
                QVERIFY2(assemble(shown.text, 0x0010, std::cref(evaluate)) ==
                             Bytes(bytes.begin(), bytes.begin() + shown.length),
                         shown.text.c_str());
            }
        }
    }

    void an_instruction_is_as_long_as_the_cpu_finds_it() {
        for (int opcode = 0; opcode < 256; ++opcode) {
            const auto [length, kind] = facts_of(opcode);
            const auto session = playing(cartridge_running({static_cast<u8>(opcode), 0, 0}));
            Console& console = session->console(0);
            for (bool there = false; !there; console.run_until(console.now() + 1)) {
                there = console.registers().pc == 0x150;
            }
            QCOMPARE(console.locked(), kind == InstructionKind::Illegal);
            const bool leaves = kind == InstructionKind::Jump || kind == InstructionKind::Call ||
                                kind == InstructionKind::Return;
            QVERIFY(leaves || console.registers().pc == 0x150 + length);
        }
    }

    void other_spellings_assemble_too() {
        const Calculator evaluate;
        const std::vector<std::pair<const char*, Bytes>> cases{{"LD A,(HL)", {0x7E}},
                                                               {"ldi [hl],a", {0x22}},
                                                               {"ld a,[hld]", {0x3A}},
                                                               {"ld [$ff00+c], a", {0xE2}},
                                                               {"xor a", {0xAF}},
                                                               {"cp 5", {0xFE, 5}},
                                                               {"jp (hl)", {0xE9}},
                                                               {"jr c, Main", {0x38, 0xFE}},
                                                               {"rst 56", {0xFF}},
                                                               {"ld hl, SP - 2", {0xF8, 0xFE}},
                                                               {"bit 3+4, h", {0xCB, 0x7C}},
                                                               {"ldh a, [$44]", {0xF0, 0x44}},
                                                               {"ld a, (1+1)*2", {0x3E, 4}},
                                                               {"ld [count+1], a", {0xEA, 0x01, 0xC0}}};
        for (const auto& [text, bytes] : cases) {
            QVERIFY2(assemble(text, 0x150, std::cref(evaluate)) == bytes, text);
        }
        VERIFY_SAYS(evaluate.fault("jr $4000", true), "too far");
        VERIFY_SAYS(evaluate.fault("ld a, 256", true), "does not fit");
        VERIFY_SAYS(evaluate.fault("ld [bc], b", true), "does not take");
        VERIFY_SAYS(evaluate.fault("mov a, b", true), "not an instruction");
    }

    void expressions_have_their_values() {
        const Calculator evaluate;
        const std::vector<std::pair<const char*, i64>> cases{
            {"1 + 2*3", 7},     {"(1+2)*3", 9},    {"10 - 3 - 2", 5}, {"$10 | %11 | 0x100", 0x113},
            {"7 % 4", 3},       {"6 & 2 == 2", 1}, {"-1 < 0", 1},     {"0 && 1/0", 0},
            {"PC", 0x100},      {"a", 1},          {"zf + !cf", 1},   {"{$102}", 0x150},
            {"[Far+$3FFE]", 3}, {"[$7FFE]", 1},    {"[02:7FFE]", 2},  {"bank(Far)", 3},
            {"bank($4000)", 1}, {"MAIN", 0x150},   {"[rLCDC]", 0x91}, {"count", 0xC000}};
        for (const auto& [text, value] : cases) {
            QVERIFY2(evaluate(text) == value, text);
        }
        VERIFY_SAYS(evaluate.fault("1 + Mian"), "\"Mian\" is not a number, a register or a symbol (column 5");
        VERIFY_SAYS(evaluate.fault("[hl"), "\"]\" is missing (column 4");
        VERIFY_SAYS(evaluate.fault("1/0"), "division by zero");
        VERIFY_SAYS(evaluate.fault("[$10000]"), "not an address");
        VERIFY_SAYS(evaluate.fault(std::string(100'000, '(')), "at most");
    }

    void symbols_read_the_same_however_they_were_saved() {
        for (const char* text : {"01:4a00 Draw\n01:4a02 Draw.loop\n",
                                 "\xEF\xBB\xBF"
                                 "01:4A00\tDraw ; x\r\n\r\n  0001:4A02  Draw.loop",
                                 "[information]\nversion 3\n[LABELS]\n01:4a02 Draw.loop\n01:4a00 Draw\n"}) {
            Notes notes;
            const Symbols symbols = Symbols::parse(bytes_of(text), "a.sym", notes);
            QCOMPARE(joined(notes), "");
            QCOMPARE(symbols.full_text({0x4A01, 1}), "$01:4A01 <Draw+1>");
            QCOMPARE(symbols.describe({0x4A02, 1}), "Draw.loop");
            QCOMPARE(symbols.describe({0x4A02, 2}), "");
        }
        Notes notes;
        QCOMPARE(Symbols::parse(bytes_of("00:0150 A\n00:01G0 B\n00:0160 C"), "a.sym", notes).all().size(),
                 2U);
        VERIFY_SAYS(joined(notes), "a.sym, line 2: \"00:01G0 B\" is not");
    }

    void a_label_is_not_hidden_by_what_linkers_add() {
        Notes notes;
        const Symbols symbols = Symbols::parse(
            bytes_of("00:1FF0 _long\n00:2000 _rROMB0\n00:4000 _zone\n01:4000 _level\n00:1FF4 A$game$4\n"
                     "0150 Caf\\u00e9\\U00000033\nreserved\n0a LIVES\n"),
            "a.sym", notes);
        QCOMPARE(joined(notes), "");
        QCOMPARE(symbols.describe({0x2001}), "_long+17");
        QCOMPARE(symbols.label_at({0x2000}), "_rROMB0");
        QCOMPARE(symbols.describe({0x4000, 1}), "_level");
        QCOMPARE(symbols.describe({0x0151}), "Café3+1");
        QCOMPARE(symbols.describe({0x000A}), "");
    }

    void stopping_stepping_and_looking_change_no_state() {
        for (unsigned seed = 0; seed < 12; ++seed) {
            const Model model = models[seed % models.size()].model;
            const Bytes rom = random_program(seed, model != Model::Dmg);
            const auto plain = playing(rom, model);
            run_frames(*plain, 16);
            const auto debugged = playing(rom, model, seed % 4 == 0 ? Engine::Reference : fastest_engine);
            QCOMPARE(hashes_after_meddling(*debugged, 16, seed), hashes(*plain));
        }
    }

    void nor_do_they_on_a_link() {
        unsigned seed = 0;
        for (const char* cartridge : {"exchange", "meddle", "blink"}) {
            for (const Model second : {Model::Dmg, Model::CgbE}) {
                const auto pair = [&] {
                    return linked(play_own(cartridge, unseen(Model::CgbE), mask_of(Button::A)),
                                  play_own(cartridge, unseen(second)));
                };
                const auto plain = pair();
                run_frames(*plain, 30);
                QVERIFY(plain->traffic() > 0);
                QCOMPARE(hashes_after_meddling(*pair(), 30, ++seed), hashes(*plain));
            }
        }
    }

    void stepping_back_returns_to_the_very_state_on_either_console() {
        const auto session = linked(play_own("meddle", unseen(Model::CgbE), mask_of(Button::A)),
                                    play_own("meddle", unseen(Model::CgbE)));
        Shell shell(*session);
        obey(shell, "frame 8");
        for (const char* console : {"console 1", "console 2"}) {
            obey(shell, console);
            obey(shell, "step");
            const QList<u64> before = hashes(*session);
            obey(shell, "step 700");
            QVERIFY(hashes(*session) != before);
            obey(shell, "reverse-step 700");
            QCOMPARE(hashes(*session), before);
        }
    }

    void four_consoles_on_the_adapter_are_stopped_and_stepped_back_without_a_trace() {
        const auto four = [] {
            return on_adapter(
                4, [](std::size_t index) { return play_own("meddle", unseen(Model::CgbE), 1 << index); });
        };
        const auto plain = four();
        run_frames(*plain, 20);
        QCOMPARE(hashes_after_meddling(*four(), 20, 1), hashes(*plain));

        Shell shell(*plain);
        obey(shell, "frame 2");
        for (const char* console : {"console 1", "console 3", "console 4"}) {
            obey(shell, console);
            obey(shell, "step");
            const u64 before = plain->state_hash();
            obey(shell, "step 3000");
            QVERIFY(plain->state_hash() != before);
            obey(shell, "reverse-step 3000");
            QCOMPARE(plain->state_hash(), before);
        }
    }

    void stepping_back_keeps_what_cheats_and_tilt_did_between_frames() {
        const auto session = playing(make_rom({.type = 0x22, .banks = 4}));
        Console& console = session->console(0);
        const ActiveCheats cheats(std::array{Cheat{"015A00C0", ""}});
        Shell shell(*session);
        const std::array<std::function<void()>, 2> meddlers{
            [&] { cheats.write_ram(console); },
            [&] {
                console.cartridge().mapper<Mbc7>()->set_tilt({full_tilt, 0});
            }};
        for (const auto& meddle : meddlers) {
            obey(shell, "frame 2");
            meddle();
            obey(shell, "step 10");
            const QList<u64> before = hashes(*session);
            obey(shell, "step 5");
            obey(shell, "reverse-step 5");
            QCOMPARE(hashes(*session), before);
        }
    }

    void a_debugger_that_comes_late_knows_the_last_instructions_and_changes_nothing() {
        for (const bool two : {false, true}) {
            const auto session = linked(play_own("exchange", unseen(Model::Dmg), mask_of(Button::A)),
                                        play_own("exchange", unseen(Model::Dmg)));
            if (!two) {
                session->detach(1);
            }
            RecentPast past;
            for (int frame = 1; frame <= 20; ++frame) {
                past.remember(*session);
                session->run_until(frame * dots_per_frame);
            }
            const QList<u64> before = hashes(*session);
            const std::string sent = session->console(0).serial_output();
            QCOMPARE(past.trail(*session, session->size() - 1).size(), Trail::most_steps);
            QCOMPARE(session->console(0).serial_output(), sent);
            QCOMPARE(hashes(*session), before);
        }
    }

    void the_link_log_has_what_the_other_console_sent() {
        const auto session = linked(play_own("exchange", unseen(Model::Dmg), mask_of(Button::A)),
                                    play_own("exchange", unseen(Model::Dmg)));
        Shell shell(*session);
        obey(shell, "frame 30");
        const auto& first = shell.debugger().target(0).knowledge.link.transfers();
        const auto& second = shell.debugger().target(1).knowledge.link.transfers();
        QVERIFY(first.size() > 4 && second.size() > 4);
        QVERIFY(first.back().own_clock != second.back().own_clock);
        QCOMPARE(first.back().sent, second.back().received);
        QCOMPARE(first.back().received, second.back().sent);
    }
};

QTEST_APPLESS_MAIN(DebuggerTest)
#include "debugger_test.moc"
