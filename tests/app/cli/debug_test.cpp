#include <QRegularExpression>
#include <QTest>

#include "tests/support/cli.h"
#include "tests/support/listing.h"
#include "tests/support/paths.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr const char* counter =
    "Main: | ld sp,$DFFF | xor a | ld [wByte],a | Loop: | call Outer | After: | jr Loop |"
    "Outer: | call Count | ret | Count: | ld a,[wByte] | inc a | Store: | ld [wByte],a | ret";

}  // namespace

class DebugTest : public QObject {
    Q_OBJECT

    std::optional<Scratch> folder_;

    void build(std::string_view listing, bool color = false) {
        auto [rom, symbols] = assemble_listing(listing);
        if (color) {
            // The header's flag, and the checksum over it.
            rom[0x143] ^= 0x80;
            rom[0x14D] ^= 0x80;
        }
        folder_->write("game.gb", rom);
        folder_->write("game.sym", symbols);
    }

    // Commands are parted by "|" with spaces round it.
    CliResult debug(QString commands, const QString& arguments = "game.gb") {
        return run_cli(*folder_, "debug " + arguments, commands.replace(" | ", "\n").toUtf8());
    }

    // The statements of a listing that send this message.
    static std::string message(std::string_view text) {
        std::string bytes = "ld d,d | db $18," + std::to_string(text.size() + 4) + ",$64,$64,0,0";
        for (const char letter : text) {
            bytes += "," + std::to_string(letter);
        }
        return bytes + " | ";
    }

    // The values that `print` gave, and any complaint.
    QString printed(const QString& commands, const QString& arguments = "game.gb") {
        const CliResult result = debug(commands, arguments);
        QStringList values;
        for (const auto& match : QRegularExpression(R"(\n(\$\w{4}) \(-?\d+\))").globalMatch(result.output)) {
            values << match.captured(1);
        }
        return values.join(' ') + result.messages;
    }

    QString text_in(const char* name) {
        return QString::fromStdString(std::string(text_of(folder_->read(name))));
    }

private slots:
    void init() {
        folder_.emplace();
        build(counter);
    }

    void it_starts_stopped_and_prints_values() {
        const CliResult result = debug("print pc | P Main | registers | quit | print 1");
        QCOMPARE(result.status, 0);
        QCOMPARE(result.output,
                 "$0100: nop\n$0100 (256)\n$0150 (336)\nPC=0100 AF=01B0 BC=0013 DE=00D8 HL=014D SP=FFFE Z-HC "
                 "IME=0\n");
        QCOMPARE(folder_->listing(), "game.gb game.sym");
    }

    void step_next_finish_and_frame_go_as_far_as_they_say() {
        QCOMPARE(printed("step 5 | p pc-Loop | next | p pc-After | s 3 | p pc-Count | finish | p pc-Outer"),
                 "$0000 $0000 $0000 $0003");
        const QString hash =
            run_cli(*folder_, "run game.gb --frames 3 --json").json()["state_hash"].toString();
        VERIFY_SAYS(debug("s 9 | frame | frame 2 | hash").output, "frames 3, state_hash " + hash);
    }

    void breakpoints_have_conditions_and_can_be_deleted() {
        QCOMPARE(printed("break Store if a == 5 | c | p a | delete 1 | b After | c | c | p [wByte]"),
                 "$0005 $0006");
        QCOMPARE(printed("c | p pc", "game.gb --break 150"), "$0150");
    }

    void a_breakpoint_in_a_bank_waits_for_that_bank() {
        build("ld c,0 | Loop: | inc c | ld a,c | ld [$2000],a | call $415C | jr Loop | ret");
        QCOMPARE(printed("break 03:415C | continue | p c | p bank(pc)"), "$0003 $0003");
    }

    void breakpoints_are_kept_by_name_and_follow_a_rebuild() {
        debug("break Store if a == 2 | break Outer if 0", "game.gb --breakpoints kept");
        build("nop | xor a | Store: | inc a | jr Store");
        const CliResult result = debug("c | break Store if 0", "game.gb --breakpoints kept");
        VERIFY_SAYS(result.output, "Breakpoint 1\n$0152 <Store>");
        VERIFY_SAYS(result.messages, "\"break Outer if 0\" is kept, but not set");
        QCOMPARE(text_in("kept"), "break Store if a == 2\nbreak Outer if 0\nbreak Store if 0\n");
    }

