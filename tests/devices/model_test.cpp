#include "devices/model.h"

#include <QTest>

using namespace dotwire;

class ModelTest : public QObject {
    Q_OBJECT

private slots:
    void every_model_is_found_by_its_name() {
        for (const ModelTraits& row : models) {
            QVERIFY(model_named(row.name) == row.model);
        }
    }

    void the_rows_are_in_the_order_of_the_models() {
        for (const ModelTraits& row : models) {
            QCOMPARE(&traits_of(row.model), &row);
        }
    }

    void an_unknown_name_gives_no_model() { QVERIFY(!model_named("gba")); }
};

QTEST_APPLESS_MAIN(ModelTest)
#include "model_test.moc"
