#include <QTest>

#include "tests/support/camera.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

using Registers = std::array<u8, CameraSensor::register_count>;

// With these the output is the light and 0x70 more.
constexpr Registers plain{0x03, 0x84, 0x18, 0x00, 0x00, 0x00};
constexpr Time plain_capture_dots = 4 * (32'446 + 16 * 0x1800);

// Grey at 0x20, but for one pixel at 0x30.
int output_near_spot(const Registers& registers, int right, int down) {
    CameraScene scene = even_scene(0x20);
    scene[10 * camera_width + 10] = 0x30;
    return CameraSensor(registers, 4).output(scene, 10 + right, 10 + down);
}

QList<int> spot_and_neighbours(u8 control, u8 edge_mode, u8 edge_ratio) {
    const Registers registers{control, static_cast<u8>(edge_mode | 0x04), 0x18, 0x00, edge_ratio, 0x00};
    return {output_near_spot(registers, 0, 0), output_near_spot(registers, -1, 0),
            output_near_spot(registers, 0, -1), output_near_spot(registers, 5, 5)};
}

}  // namespace

class PocketCameraTest : public QObject {
    Q_OBJECT

    std::optional<Cartridge> cartridge_;

    void write(const std::vector<MapperWrite>& writes, Time now = 0) {
        for (const auto [address, value] : writes) {
            cartridge_->write(now, address, value);
        }
    }

    void start_capture() {
        write({{0x4000, 0x10}, {0xA001, plain[1]}, {0xA002, plain[2]}, {0xA000, plain[0]}});
    }

private slots:
    void init() { cartridge_.emplace(make_rom({.type = 0xFC, .banks = 64, .ram_code = 4})); }

    void any_bank_can_be_mapped_and_ram_can_always_be_read() {
        write({{0x2000, 0x40}, {0x4000, 0x0F}, {0x0000, 0x0A}, {0xBFFF, 7}, {0x0000, 0}, {0xBFFF, 8}});
        QCOMPARE(bank_at(*cartridge_, 0x4000), 0);
        QCOMPARE(cartridge_->read(0, 0xBFFF), 7);
        QCOMPARE(cartridge_->ram().back(), 7);
    }

    void only_three_bits_of_the_first_register_can_be_read() {
        write({{0x4000, 0x1F}, {0xA080, 0xFE}, {0xA001, 0xFF}});
        QCOMPARE(cartridge_->read(0, 0xBF80), 0x06);
        QCOMPARE(cartridge_->read(0, 0xA001), 0);
    }

    void a_capture_shuts_the_ram_for_as_long_as_it_takes() {
        start_capture();
        QCOMPARE(cartridge_->read(plain_capture_dots - 1, 0xA000), 0x03);
        QCOMPARE(cartridge_->read(plain_capture_dots, 0xA000), 0x02);
        write({{0x0000, 0x0A}, {0x4000, 1}, {0xA000, 7}}, 100);
        QCOMPARE(cartridge_->read(plain_capture_dots - 1, 0xA000), 0);
        QCOMPARE(cartridge_->read(plain_capture_dots, 0xA000), 0xFF);
        write({{0xA000, 8}}, plain_capture_dots);
        QCOMPARE(cartridge_->read(plain_capture_dots, 0xA000), 8);
    }

    void a_stopped_capture_goes_on_as_it_was_set_up() {
        start_capture();
        write({{0xA000, 0}, {0xA002, 0}}, 1'000);
        QCOMPARE(cartridge_->read(1'000, 0xA000), 0);
        write({{0xA000, 1}}, 5'000);
        QCOMPARE(cartridge_->read(plain_capture_dots + 3'999, 0xA000), 1);
        QCOMPARE(cartridge_->read(plain_capture_dots + 4'000, 0xA000), 0);
    }

    void each_pixel_is_held_to_its_own_cell_of_the_matrix() {
        cartridge_->mapper<PocketCamera>()->set_scene(even_scene(0x20));
        write({{0x4000, 0x10}});
        // The output is 0x90, which in the second row reaches as many thresholds as its column says.
        for (u16 cell = 0; cell < 48; ++cell) {
            const bool reached = cell / 12 == 1 && cell % 3 < cell / 3 % 4;
            write({{static_cast<u16>(0xA006 + cell), static_cast<u8>(reached ? 0x90 : 0x91)}});
        }
        start_capture();
        for (int y = 0; y < camera_height; ++y) {
            for (int x = 0; x < camera_width; ++x) {
                QCOMPARE(captured_shade(*cartridge_, x, y), y % 4 == 1 ? 3 - x % 4 : 3);
            }
        }
        QVERIFY(cartridge_->ram()[0xFF] == 0xFF && cartridge_->ram()[0xF00] == 0xFF);
    }

    void the_output_grows_with_exposure_and_gain_until_it_is_full() {
        QCOMPARE(output_near_spot(plain, 0, 0), 0xA0);
        QCOMPARE(output_near_spot({0x03, 0x84, 0x30, 0x00}, 0, 0), 0xD0);
        QCOMPARE(output_near_spot({0x03, 0x80, 0x18, 0x00}, 0, 0), 0x88);
        QCOMPARE(output_near_spot({0x03, 0x94, 0x18, 0x00}, 0, 0), 0xD0);
        QCOMPARE(output_near_spot({0x03, 0x9F, 0xFF, 0xFF}, 0, 0), 0xFF);
    }

    void edges_are_enhanced_or_extracted_in_either_direction() {
        QCOMPARE(spot_and_neighbours(0x03, 0x20, 0x00), QList({0xB0, 0x88, 0x90, 0x90}));
        QCOMPARE(spot_and_neighbours(0x03, 0xC0, 0x20), QList({0xC0, 0x90, 0x80, 0x90}));
        QCOMPARE(spot_and_neighbours(0x03, 0xE0, 0x00), QList({0xC0, 0x88, 0x88, 0x90}));
        QCOMPARE(spot_and_neighbours(0x03, 0xE0, 0xA0), QList({0xC0, 0x70, 0x70, 0x80}));
    }

    void the_picture_can_be_inverted_or_have_its_next_row_taken_away() {
        QCOMPARE(spot_and_neighbours(0x03, 0x80, 0x08), QList({0x60, 0x70, 0x70, 0x70}));
        QCOMPARE(spot_and_neighbours(0x01, 0x00, 0x00), QList({0x60, 0x70, 0x70, 0x70}));
        QCOMPARE(spot_and_neighbours(0x05, 0x00, 0x00), QList({0x90, 0x80, 0x70, 0x80}));
    }
};

QTEST_APPLESS_MAIN(PocketCameraTest)
#include "pocket_camera_test.moc"