    void what_was_typed_in_the_file_of_breakpoints_stays() {
        folder_->write("typed", "# Mine\nBREAK Store ; why\n\nbreak After\nbreak Gone\n");
        debug("delete 2 | watch wByte", "game.gb --breakpoints typed");
        QCOMPARE(text_in("typed"), "# Mine\nBREAK Store ; why\n\nbreak Gone\nwatch write wByte\n");
        debug("delete", "game.gb --breakpoints typed");
        QCOMPARE(text_in("typed"), "# Mine\n\n");
    }

    void a_bad_line_among_breakpoints_is_named_and_outlasts_them() {
        folder_->write("typed", "brake After\r\nbreak Store # why\r\n");
        const CliResult result = debug("c | delete", "game.gb --breakpoints typed");
        VERIFY_SAYS(result.messages, "typed, line 1: \"brake After\"");
        VERIFY_SAYS(result.output, "Breakpoint 1");
        QCOMPARE(text_in("typed"), "brake After\n");
    }

    void watchpoints_take_a_kind_a_range_and_a_value() {
        VERIFY_SAYS(debug("watch wByte == 3 | c").output,
                    "\"ld [wByte], a\" at $0164 <Store> wrote $03 to $C000 <wByte>, which held $02");
        QCOMPARE(printed("watch read $BFF0..$C00F | c | p pc-Count"), "$0003");
        QCOMPARE(printed("watch read $0150..$0170 | frame | p [wByte] > 9"), "$0001");
    }

    void a_range_in_another_form_is_refused_and_the_form_is_given() {
        for (const char* range : {"$C000:16", "$C000-$C010", "$C000 $C010", "$C000 = 5"}) {
            const CliResult result = debug(QString("watch %1 | watch").arg(range));
            VERIFY_SAYS(result.messages, "FIRST..LAST == VALUE");
            VERIFY_SAYS(result.output, "No breakpoints or watchpoints");
        }
        VERIFY_SAYS(debug("x FF80:2").messages, "$0002 has no bank FF80");
        QCOMPARE(printed("p 01:0150"), "$0150");
    }

    void watchpoints_see_what_dma_copies_both_ways_in_time() {
        build("ld a,$5A | ld [$C005],a | ld a,$C0 | ldh [$46],a | Wait: | jr Wait", true);
        VERIFY_SAYS(debug("watch $FE05 | frame").output, "Watchpoint 1: OAM DMA wrote $5A to $FE05");
        VERIFY_SAYS(debug("frame | watch read $C005 | rc").output, "OAM DMA read $5A from $C005");

        build(
            "xor a | ldh [$40],a | ldh [$52],a | ldh [$54],a | ld a,$5A | ld [$C005],a | ld a,$C0 |"
            "ldh [$51],a | ld a,$90 | ldh [$53],a | xor a | Start: | ldh [$55],a | Wait: | jr Wait",
            true);
        VERIFY_SAYS(debug("watch $9005 | frame").output, "VRAM DMA wrote $5A to $00:9005");
        QCOMPARE(printed("watch $9005 | frame | p pc-Wait | frame | rc | p pc-Start"), "$0000 $0000");
    }

    void backtrace_and_history_show_the_way_here() {
        const QString output = debug("b Store | c | backtrace | history 2").output;
        VERIFY_SAYS(output,
                    "#0  $0164 <Store>\n#1  $015C <Outer> called $0160 <Count>\n#2  $0157 <Loop> called "
                    "$015C <Outer>\n"
                    "$0160    ld a, [wByte] ");
        VERIFY_SAYS(output, "inc a                  AF=0080 BC=0013 DE=00D8 HL=014D SP=DFFB Z---  Count+3\n");
        build("ld a,1 | ldh [$FF],a | ei | Wait: | halt | jr Wait");
        VERIFY_SAYS(debug("b $40 | c | c | bt").output, "<Wait+1> interrupted by $0040");
    }

