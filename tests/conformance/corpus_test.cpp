// Runs the public test cartridges against known_failures.txt.
//   DOTWIRE_UPDATE_KNOWN_FAILURES=1  drops the cases that now pass from the list, and never adds any
//   DOTWIRE_REFERENCE_STRIDE=1       runs every case on the reference engine too, not one in 24

#include <QFile>
#include <QJsonDocument>
#include <QTest>
#include <fstream>
#include <iterator>
#include <set>

#include "tests/conformance/cases.h"
#include "tests/support/paths.h"
#include "tests/support/unpacked.h"

using namespace dotwire;
using namespace dotwire::test;

class CorpusTest : public QObject {
    Q_OBJECT

    const std::filesystem::path list_ = source_path("tests/conformance/known_failures.txt");
    std::set<std::string> known_failures_;

private slots:
    void initTestCase() {
        std::ifstream file(list_);
        QVERIFY(file.is_open());
        known_failures_.insert(std::istream_iterator<std::string>(file), {});
    }

    void exactly_the_known_cases_fail_data() {
        QTest::addColumn<QString>("suite");
        for (const char* suite : {"acid", "assorted", "blargg", "docboy", "gambatte", "games", "gbmicrotest",
                                  "mealybug", "models", "mooneye", "reports", "samesuite", "sgb"}) {
            QTest::newRow(suite) << suite;
        }
    }

    void exactly_the_known_cases_fail() {
        QFETCH(QString, suite);
        const std::string stem = "conformance/" + suite.toStdString();
        SKIP_WITHOUT_SHARED(stem + ".jsonl");
        const Unpacked files(shared_path(stem + ".tar.xz"));
        QFile listing(shared_path(stem + ".jsonl"));
        QVERIFY(listing.open(QFile::ReadOnly));
        const int stride = qEnvironmentVariable("DOTWIRE_REFERENCE_STRIDE", "24").toInt();
        const bool updating = qEnvironmentVariableIsSet("DOTWIRE_UPDATE_KNOWN_FAILURES");

        QStringList surprises;
        int count = 0;
        for (; !listing.atEnd(); ++count) {
            const QJsonObject listed = QJsonDocument::fromJson(listing.readLine()).object();
            const QString name = listed["name"].toString();
            const bool passed = passes(listed, files.path(), fastest_engine);
            if (passed && updating) {
                known_failures_.erase(name.toStdString());
            }
            if (passed == known_failures_.contains(name.toStdString())) {
                surprises << name + (passed ? " passes, but is listed" : " fails");
            }
            if (count % std::max(stride, 1) == 0 &&
                passes(listed, files.path(), Engine::Reference) != passed) {
                surprises << name + " differs between the engines";
            }
        }
        QVERIFY(count > 0);
        QVERIFY2(surprises.isEmpty(), qPrintable(surprises.join('\n')));
    }

    void cleanupTestCase() {
        if (qEnvironmentVariableIsSet("DOTWIRE_UPDATE_KNOWN_FAILURES")) {
            std::ofstream file(list_);
            std::ranges::copy(known_failures_, std::ostream_iterator<std::string>(file, "\n"));
        }
    }
};

QTEST_GUILESS_MAIN(CorpusTest)
#include "corpus_test.moc"
