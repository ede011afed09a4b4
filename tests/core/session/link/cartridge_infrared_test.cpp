// The infrared ports on HuC1 and HuC3 cartridges, between linked consoles.

#include <QTest>
#include <random>

#include "tests/support/own_cartridges.h"
#include "tests/support/state_checks.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr u8 huc1 = 0xFF;
constexpr u8 huc3 = 0xFE;

std::unique_ptr<Console> console_with(u8 type, const Bytes& code, Model model,
                                      Engine engine = fastest_engine) {
    // ld a,$0e; ld [$0000],a; ld hl,$a000
    Bytes program{0x3E, 0x0E, 0xEA, 0x00, 0x00, 0x21, 0x00, 0xA0};
    program.insert(program.end(), code.begin(), code.end());
    return std::make_unique<Console>(
        Cartridge(make_rom({.type = type, .ram_code = 2, .color = true, .program = program})),
        unseen(model, engine));
}

// For ever: takes what the sensor reads into a running sum in D and E, and sets the lamp by that. Any
// access that comes out of order changes all that follows.
Bytes flicker(unsigned seed) {
    const std::vector<Bytes> steps{{0x7E, 0x82, 0x57},              // ld a,[hl]; add d; ld d,a
                                   {0xFA, 0x23, 0xB1, 0x83, 0x5F},  // ld a,[$b123]; add e; ld e,a
                                   {0x86, 0x07, 0x82, 0x57},        // add [hl]; rlca; add d; ld d,a
                                   {0x1C, 0x73},                    // inc e; ld [hl],e
                                   {0x7A, 0xEA, 0x00, 0xA0},        // ld a,d; ld [$a000],a
                                   {0x06, 0x09, 0x05, 0x20, 0xFD},  // ld b,9; dec b; jr nz
                                   {0x00}};
    std::minstd_rand random(seed);
    Bytes code;
    for (int count = 0; count < 60; ++count) {
        const Bytes& step = steps[random() % steps.size()];
        code.insert(code.end(), step.begin(), step.end());
    }
    code.insert(code.end(), {0xC3, 0x58, 0x01});
    return code;
}

std::vector<u64> after_flickering(unsigned seed, Engine engine, Time longest_slice) {
    const auto session = linked(console_with(huc1, flicker(seed), Model::Dmg, engine),
                                console_with(huc3, flicker(seed + 100), Model::CgbE, engine));
    std::minstd_rand random(1);
    for (const Time end = 3 * dots_per_frame; session->now() < end;) {
        session->run_until(std::min(end, session->now() + 1 + static_cast<Time>(random() % longest_slice)));
    }
    if (session->traffic() < 100) {
        QTest::qFail("hardly any light crossed", __FILE__, __LINE__);
    }
    return hashes_of(*session);
}

}  // namespace

class CartridgeInfraredTest : public QObject {
    Q_OBJECT

private slots:
    void a_cartridge_sees_the_other_lamp_and_not_its_own() {
        // ld [hl],1; jr @
        const auto session = linked(console_with(huc1, {0x36, 0x01, 0x18, 0xFE}, Model::Dmg),
                                    console_with(huc3, {0x18, 0xFE}, Model::Dmg));
        run_frames(*session, 2);
        QCOMPARE(session->console(0).peek(0xA000), 0xC0);
        QCOMPARE(session->console(1).peek(0xA000), 0xC1);
        QCOMPARE(session->console(0).cartridge().ram()[0], 0xFF);
        QCOMPARE(session->detach(1)->peek(0xA000), 0xC0);
    }

    void a_cartridge_and_a_cgb_see_each_other() {
        // ld a,$c1; ldh [rp],a; jr @
        const auto session = linked(console_with(huc3, {0x36, 0x01, 0x18, 0xFE}, Model::Dmg),
                                    console_with(0x00, {0x3E, 0xC1, 0xE0, 0x56, 0x18, 0xFE}, Model::CgbE));
        run_frames(*session, 2);
        QCOMPARE(session->console(0).peek(0xA000), 0xC1);
        QCOMPARE(session->console(1).peek(0xFF56), 0xFD);
    }

    void slices_and_engines_leave_no_trace() {
        for (unsigned seed = 1; seed <= 6; ++seed) {
            const std::vector<u64> expected = after_flickering(seed, Engine::Reference, 8);
            for (const Engine engine : {Engine::Reference, Engine::Interpreter, Engine::Jit}) {
                for (const Time longest_slice : {Time{50}, Time{5'000}, 2 * dots_per_frame}) {
                    QCOMPARE(after_flickering(seed, engine, longest_slice), expected);
                }
            }
        }
    }
};

QTEST_APPLESS_MAIN(CartridgeInfraredTest)
#include "cartridge_infrared_test.moc"
