#include "core/text/message.h"

#include <QTest>

using namespace dotwire;

class MessageTest : public QObject {
    Q_OBJECT

private slots:
    void a_translation_may_put_the_arguments_in_another_order() {
        const Message message({"test", "%1 has %2 bytes"}, std::filesystem::path("50%2.gb"), 7);
        QCOMPARE(message.english(), "50%2.gb has 7 bytes");
        QCOMPARE(message.fill("%2 in %1, 100%"), "7 in 50%2.gb, 100%");
    }

    void arguments_are_plain_text_on_one_line() {
        QCOMPARE(Message({"test", "%1"}, "é界😀\n\x1B[0m\xC2\x9B\xFF\xE7").english(),
                 "é界😀\\x0A\\x1B[0m\\xC2\\x9B\\xFF\\xE7");
    }
};

QTEST_APPLESS_MAIN(MessageTest)
#include "message_test.moc"
