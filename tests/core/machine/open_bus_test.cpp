#include <QTest>

#include "core/machine/console.h"
#include "devices/cpu/registers.h"
#include "tests/support/rom_image.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr u16 in_rom = 0x2000;
constexpr u16 in_work_ram = 0xC800;
constexpr u16 in_high_ram = 0xFF80;

struct Setup {
    Model model = Model::Dmg;
    u16 place = in_rom;
    bool double_speed = false;
    u8 type = 0x1B;
    u8 ram_code = 2;
};

void append(Bytes& code, const Bytes& more) {
    for (const u8 byte : more) {
        code.push_back(byte);
    }
}

// Runs `code` over and over, with HL and SP at A000, and stores the DE that it leaves at C000.
Bytes rom_running(Bytes code, const Setup& setup) {
    Bytes loop{0x21, 0x00, 0xA0, 0xF9, 0x11, 0x00, 0x00};  // ld hl,$A000; ld sp,hl; ld de,0
    append(code, {0x7A, 0xEA, 0x00, 0xC0, 0x7B, 0xEA, 0x01, 0xC0});
    append(code, {0xC3, low_byte(setup.place), high_byte(setup.place)});
    append(loop, code);

    Bytes start = setup.double_speed ? Bytes{0x3E, 0x01, 0xE0, 0x4D, 0x10, 0x00} : Bytes();
    for (u16 index = 0; setup.place != in_rom && index < loop.size(); ++index) {
        const u16 address = setup.place + index;
        append(start, {0x3E, loop[index], 0xEA, low_byte(address), high_byte(address)});
    }
    append(start, {0xC3, low_byte(setup.place), high_byte(setup.place)});
    Bytes rom = make_rom({.type = setup.type, .ram_code = setup.ram_code, .color = true, .program = start});
    std::ranges::copy(loop, &rom[in_rom]);
    return rom;
}

// DE in hex, or what each engine got if they differ.
QString result_of(const Bytes& code, const Setup& setup = {}) {
    QStringList results;
    for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
        Console console(Cartridge(rom_running(code, setup)), {.model = setup.model, .engine = engine});
        console.run_until(3 * dots_per_frame);
        results << QString::asprintf("%02X%02X", console.peek(0xC000), console.peek(0xC001));
    }
    return results.count(results.front()) == results.size() ? results.front() : results.join(' ');
}

const Bytes load_d_and_e{0x56, 0x5E};  // ld d,[hl]; ld e,[hl]
const Bytes pop_de{0xD1};

}  // namespace

class OpenBusTest : public QObject {
    Q_OBJECT

private slots:
    void disabled_ram_reads_as_the_last_byte_of_the_instruction() {
        QCOMPARE(result_of(load_d_and_e), "565E");
        QCOMPARE(result_of({0xFA, 0x23, 0xB1, 0x57}), "B100");        // ld a,[$B123]; ld d,a
        QCOMPARE(result_of({0xCB, 0x7E, 0x20, 0x01, 0x14}), "0100");  // bit 7,[hl]; jr nz,+1; inc d
    }

    void other_mappers_leave_the_bus_open_alike() {
        for (const u8 type : {0x00, 0x01, 0x05, 0x0B, 0x11, 0x19, 0x20}) {
            QCOMPARE(result_of(load_d_and_e, {.type = type, .ram_code = 0}), "565E");
        }
    }

    void enabled_ram_answers_for_itself() {
        // ld a,$0A; ld [0],a; ld [hl],$42; ld d,[hl]
        QCOMPARE(result_of({0x3E, 0x0A, 0xEA, 0x00, 0x00, 0x36, 0x42, 0x56}), "4200");
    }

    void the_byte_fades_after_one_cycle_or_two_in_double_speed() {
        QCOMPARE(result_of(pop_de), "FFD1");
        QCOMPARE(result_of(pop_de, {.model = Model::CgbE, .double_speed = true}), "D1D1");
    }

    void only_code_on_the_cartridge_bus_leaves_a_byte_there() {
        QCOMPARE(result_of(load_d_and_e, {.place = in_high_ram}), "FFFF");
        QCOMPARE(result_of(load_d_and_e, {.place = in_work_ram}), "565E");
        QCOMPARE(result_of(load_d_and_e, {.model = Model::CgbE, .place = in_work_ram}), "FFFF");
    }

    void a_copying_loop_copies_its_own_opcode() {
        // ld de,$C100; ld b,200; loop: ld a,[hl+]; ld [de],a; inc de; dec b; jr nz,loop
        Bytes code{0x11, 0x00, 0xC1, 0x06, 200, 0x2A, 0x12, 0x13, 0x05, 0x20, 0xFA};
        append(code, {0x21, 0x40, 0xC1, 0x56, 0x2C, 0x5E});  // ld hl,$C140; ld d,[hl]; inc l; ld e,[hl]
        QCOMPARE(result_of(code), "2A2A");
    }
};

QTEST_APPLESS_MAIN(OpenBusTest)
#include "open_bus_test.moc"
