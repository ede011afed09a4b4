#include "devices/cpu/opcode_table.h"

#include <QTest>
#include <memory>

#include "tests/support/flat_bus.h"

using namespace dotwire;
using namespace dotwire::test;
using Data = Opcode::Data;
using Flow = Opcode::Flow;

namespace {

// Every pointer leads somewhere else, and none near the code.
constexpr Registers start{.bc = 0xB0C1, .de = 0xD0E0, .hl = 0xA123, .sp = 0xC800, .pc = 0x1000};
constexpr u8 first_operand = 0x34;
constexpr u8 second_operand = 0x92;

struct Recording {
    std::vector<BusCycle> cycles;
    Registers after;
    Effect effect;
};

Recording record(u8 opcode, u8 operand, u8 flags) {
    const auto cpu = std::make_unique<FlatCpu>();
    cpu->r = start;
    cpu->r.f = flags;
    std::ranges::copy(std::array{opcode, operand, second_operand}, &cpu->bus.memory[start.pc]);
    const Effect effect = step(*cpu);
    return {cpu->bus.cycles, cpu->r, effect};
}

std::vector<int> addresses_of(const Opcode& row) {
    constexpr int word = make_word(second_operand, first_operand);
    switch (row.data) {
    case Data::Bc: return {start.bc};
    case Data::De: return {start.de};
    case Data::Hl: return {start.hl, start.hl};
    case Data::HighC: return {make_word(0xFF, low_byte(start.bc))};
    case Data::HighByte: return {make_word(0xFF, first_operand)};
    case Data::Word: return {word};
    case Data::TwoAtWord: return {word, word + 1};
    case Data::Stack:
        return row.writes != 0 ? std::vector{start.sp - 1, start.sp - 2}
                               : std::vector<int>{start.sp, start.sp + 1};
    default: return {};
    }
}

QStringList listed_cycles(const Opcode& row, bool taken) {
    const std::vector<int> addresses = addresses_of(row);
    std::size_t accesses = 0;
    QStringList cycles;
    for (int cycle = 0; cycle < (taken ? row.cycles : row.cycles_if_not_taken); ++cycle) {
        if (cycle < row.length) {
            cycles << QString("read %1").arg(start.pc + cycle);
        } else if (bit(row.reads | row.writes, cycle)) {
            cycles << QString(bit(row.reads, cycle) ? "read %1" : "write %1").arg(addresses.at(accesses++));
        } else {
            cycles << "idle";
        }
    }
    return cycles;
}

QStringList recorded_cycles(const Recording& recording) {
    using enum BusCycle::Kind;
    QStringList cycles;
    for (const BusCycle& cycle : recording.cycles) {
        cycles << (cycle.kind == Idle
                       ? "idle"
                       : QString(cycle.kind == Read ? "read %1" : "write %1").arg(cycle.address));
    }
    return cycles;
}

Flow recorded_flow(const Recording& recording, int length) {
    switch (recording.effect) {
    case Effect::Halt: return Flow::Halt;
    case Effect::Stop: return Flow::Stop;
    case Effect::Illegal: return Flow::Illegal;
    default: break;
    }
    if (recording.after.pc == start.pc + length) {
        return Flow::Next;
    }
    return recording.after.sp == start.sp  ? Flow::Jump
           : recording.after.sp < start.sp ? Flow::Call
                                           : Flow::Return;
}

// Each condition holds with one of these two values of F, and fails with the other.
void check(const Opcode& row, u8 opcode, u8 operand) {
    int not_taken = 0;
    for (const u8 flags : {0x00, 0xF0}) {
        const Recording recording = record(opcode, operand, flags);
        const Flow flow = recorded_flow(recording, row.length);
        const bool taken = !row.conditional() || flow != Flow::Next;
        not_taken += taken ? 0 : 1;
        const QString name = QString::asprintf("%02X %02X: ", opcode, operand);
        QCOMPARE(name + listed_cycles(row, taken).join(", "), name + recorded_cycles(recording).join(", "));
        QVERIFY2(!taken || flow == row.flow, qPrintable(name));
    }
    QCOMPARE(not_taken, row.conditional() ? 1 : 0);
    QCOMPARE(row.data != Data::None, (row.reads | row.writes) != 0);
}

}  // namespace

class OpcodeTableTest : public QObject {
    Q_OBJECT

private slots:
    void every_opcode_does_on_the_bus_what_its_row_says() {
        for (int opcode = 0; opcode < 256; ++opcode) {
            check(opcodes[opcode], opcode, first_operand);
        }
    }

    void every_prefixed_opcode_does_on_the_bus_what_its_row_says() {
        for (int opcode = 0; opcode < 256; ++opcode) {
            check(prefixed_opcodes[opcode], prefix_opcode, opcode);
        }
    }

    void the_last_access_of_a_change_in_memory_is_its_write() {
        QCOMPARE(opcodes[0x34].last_access_cycle(), 2);           // inc [hl]
        QCOMPARE(prefixed_opcodes[0xC6].last_access_cycle(), 3);  // set 0, [hl]
        QCOMPARE(prefixed_opcodes[0x46].last_access_cycle(), 2);  // bit 0, [hl]
    }
};

QTEST_APPLESS_MAIN(OpcodeTableTest)
#include "opcode_table_test.moc"
