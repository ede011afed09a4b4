#include "ui/input/chord_filter.h"

#include <QTemporaryDir>
#include <QTest>

#include "ui/input/rebinder.h"
#include "ui/settings/settings.h"

using namespace dotwire;
using enum PadPart;
using Chords = std::vector<PadChord>;

class ChordFilterTest : public QObject {
    Q_OBJECT

    std::optional<QTemporaryDir> folder_;
    std::optional<Settings> settings_;
    ChordFilter filter_;
    ChordFilter::Clock::time_point now_;
    QStringList commands_;
    PadChord seen_by_game_ = 0;

    void bind(Action action, PadChord chord) {
        set_pad_chords(*settings_, entry_for(action), {chord});
        filter_.use(pad_shortcuts(*settings_, 0));
    }

    void hold(PadChord parts, int milliseconds) {
        PadState pad{};
        for (std::size_t part = 0; part < pad_part_count; ++part) {
            pad[part] = has_part(parts, part) ? 1 : 0;
        }
        for (int passed = 0; passed < milliseconds; passed += 10) {
            if (const std::optional<PadShortcut> due = filter_.update(pad, now_)) {
                commands_ << due->command->id;
            }
            seen_by_game_ |= held_parts(filter_.passed());
            now_ += std::chrono::milliseconds(10);
        }
    }

private slots:
    void init() {
        settings_.emplace(folder_.emplace().filePath("settings.ini"));
        filter_ = {};
        filter_.use(pad_shortcuts(*settings_, 0));
        commands_.clear();
        seen_by_game_ = 0;
    }
    void cleanup() { settings_.reset(); }

    void a_chord_that_is_pressed_together_never_reaches_the_game() {
        hold(chord_of(Start), 30);
        hold(chord_of(Back, Start), 500);
        hold(chord_of(Back), 200);
        hold(0, 100);
        QCOMPARE(commands_, {"menu"});
        QCOMPARE(seen_by_game_, 0);
    }

    void a_button_of_a_chord_works_alone_however_short_the_tap() {
        hold(chord_of(Start), 10);
        hold(0, 20);
        QCOMPARE(seen_by_game_, chord_of(Start));
        QCOMPARE(held_parts(filter_.passed()), 0);
        hold(chord_of(Back), 70);
        QCOMPARE(held_parts(filter_.passed()), chord_of(Back));
        QVERIFY(commands_.isEmpty() && !filter_.busy());
    }

    void other_buttons_and_all_directions_are_never_late() {
        bind(Action::SaveState, chord_of(Back, Up));
        hold(chord_of(A, Up), 10);
        QCOMPARE(seen_by_game_, chord_of(A, Up));
    }

    void one_button_may_stay_down_for_several_chords() {
        bind(Action::SaveState, chord_of(Back, RightShoulder));
        bind(Action::LoadState, chord_of(Back, LeftShoulder));
        for (const PadChord parts : {chord_of(Back), chord_of(Back, RightShoulder, Left), chord_of(Back),
                                     chord_of(Back, LeftShoulder)}) {
            hold(parts, 200);
        }
        QCOMPARE(commands_, QStringList({"save-state", "load-state"}));
        QCOMPARE(seen_by_game_, chord_of(Back, Left));
    }

    void a_games_own_chord_of_four_buttons_reaches_it() {
        hold(chord_of(Back, Start), 20);
        hold(chord_of(Back, Start, A, B), 200);
        QVERIFY(commands_.isEmpty());
        QCOMPARE(held_parts(filter_.passed()), chord_of(Back, Start, A, B));
    }

    void a_command_that_begins_a_longer_chord_waits_for_its_release() {
        bind(Action::Pause, chord_of(Guide, A));
        hold(chord_of(Guide), 300);
        hold(chord_of(Guide, A), 100);
        hold(0, 20);
        hold(chord_of(Guide), 300);
        QCOMPARE(commands_, {"pause"});
        hold(0, 20);
        QCOMPARE(commands_, QStringList({"pause", "menu"}));
        QCOMPARE(seen_by_game_, 0);
    }

    void a_button_that_is_a_control_stays_the_games() {
        settings_->set_bindings({{input_of(Guide), Control::A, 0}});
        filter_.use(pad_shortcuts(*settings_, 0));
        hold(chord_of(Guide), 100);
        QVERIFY(commands_.isEmpty() && seen_by_game_ == chord_of(Guide));
    }

    void a_chord_is_bound_by_pressing_it_and_holds_after_a_restart() {
        const ActionEntry& save = entry_for(Action::SaveState);
        Rebinder rebinder(*settings_);
        rebinder.listen({.action = &save});
        rebinder.take(input_of(Start));
        rebinder.take(input_of(Back));
        rebinder.finish_chord();
        QVERIFY(rebinder.has_clash() && rebinder.prompt().startsWith("Back + Start is already in use"));
        rebinder.swap();

        const Settings restarted(folder_->filePath("settings.ini"));
        QCOMPARE(pad_chords(restarted, save), Chords{chord_of(Back, Start)});
        QCOMPARE(pad_chords(restarted, entry_for(Action::ShowMenu)), Chords{chord_of(Guide)});
        QCOMPARE(restarted.shortcut(save), QKeySequence(Qt::Key_F2));
        QCOMPARE(restarted.trouble(), "");
    }

    void a_command_takes_a_button_from_the_game_only_when_told_to() {
        Rebinder rebinder(*settings_);
        rebinder.listen({.action = &entry_for(Action::Pause)});
        rebinder.take(input_of(Y));
        rebinder.finish_chord();
        QVERIFY(rebinder.has_clash());
        QCOMPARE(std::ranges::count(settings_->bindings(), input_of(Y), &Binding::input), player_count);
        rebinder.swap();
        QCOMPARE(std::ranges::count(settings_->bindings(), input_of(Y), &Binding::input), 0);
    }

    void a_stored_chord_that_makes_no_sense_is_named_and_has_its_default() {
        QFile file(folder_->filePath("edited.ini"));
        QVERIFY(file.open(QIODevice::WriteOnly));
        file.write("[pad-shortcuts]\nmenu=back+nonsense\npause=X+y, Left-Stick\n");
        file.close();
        const Settings edited(file.fileName());
        QVERIFY(!edited.trouble().isEmpty());
        QCOMPARE(pad_chords(edited, entry_for(Action::ShowMenu)).size(), 2);
        QCOMPARE(pad_chords(edited, entry_for(Action::Pause)), Chords({chord_of(X, Y), chord_of(LeftStick)}));
    }
};

QTEST_GUILESS_MAIN(ChordFilterTest)
#include "chord_filter_test.moc"
