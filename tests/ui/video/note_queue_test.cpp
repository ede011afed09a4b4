#include "ui/video/note_queue.h"

#include <QTest>

using namespace dotwire;
using namespace std::chrono_literals;

class NoteQueueTest : public QObject {
    Q_OBJECT

    NoteQueue notes_;
    NoteQueue::Time now_;
    int lines_ = 0;
    NoteQueue::Fits fits_ = [this](const QString& text) { return text.count('\n') < lines_; };

    QStringList after(std::chrono::milliseconds wait, const QString& text) {
        notes_.add(text, now_ += wait, fits_);
        return notes_.showing(fits_);
    }

private slots:
    void init() {
        notes_ = {};
        lines_ = 9;
    }

    void a_note_replaces_its_kin_and_leaves_others() {
        after(0ms, "The save is read-only");
        after(300ms, "State 1 saved");
        QCOMPARE(after(300ms, "State 2 is empty"),
                 QStringList({"The save is read-only", "State 2 is empty"}));
    }

    void a_note_that_has_been_read_is_not_prolonged() {
        after(0ms, "One");
        QCOMPARE(after(3s, "Two"), QStringList("Two"));
    }

    void no_more_than_two_show_and_one_in_a_small_window() {
        after(0ms, "One");
        after(300ms, "Two");
        QCOMPARE(after(300ms, "Three"), QStringList({"Two", "Three"}));
        lines_ = 1;
        QCOMPARE(after(300ms, "Four"), QStringList("Four"));
    }

    void notes_that_come_together_take_turns() {
        lines_ = 1;
        after(0ms, "game2.gb has a wrong checksum");
        QCOMPARE(after(1ms, "game2.ips is applied"), QStringList("game2.gb has a wrong checksum"));
        notes_.remove_showing(fits_);
        QCOMPARE(notes_.showing(fits_), QStringList("game2.ips is applied"));
    }
};

QTEST_APPLESS_MAIN(NoteQueueTest)
#include "note_queue_test.moc"
