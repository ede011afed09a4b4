#include "core/formats/input_script.h"

#include <QStringEncoder>
#include <QTest>

#include "tests/support/scratch.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr std::string_view tidy = "120 start\n126 -\n300 right+a\n";

InputScript parsed(std::string_view text) {
    return InputScript::parse(bytes_of(text), "keys.txt");
}

QString complaint(std::string_view text) {
    return error_of([&] { parsed(text); });
}

}  // namespace

class InputScriptTest : public QObject {
    Q_OBJECT

private slots:
    void buttons_are_held_from_their_frame_on() {
        const InputScript script = parsed(tidy);
        QCOMPARE(script.held_at(119), 0);
        QCOMPARE(script.held_at(120), mask_of(Button::Start));
        QCOMPARE(script.held_at(126), 0);
        QCOMPARE(script.held_at(9999), mask_of(Button::A) | mask_of(Button::Right));
    }

    void commas_part_the_buttons_of_up_to_four_pads() {
        const InputScript script = parsed("1 a,b\n2 -, -, up+a, start\n3 a");
        QCOMPARE(script.input_at(1).other_pads, (OtherPads{mask_of(Button::B), 0, 0}));
        QCOMPARE(script.text(), "1 a, b, -, -\n2 -, -, up+a, start\n3 a\n");
        VERIFY_SAYS(complaint("1 a, a, a, a, b"), "\"a, b\" is not a button");
    }

    void a_file_reads_the_same_however_it_was_typed() {
        QCOMPARE(
            parsed("# go\r\n\r\n  120\tSTART # menu\r126 \u2013;rest\n; on\n300\u00A0A + Right\x1A").text(),
            tidy);
    }

    void a_file_reads_the_same_however_it_was_encoded() {
        using Converter = QStringConverter;
        const QString text = QString("# é 😀\n") + tidy.data();
        for (const auto encoding : {Converter::Utf8, Converter::Utf16LE, Converter::Utf16BE,
                                    Converter::Utf32LE, Converter::Utf32BE}) {
            const QByteArray bytes = QStringEncoder(encoding, Converter::Flag::WriteBom)(text);
            QCOMPARE(parsed(bytes.toStdString()).text(), tidy);
        }
        for (const auto encoding : {Converter::Latin1, Converter::Utf16LE, Converter::Utf16BE,
                                    Converter::Utf32LE, Converter::Utf32BE}) {
            const QByteArray bytes = QStringEncoder(encoding)(text);
            QCOMPARE(parsed(bytes.toStdString()).text(), tidy);
        }
    }

    void an_error_names_the_line_and_the_cause() {
        VERIFY_SAYS(complaint("1 a\r\n\r\n2 jump"), "keys.txt, line 3: \"jump\" is not a button");
        VERIFY_SAYS(complaint("1 a+"), "is not a button");
        VERIFY_SAYS(complaint("1 a b"), "\"a b\" is not a button");
        VERIFY_SAYS(complaint("-1 a"), "\"-1\" is not a frame number");
        VERIFY_SAYS(complaint("99999999999999999999 a"), "is not a frame number");
        VERIFY_SAYS(complaint("7"), "frame 7 has no buttons");
        VERIFY_SAYS(complaint("9 -\n5 b"), "line 2: frame 5 comes after frame 9");
    }

    void a_recording_keeps_only_changes_and_forgets_what_was_rewound() {
        InputScript script;
        for (const auto& [frame, held, other_pads] :
             {InputScript::Change{0, 0}, {1, 0x10}, {2, 0x10}, {5, 0}, {9, 0x20}, {4, 0x80}}) {
            script.record(frame, held, other_pads);
        }
        QCOMPARE(script.text(), "1 a\n4 start\n");
    }
};

QTEST_APPLESS_MAIN(InputScriptTest)
#include "input_script_test.moc"
