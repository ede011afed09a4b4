#include "devices/picture_pair.h"

#include <QTest>

using namespace dotwire;

class PicturePairTest : public QObject {
    Q_OBJECT

private slots:
    void shrinking_loses_nothing_data() {
        QTest::addColumn<bool>("plain");
        QTest::newRow("one colour on show") << true;
        QTest::newRow("a picture on show") << false;
    }
    void shrinking_loses_nothing() {
        QFETCH(bool, plain);
        PicturePair pair;
        pair.fill_shown(7);
        pair.whole_shown()[100][3] = plain ? 7 : 8;
        pair.drawing() = pair.shown();
        for (const int line : {0, 1, 143}) {
            pair.drawing_line(line)[159] = 9;
        }
        const Picture shown = pair.shown();
        const Picture drawing = pair.drawing();

        pair.shrink();
        QVERIFY(!pair.whole());
        QVERIFY(pair.shown() == shown);
        pair.shrink();
        pair.flip();
        QVERIFY(pair.shown() == drawing && pair.drawing() == shown);
    }

    void lines_after_the_last_are_given_up() {
        PicturePair pair;
        pair.drawing_line(50)[0] = pair.drawing_line(51)[0] = 1;
        pair.shrink(50);
        pair.expand();
        QVERIFY(pair.drawing()[50][0] == 1 && pair.drawing()[51][0] == 0);
    }

    void a_first_line_that_is_begun_while_it_has_shrunk_is_kept() {
        PicturePair pair;
        pair.shrink();
        pair.drawing_line(0)[5] = 1;
        pair.fill_shown(2);
        QVERIFY(!pair.whole());
        pair.expand();
        QCOMPARE(pair.drawing()[0][5], 1);
        QCOMPARE(pair.shown()[143][159], 2);
    }
};

QTEST_APPLESS_MAIN(PicturePairTest)
#include "picture_pair_test.moc"
