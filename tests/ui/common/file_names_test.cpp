#include "ui/common/file_names.h"

#include <QRandomGenerator>
#include <QTest>
#include <QUrl>

#include "ui/common/plain_text.h"

using namespace dotwire;

class FileNamesTest : public QObject {
    Q_OBJECT

private slots:
    void a_name_in_utf8_is_the_text_that_it_spells() {
        QCOMPARE(to_qstring("/jeux/café 日本 🎮.gb"), "/jeux/café 日本 🎮.gb");
    }

    void any_bytes_come_back_whole_also_after_being_stored_as_utf8() {
        // Among them a byte order mark, a surrogate, an overlong slash and what stands for the byte E9.
        const std::array pieces{"a",
                                "/",
                                "é",
                                "🎮",
                                "\xE9",
                                "\x80",
                                "\xFF",
                                "\xF0\x9F",
                                "\xEF\xBB\xBF",
                                "\xED\xB2\x80",
                                "\xC0\xAF",
                                "\xEE\xBF\xA9"};
        QRandomGenerator random(1);
        for (int round = 0; round < 2000; ++round) {
            std::string name = "/";
            for (int count = random.bounded(6); count > 0; --count) {
                name += pieces.at(random.bounded(static_cast<int>(pieces.size())));
            }
            QCOMPARE(to_path(QString::fromUtf8(to_qstring(name).toUtf8())).native(), name);
        }
    }

    void a_byte_that_is_no_text_shows_as_a_replacement_character() {
        QCOMPARE(printable(to_qstring("caf\xE9.gb")), "caf\uFFFD.gb");
    }

    void a_dropped_url_gives_the_bytes_of_its_name() {
        const auto dropped = [](const char* url) {
            return to_path(local_file(QUrl::fromEncoded(url))).native();
        };
        QCOMPARE(dropped("file:///d%E9j%E0/caf%E9%20100%25.gb"), "/d\xE9j\xE0/caf\xE9 100%.gb");
        QCOMPARE(dropped("file:///caf%C3%A9%23.gb"), "/café#.gb");
        QCOMPARE(dropped("trash:///a.gb"), "");
    }
};

QTEST_GUILESS_MAIN(FileNamesTest)
#include "file_names_test.moc"
