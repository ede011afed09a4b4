#include <QFile>

#include "core/platform/file_io.h"
#include "tests/support/app/gui/real_program.h"
#include "tests/support/listing.h"

using namespace dotwire;
using namespace dotwire::test;

class DebuggingTest : public QObject {
    Q_OBJECT

    std::optional<RealProgram> program_;
    const Desktop* desktop_ = nullptr;

    QString build(std::string_view listing) {
        const auto [rom, symbols] = assemble_listing(listing);
        replace_file(program_->file("game.sym").toStdString(), bytes_of(symbols));
        replace_file(program_->file("game.gb").toStdString(), rom);
        return program_->file("game.gb");
    }

    // The debugger's title says where it is.
    void await(const QString& title) { desktop_->focus(desktop_->window(title)); }

    void command(const QString& line) {
        desktop_->type(line);
        desktop_->tap("Return");
    }

    QString text_in(const QString& name) const {
        QFile file(program_->file(name));
        return file.open(QFile::ReadOnly) ? file.readAll() : QString();
    }

private slots:
    void init() { desktop_ = &program_.emplace().desktop; }
    void cleanup() { program_.reset(); }

    void f12_stops_a_game_and_it_plays_on_afterwards() {
        program_->start({program_->file("panel.gb")});
        const WindowId game = program_->playing("panel.gb");
        desktop_->tap("F12");
        await("Stopped at");
        desktop_->tap("F5");
        await("Running - Debugger");
        desktop_->tap("F12");
        await("Stopped at");
        command("quit");
        EVENTUALLY(desktop_->windows("Debugger").empty());
        const int frames = desktop_->panel(game).frames;
        EVENTUALLY(desktop_->panel(game).frames > frames + 10);
    }

    void closing_the_debugger_at_a_breakpoint_lets_the_game_play_on() {
        program_->start({program_->file("panel.gb")});
        const WindowId game = program_->playing("panel.gb");
        desktop_->tap("F12");
        await("Stopped at");
        command("break $0040");
        desktop_->tap("F5");
        await("Stopped at $0040");
        desktop_->tap("ctrl+w");
        EVENTUALLY(desktop_->windows("Debugger").empty());
        const int frames = desktop_->panel(game).frames;
        EVENTUALLY(desktop_->panel(game).frames > frames + 30);
    }

    void it_steps_both_ways_and_breakpoints_follow_a_rebuild() {
        program_->start({build("nop | Mark: | jr Mark"), "--debug", "--break", "Mark"});
        await("Stopped at $0100");
        desktop_->tap("F11");
        await("Stopped at $0101");
        desktop_->tap("F5");
        await("Stopped at $0151");
        desktop_->tap("F9");
        await("Stopped at $0150");
        QCOMPARE(text_in("game.breakpoints"), "break Mark\n");
        build("nop | nop | nop | Mark: | jr Mark");
        await("Stopped at $0153");
    }

    void a_crash_offers_the_debugger_with_the_way_there() {
        program_->start({build("ld a,$42 | db $FD")});
        await("has crashed");
        desktop_->tap("alt+d");
        await("Stopped at $0153");
        command("crash-report " + program_->file("report"));
        EVENTUALLY(text_in("report").contains("ld a, $42"));
    }
};

QTEST_GUILESS_MAIN(DebuggingTest)
#include "debugging_test.moc"
