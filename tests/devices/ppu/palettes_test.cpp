#include "devices/ppu/palettes.h"

#include <QTest>

#include "devices/shade_layer.h"

using namespace dotwire;

class PalettesTest : public QObject {
    Q_OBJECT

private slots:
    void a_dmg_pixel_tells_its_shade_and_its_palette() {
        Palettes palettes(traits_of(Model::Dmg));
        const int objects = Palettes::first_object_entry(false);
        for (int layer = 0; const int entry : {1, objects + 1, objects + 5}) {
            palettes.set_shades(layer, 0b00'00'10'00);
            QCOMPARE(palettes.pixel(entry) & (shade_flag | 3), shade_flag | 2);
            QCOMPARE(layer_of(palettes.pixel(entry)), layer++);
        }
    }
};

QTEST_APPLESS_MAIN(PalettesTest)
#include "palettes_test.moc"
