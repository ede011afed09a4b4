#include "devices/ppu/oam_corruption.h"

#include <QTest>

using namespace dotwire;

class OamCorruptionTest : public QObject {
    Q_OBJECT

private slots:
    void a_write_as_the_scan_starts_lands_and_its_row_is_copied_to_the_first() {
        ObjectMemory oam{};
        oam[0x44] = 0x33;
        write_oam_as_scan_starts(oam, 0x42, 0x5A);
        QVERIFY(oam[0x42] == 0x5A && oam[2] == 0x5A && oam[4] == 0x33);
    }

    void such_a_write_cannot_clear_the_last_byte_of_the_first_row() {
        ObjectMemory oam{};
        oam[7] = 0xF0;
        write_oam_as_scan_starts(oam, 0x47, 0x03);
        QVERIFY(oam[0x47] == 0x03 && oam[7] == 0xF3);
    }

    void a_write_to_the_last_word_as_the_scan_ends_also_damages_the_word_before() {
        ObjectMemory oam{};
        oam[0x9C] = 0xFF;
        oam[0x9E] = 0x03;
        oam[0x44] = 0x30;
        corrupt_oam(oam, 20, 0x46, OamTouch::Write);
        QVERIFY(oam[0x44] == 0x33 && oam[0x9C] == 0xFF);
    }
};

QTEST_APPLESS_MAIN(OamCorruptionTest)
#include "oam_corruption_test.moc"