    void memory_and_code_are_shown() {
        VERIFY_SAYS(debug("disassemble Outer 2").output,
                    "Outer:\n   $015C     CD 60 01  call Count\n   $015F ");
        VERIFY_SAYS(debug("meminspect $134 4").output, "$0134  54 45 53 54 ");
        VERIFY_SAYS(debug("meminspect rom 3").output, "00 03 00  ................\n");
        VERIFY_SAYS(debug("hardware lcdc").output,
                    "$FF40 LCDC  $91  LCD on, window-map 9800, window off, tiles 8000");
        VERIFY_SAYS(debug("recompile", "game.gb --engine reference").output, "has no compiled code");
        if (run_cli(*folder_, "run game.gb --frames 0 --engine jit").messages.isEmpty()) {
            const QString translation = debug("recompile Count").output;
            VERIFY_SAYS(translation, "A block of 13 machine cycles:\nCount:\n");
            VERIFY_SAYS(translation, "bytes of host code:\n   +0000 ");
            VERIFY_SAYS(translation, "  jmp ");
        }
        VERIFY_SAYS(debug("help | help w").output, "watch read $C000..$C0FF");
    }

    void registers_and_memory_can_be_set() {
        QCOMPARE(
            printed("set HL = $1234 | set l 5 | p hl | set cf=0 | p f | set {wByte} = hl | p [wByte+1] | "
                    "set [$2000] = 2 | p [$7FFE] | set [02:A000] = 7 | p [02:A000] | p [01:A000]"),
            "$1205 $00A0 $0012 $0002 $0007 $00FF");
    }

    void a_patch_changes_what_runs_until_it_is_undone() {
        const Bytes file = folder_->read("game.gb");
        QCOMPARE(printed("b After | c | patch Count+3 dec a | c | c | p [wByte] | undo | c | p [wByte] | "
                         "patch 02:4000 1, $2 | p {02:4000} | p {$4000}"),
                 "$00FF $0000 $0201 $D9D9");
        QCOMPARE(folder_->read("game.gb"), file);
    }

    void call_and_exec_come_back() {
        QCOMPARE(
            printed(
                "s 5 | call Outer | call Count | p [wByte] | p pc-Loop | p sp | exec ld bc, $1234 | p bc | "
                "p pc-Loop | exec jr Outer | p pc-Outer"),
            "$0002 $0000 $DFFF $1234 $0000 $0000");
    }

    void find_narrows_to_the_byte_that_counts() {
        const QString output = debug(
                                   "b After | c | find any | c | find changed | c | find +1 | find == 3 | "
                                   "find \"TEST\" | find up")
                                   .output;
        VERIFY_SAYS(output, "1 match in RAM\n  $C000 <wByte> = $03\n1 match in RAM\n");
        VERIFY_SAYS(output, "1 match in ROM\n  $0134 = $54\n0 matches in RAM\n");
    }

    void it_goes_backwards() {
        QCOMPARE(printed("s 8 | rs | p pc-Count | reverse-step 2 | p pc-Loop | rs 99 | p pc"),
                 "$0000 $0000 $0100");
        QCOMPARE(
            printed("frame 40 | b Store if a == 7 | rc | p [wByte] | delete | watch wByte | rc | p [wByte] | "
                    "delete | reverse-continue | p pc"),
            "$0006 $0005 $0100");
    }

    void the_example_of_the_manual_finds_its_bug() {
        const QString output =
            debug("frame 90 | watch game+8 | reverse-continue | print [game+8] | backtrace",
                  build_path("cartridges/overrun.gb").c_str())
                .output;
        VERIFY_SAYS(output, "wrote $00 to");
        VERIFY_SAYS(output, "$0003 (3)\n#0");
        VERIFY_SAYS(output, "<_clear_enemies+");
    }

    void any_console_of_a_link_can_be_stopped() {
        QCOMPARE(printed("console 2 | b Store if a == 9 | console 1 | c | p a | p pc-Store | s | p pc-Store",
                         "game.gb --link game.gb"),
                 "$0009 $0000 $0003");
        QCOMPARE(printed("console 4 | b Store if a == 9 | console 1 | c | p a | p pc-Store",
                         "game.gb --link game.gb --link game.gb --link game.gb --model4 cgb"),
                 "$0009 $0000");
    }

