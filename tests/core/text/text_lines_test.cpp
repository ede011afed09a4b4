#include "core/text/text_lines.h"

#include <QStringEncoder>
#include <QTest>

#include "core/text/bytes.h"
#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

QStringList contents(const std::string& bytes, Comments rule = Comments::Anywhere) {
    QStringList all;
    for (TextLines lines(bytes_of(bytes), rule); lines.next();) {
        all.append(QString::fromStdString(std::string(lines.content())));
    }
    return all;
}

}  // namespace

class TextLinesTest : public QObject {
    Q_OBJECT

private slots:
    void every_encoding_reads_the_same_with_or_without_a_mark() {
        using Converter = QStringConverter;
        for (const QString start : {"", "\u3000", "# ふたりであそぶときのせっていをここにかきます"}) {
            for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE,
                                        Converter::Utf32LE, Converter::Utf32BE}) {
                for (const auto mark : {Converter::Flag::Default, Converter::Flag::WriteBom}) {
                    const QString text = start + "\r\none é\rtwo 😀\nthree";
                    const QByteArray bytes = QStringEncoder(encoding, mark)(text);
                    QCOMPARE(contents(bytes.toStdString()), QStringList({"", "one é", "two 😀", "three"}));
                }
            }
        }
    }

    void stray_zeros_do_not_change_the_encoding() {
        using namespace std::string_literals;
        QCOMPARE(contents("one\ntwo\nsix\n\0\0\0"s).first(3), QStringList({"one", "two", "six"}));
    }

    void a_comment_leaves_room_for_the_signs_that_a_format_needs() {
        const std::string text = "a#b;c\na #b\na # b\na \"; # \" ;b\n5\" ; b";
        QCOMPARE(contents(text), QStringList({"a", "a", "a", "a \"; # \"", "5\""}));
        QCOMPARE(contents(text, Comments::AfterNames), QStringList({"a#b", "a", "a", "a \"; # \"", "5\""}));
        QCOMPARE(contents(text, Comments::AfterFreeText),
                 QStringList({"a#b;c", "a #b", "a", "a \"; # \"", "5\""}));
    }

    void a_line_is_also_given_as_it_was_written() {
        TextLines lines(bytes_of("\uFEFF a\u3000b # c\r\n"));
        QVERIFY(lines.next());
        QCOMPARE(lines.as_written(), " a\u3000b # c");
        QCOMPARE(lines.content(), "a b");
        QVERIFY(!lines.next());
    }

    void only_the_first_bad_lines_are_named() {
        BadLines bad_lines("a.txt");
        for (std::size_t number = 1; number <= 1000; ++number) {
            bad_lines.add({"test", "%1:%2 %3"}, number, "x");
        }
        Notes notes;
        bad_lines.add_to(notes);
        QCOMPARE(notes.size(), 11U);
        QCOMPARE(notes[9].english(), "a.txt:10 x");
        VERIFY_SAYS(joined(notes), "a.txt has 990 more");
    }
};

QTEST_APPLESS_MAIN(TextLinesTest)
#include "text_lines_test.moc"
