#include "core/machine/jit/loop_shapes.h"

#include <QTest>

using namespace dotwire;
using namespace dotwire::jit;

class LoopShapesTest : public QObject {
    Q_OBJECT

private slots:
    void a_loop_is_known_by_its_shape_data() {
        QTest::addColumn<QString>("body");  // in hex, and followed by `jr nz` to its start
        QTest::addColumn<QString>("shape");
        QTest::newRow("copy counted in BC") << "2A 12 13 0B 78 B1"
                                            << "counted";
        QTest::newRow("copy counted in C") << "1A 22 13 0D"
                                           << "counted";
        QTest::newRow("copy within a page") << "2A 12 1C 05"
                                            << "counted";
        QTest::newRow("fill downwards") << "32 05"
                                        << "counted";
        QTest::newRow("clear counted in DE") << "AF 22 1B 7A B3"
                                             << "counted";
        QTest::newRow("delay") << "3D"
                               << "counted";
        QTest::newRow("fill with what the count leaves in A") << "22 0B 78 B1"
                                                              << "";
        QTest::newRow("fill with the counter") << "78 22 05"
                                               << "";
        QTest::newRow("copy to one address") << "2A 12 05"
                                             << "";
        QTest::newRow("counter is the pointer") << "22 2D"
                                                << "";
        QTest::newRow("wait for a line") << "F0 44 FE 90"
                                         << "wait";
        QTest::newRow("wait for a bit at HL") << "CB 4E"
                                              << "wait";
        QTest::newRow("wait for a variable") << "AF 21 00 C0 B6"
                                             << "wait";
        QTest::newRow("wait that counts") << "04 F0 44 FE 90"
                                          << "";
        QTest::newRow("sum of a register") << "86"
                                           << "";
        QTest::newRow("search") << "2A B7"
                                << "";
        QTest::newRow("two registers polled") << "F0 44 47 F0 41 A0"
                                              << "";
        QTest::newRow("wait that carries a flag round") << "F0 44 17 B7"
                                                        << "";
    }

    void a_loop_is_known_by_its_shape() {
        QFETCH(QString, body);
        const QByteArray hex = QByteArray::fromHex(body.toLatin1());
        std::vector<u8> code(hex.begin(), hex.end());
        code.insert(code.end(), {0x20, static_cast<u8>(-hex.size() - 2), 0});
        std::vector<Instruction> loop;
        for (int address = 0; address < hex.size() + 2; address = loop.back().next()) {
            loop.push_back(decode(address, std::span(code).subspan(address).first<longest_instruction>()));
        }
        QVERIFY(is_loop(loop));
        const bool waits = as_wait_loop(loop, {}, traits_of(Model::Dmg)).has_value();
        QTEST(QString(waits ? "wait" : "") + (as_counted_loop(loop) ? "counted" : ""), "shape");
    }
};

QTEST_APPLESS_MAIN(LoopShapesTest)
#include "loop_shapes_test.moc"