    void the_program_can_stop_and_speak_to_the_debugger() {
        build("ld a,7 | ld d,d | jr Next | db $64,$64,0,0,65,61,37,97,37,27 | Next: | ld b,b | db $DD");
        VERIFY_SAYS(debug("c | c | c").output,
                    "Message: A=$07\\x1B\nBreakpoint in the program: ld b, b\n$015F <Next>: ld b, b\n"
                    "Illegal opcode $DD, which will lock the CPU\n$0160 <Next+1>: db $DD\nAn illegal opcode "
                    "has locked");
        QCOMPARE(printed("option ld-b-b ignore | c | p pc"), "$0160");
    }

    void messages_have_the_names_and_forms_of_gbdk() {
        build("ld hl,wByte | ld [hl],$42 | ld a,2 | ld [$2000],a | scf |" +
              message("%(HL)% %(1+2)*2% %ROMBANK% %CY%") + message("go%ZEROCLKS%") + "nop | nop |" +
              message("%-8+LASTCLKS%") + message("%ALLREGS%") + "Wait: | ldh a,[$44] | cp 9 | jr nz,Wait |" +
              message("%SCANLINE%") + "ld b,b");
        const QString output = debug("c").output;
        VERIFY_SAYS(output, "Message: $42 $06 $02 $01\nMessage: go\nMessage: $04\nMessage: PC=");
        VERIFY_SAYS(output, "Message: $09\n");
    }

    void a_message_may_be_a_format_with_arguments() {
        build("ld hl,$C000 | ld de,$C100 | ld d,d | db $18,4,$64,$64,0,2 | ld b,b");
        VERIFY_SAYS(debug("patch $C000 \"%d %u %hd %hx %c %s %04x 5%%\" 0 | patch $C200 \"ok\" 0 | "
                          "patch $C100 -2 -1 -2 -1 -3 $AB 65 0 0 $C2 $1F 0 | c")
                        .output,
                    "Message: -2 65534 -3 ab A ok 001f 5%\n");
    }

    void code_that_runs_into_oam_dma_is_shown_as_it_ran() {
        build(
            "ld hl,$C000 | Fill: | ld [hl],$DD | inc l | jr nz,Fill | ld a,$C0 | ldh [$46],a | nop | inc b | "
            "inc b");
        const QString output = debug("c | history 1").output;
        VERIFY_SAYS(output, "locked the CPU. It came from OAM DMA");
        VERIFY_SAYS(output, QRegularExpression(R"(db \$DD .*\(read from OAM DMA\)\n$)"));
    }

    void an_endless_rst_is_a_crash_with_the_call_that_caused_it() {
        build("ld sp,$E000 | Main: | call Empty | Empty: | rst $38");
        Bytes rom = folder_->read("game.gb");
        rom[0x38] = 0xFF;
        folder_->write("game.gb", rom);
        const QString calls =
            "#0  $0038\n#1  $0156 <Empty> called $0038\n#2  $0153 <Main> called $0156 <Empty>\n";
        VERIFY_SAYS(debug("c | bt").output,
                    "Crash: an endless rst $38. backtrace shows the way here\n$0038: rst $38\n" + calls);
        VERIFY_SAYS(debug("c | c | bt").output, "caught in an endless rst $38\n$0038: rst $38\n" + calls);
        const CliResult result = run_cli(*folder_, "run game.gb --frames 2 --crash-report crash --expect 1");
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(text_in("crash"), calls);
    }

    void memory_that_is_not_there_to_be_used_is_told() {
        build("ld [$A000],a | ld [$E000],a | ld a,[$FEA0] | ld a,$0A | ld [$0000],a | ld a,[$A000] | ld b,b");
        const QString output = debug("c").output;
        for (const char* warning : {"disabled or absent", "echo of work RAM", "FEA0 to FEFF"}) {
            QCOMPARE(output.count(warning), 1);
        }
    }

    void on_request_a_stop_says_the_line_the_dot_and_the_cycles_since_the_last() {
        build(
            "xor a | ldh [$40],a | ld a,$80 | On: | ldh [$40],a | ld b,60 | Wait: | dec b | jr nz,Wait | "
            "End: | jr End");
        const QString output = debug("option timing tell | b On | b End | c | s | c").output;
        VERIFY_SAYS(output, "[LCD off, +11 cycles]");
        const QRegularExpressionMatch match =
            QRegularExpression(
                R"(\[line 0, dot (\d+), \+3 cycles\]\n.*\n.*\[line 2, dot (\d+), \+241 cycles\])")
                .match(output);
        QVERIFY2(match.hasMatch(), qPrintable(output));
        QCOMPARE(match.captured(2).toInt() - match.captured(1).toInt(), 241 * 4 - 2 * 456);
    }

