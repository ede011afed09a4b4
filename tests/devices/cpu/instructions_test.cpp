#include <QFile>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTest>
#include <memory>

#include "tests/support/flat_bus.h"
#include "tests/support/paths.h"
#include "tests/support/unpacked.h"

using namespace dotwire;
using namespace dotwire::test;
using Kind = BusCycle::Kind;

namespace {

Registers registers_of(const QJsonObject& state) {
    const auto byte = [&](const char* name) { return static_cast<u8>(state[name].toInt()); };
    return {.bc = make_word(byte("b"), byte("c")),
            .de = make_word(byte("d"), byte("e")),
            .hl = make_word(byte("h"), byte("l")),
            .sp = static_cast<u16>(state["sp"].toInt()),
            .pc = static_cast<u16>(state["pc"].toInt()),
            .a = byte("a"),
            .f = byte("f")};
}

std::vector<BusCycle> cycles_of(const QJsonArray& listed) {
    std::vector<BusCycle> cycles;
    for (const QJsonValue cycle : listed) {
        const QString kind = cycle[2].toString();
        cycles.push_back(kind == "---" ? BusCycle{}
                                       : BusCycle{kind == "r-m" ? Kind::Read : Kind::Write,
                                                  static_cast<u16>(cycle[0].toInt()),
                                                  static_cast<u8>(cycle[1].toInt())});
    }
    return cycles;
}

bool follows_vector(FlatCpu& cpu, const QJsonObject& vector) {
    const QJsonObject before = vector["initial"].toObject();
    const QJsonObject after = vector["final"].toObject();
    cpu.r = registers_of(before);
    cpu.bus.cycles.clear();
    for (const QJsonValue cell : before["ram"].toArray()) {
        cpu.bus.memory.at(cell[0].toInt()) = cell[1].toInt();
    }
    const Effect effect = step(cpu);

    const bool ime = effect == Effect::ReturnedFromInterrupt ||
                     (before["ime"].toInt() != 0 && effect != Effect::DisableInterrupts);
    bool same = cpu.r == registers_of(after) && cpu.bus.cycles == cycles_of(vector["cycles"].toArray()) &&
                ime == (after["ime"].toInt() != 0) &&
                (effect == Effect::EnableInterrupts) == (after["ei"].toInt() != 0);
    for (const QJsonValue cell : after["ram"].toArray()) {
        same = same && cpu.bus.memory.at(cell[0].toInt()) == cell[1].toInt();
    }
    return same;
}

u8 as_bcd(int number) {
    return static_cast<u8>(number / 10 * 16 + number % 10);
}

}  // namespace

class InstructionsTest : public QObject {
    Q_OBJECT

private slots:
    void a_call_waits_a_cycle_and_pushes_the_high_byte_first() {
        const auto cpu = std::make_unique<FlatCpu>();
        cpu->r = {.sp = 0xD000, .pc = 0x1234};
        std::ranges::copy(std::array<u8, 3>{0xCD, 0x78, 0x56}, &cpu->bus.memory[0x1234]);
        step(*cpu);
        const std::vector<BusCycle> expected{{Kind::Read, 0x1234, 0xCD},  {Kind::Read, 0x1235, 0x78},
                                             {Kind::Read, 0x1236, 0x56},  {},
                                             {Kind::Write, 0xCFFF, 0x12}, {Kind::Write, 0xCFFE, 0x37}};
        QVERIFY(cpu->bus.cycles == expected);
        QCOMPARE(cpu->r.pc, 0x5678);
    }

    void exactly_eleven_opcodes_are_illegal() {
        const auto cpu = std::make_unique<FlatCpu>();
        std::vector<int> illegal;
        for (int opcode = 0; opcode < 256; ++opcode) {
            cpu->r = {};
            cpu->bus.memory[0] = opcode;
            if (step(*cpu) == Effect::Illegal) {
                illegal.push_back(opcode);
            }
        }
        QCOMPARE(illegal, (std::vector{0xD3, 0xDB, 0xDD, 0xE3, 0xE4, 0xEB, 0xEC, 0xED, 0xF4, 0xFC, 0xFD}));
    }

    void daa_makes_every_sum_and_difference_decimal() {
        for (int left = 0; left < 100; ++left) {
            for (int right = 0; right < 100; ++right) {
                u8 f = 0;
                const u8 sum = alu::apply<alu::Operation::Add>(as_bcd(left), as_bcd(right), f);
                QCOMPARE(alu::decimal_adjust(sum, f), as_bcd((left + right) % 100));
                QCOMPARE((f & flag::carry) != 0, left + right > 99);
                const u8 difference = alu::apply<alu::Operation::Sub>(as_bcd(left), as_bcd(right), f);
                QCOMPARE(alu::decimal_adjust(difference, f), as_bcd((100 + left - right) % 100));
            }
        }
    }

    // The vectors for STOP and HALT come from an emulator that simplifies both.
    void every_opcode_follows_the_public_vectors() {
        SKIP_WITHOUT_SHARED("sm83/vectors.tar.xz");
        const Unpacked vectors(shared_path("sm83/vectors.tar.xz"));
        const auto cpu = std::make_unique<FlatCpu>();
        int followed = 0;
        for (const auto& entry : std::filesystem::directory_iterator(vectors.path())) {
            if (entry.path().stem() == "10" || entry.path().stem() == "76") {
                continue;
            }
            QFile file(entry.path());
            QVERIFY(file.open(QFile::ReadOnly));
            for (const QJsonValue vector : QJsonDocument::fromJson(file.readAll()).array()) {
                QVERIFY2(follows_vector(*cpu, vector.toObject()), qPrintable(vector["name"].toString()));
                ++followed;
            }
        }
        QCOMPARE(followed, 498 * 200);
    }
};

QTEST_GUILESS_MAIN(InstructionsTest)
#include "instructions_test.moc"
