#include "devices/serial.h"

#include <QTest>

using namespace dotwire;

namespace {

struct Port {
    explicit Port(Model model) : serial(traits_of(model), divider, interrupts, log) {
        serial.set_has_fast_clock(traits_of(model).has_cgb_mode);
    }

    bool interrupt_requested() const { return bit(interrupts.read_if(), 3); }

    Divider divider;
    Interrupts interrupts;
    SerialLog log;
    Serial serial;
};

}  // namespace

class SerialTest : public QObject {
    Q_OBJECT

private slots:
    void a_transfer_keeps_step_with_the_divider() {
        Port port(Model::Dmg);
        port.serial.write_control(200, 0x81);
        QCOMPARE(port.serial.next_interrupt(), 4096);
        QCOMPARE(port.serial.read_data(511), 0x00);
        QCOMPARE(port.serial.read_data(512), 0x01);
        QCOMPARE(port.serial.read_control(4095), 0xFF);
        QVERIFY(!port.interrupt_requested());
        QCOMPARE(port.serial.read_control(4096), 0x7F);
        QVERIFY(port.interrupt_requested());
    }

    void a_cgb_has_four_speeds_and_ends_half_a_cycle_sooner() {
        const auto duration = [](u8 control, bool double_speed) {
            Port port(Model::CgbE);
            if (double_speed) {
                port.divider.switch_speed(0);
            }
            port.serial.write_control(0, control);
            return port.serial.next_interrupt();
        };
        QCOMPARE(duration(0x81, false), 4096 - 2);
        QCOMPARE(duration(0x81, true), 2048 - 1);
        QCOMPARE(duration(0x83, false), 128 - 2);
        QCOMPARE(duration(0x83, true), 64 - 1);
    }

    void a_dmg_has_no_fast_clock() {
        Port port(Model::Dmg);
        port.serial.write_control(0, 0x83);
        QCOMPARE(port.serial.next_interrupt(), 4096);
    }

    void resetting_the_divider_can_toggle_the_clock() {
        for (const auto& [reset_at, end] :
             {std::pair<Time, Time>{124, 124 + 4096}, {128, 128 + 4096 - 256}}) {
            Port port(Model::Dmg);
            port.serial.write_control(0, 0x81);
            port.serial.before_divider_reset(reset_at);
            port.divider.reset(reset_at);
            port.serial.resume(reset_at);
            QCOMPARE(port.serial.next_interrupt(), end);
        }
    }

    void the_output_is_the_last_64_kib_sent() {
        constexpr int kept = 65'536;
        constexpr int sent = 2 * kept + 1'000;
        Port port(Model::Dmg);
        for (Time i = 0; i < sent; ++i) {
            port.serial.write_data(i * 5'000, static_cast<u8>(i % 251));
            port.serial.write_control(i * 5'000, 0x81);
        }
        port.serial.catch_up(Time{sent} * 5'000);
        const std::string output = port.log.text();
        QCOMPARE(std::ssize(output), kept);
        QCOMPARE(static_cast<u8>(output.front()), (sent - kept) % 251);
        QCOMPARE(static_cast<u8>(output.back()), (sent - 1) % 251);
    }
};

QTEST_APPLESS_MAIN(SerialTest)
#include "serial_test.moc"