    void what_hardware_would_not_forgive_is_told_once() {
        build(
            "ld a,[wByte] | ld hl,$8000 | Fill: | ld [hl],$55 | ld b,[hl] | inc l | jr nz,Fill | xor a | "
            "ldh [$40],a | End: | jr End");
        const QString output = debug("frame 2").output;
        for (const char* warning :
             {"never written", "read video memory while", "wrote to video memory", "LCD off"}) {
            QCOMPARE(output.count(warning), 1);
        }
        QCOMPARE(printed("option warnings stop | c | p pc"), "$0153");
        build(
            "Wait: | ldh a,[$44] | cp 144 | jr nz,Wait | xor a | ldh [$40],a | ld [$8000],a | ld [wByte],a | "
            "ld a,[wByte] | End: | jr End");
        QVERIFY(!debug("frame 2").output.contains("Warning"));
    }

    void a_mistake_is_placed_and_explained_and_the_session_goes_on() {
        folder_->write("game.sym", "00:0150 Main\n0:zz Bad\n");
        const CliResult result = debug("\uFEFFstpe\r\n\r\nbreak Mian | re | print | delete 4 | print Main");
        for (const char* part :
             {"game.sym, line 2", "line 1: unknown command", "line 3: break: \"Mian\" is not",
              "line 4: \"re\" could be", "line 5: usage: print", "line 6: delete: no breakpoint"}) {
            VERIFY_SAYS(result.messages, part);
        }
        VERIFY_SAYS(result.output, "$0150 (336)");
    }

    void a_trace_has_a_line_for_each_instruction() {
        build("ldh a,[$44] | ld b,b");
        run_cli(*folder_, "run game.gb --frames 1 --until ld-b-b --trace a");
        run_cli(*folder_, "run game.gb --frames 1 --until ld-b-b --trace b --hold-ly");
        QVERIFY(text_in("a").startsWith(
            "A:01 F:B0 B:00 C:13 D:00 E:D8 H:01 L:4D SP:FFFE PC:0100 PCMEM:00,C3,50,01\n"));
        QCOMPARE(text_in("a").count('\n'), 4);
        const CliResult result = run_cli(*folder_, "trace-diff a b");
        QCOMPARE(result.status, 1);
        VERIFY_SAYS(result.output, "line 4: A:00 against A:90");

        folder_->write("c", "\xEF\xBB\xBF" + text_in("a").toLower().replace("\n", "\r\n\r\n").toStdString());
        QCOMPARE(run_cli(*folder_, "trace-diff a c").status, 0);
        folder_->write("d", text_in("a").section('\n', 0, 1).toStdString());
        VERIFY_SAYS(run_cli(*folder_, "trace-diff a d").output, "line 3: d has ended");
        VERIFY_SAYS(run_cli(*folder_, "trace-diff a game.gb").messages, "game.gb is not a trace");
    }

    void a_crash_report_has_the_history_and_a_state_that_loads() {
        run_cli(*folder_, "run game.gb --frames 1 --crash-report crash");
        QCOMPARE(folder_->listing(), "game.gb game.sym");
        build("call Wrong | Wrong: | ld a,$42 | db $FD");
        const QJsonObject run =
            run_cli(*folder_, "run game.gb --frames 2 --crash-report crash --json").json();
        const QString report = text_in("crash");
        VERIFY_SAYS(report, "illegal opcode $FD at $0155 <Wrong+2>");
        VERIFY_SAYS(report, "ld a, $42");
        const QString encoded =
            report.split('\n').filter(QRegularExpression("^state: ")).join("").remove("state: ");
        folder_->write("state", QByteArray::fromBase64(encoded.toLatin1()).toStdString());
        VERIFY_SAYS(debug("hash | crash-report again", "game.gb --load-state state").output,
                    run["state_hash"].toString());
        VERIFY_SAYS(text_in("again"), "AF=42");
    }
};

QTEST_APPLESS_MAIN(DebugTest)
#include "debug_test.moc"
