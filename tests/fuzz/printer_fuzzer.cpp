// Sends the printer any packets, with right checksums or not, and any bytes and pauses between them.

#include "tests/fuzz/support/fuzzer.h"
#include "tests/support/printing.h"

namespace dotwire::test {
namespace {

enum class Step : u8 { Packet, CompressedPacket, Bytes, Pause, Count };

void send(Printer& printer, Time& now, std::span<const u8> bytes) {
    for (const u8 byte : bytes) {
        for (int index = 7; index >= 0; --index) {
            printer.shift(now += 16, bit(byte, index));
        }
    }
}

}  // namespace

void fuzz(std::span<const u8> input) {
    Choices choices(input);
    const auto printer = std::make_unique<Printer>();
    Time now = 0;
    while (!choices.rest().empty() && now < 600 * dots_per_second) {
        const auto step = static_cast<Step>(choices.number<u8>() % static_cast<u8>(Step::Count));
        const auto size = choices.number<u16>();
        if (step == Step::Pause) {
            printer->catch_up(now += Time{size} << 12);
        } else if (step == Step::Bytes) {
            send(*printer, now, choices.bytes(size));
        } else {
            const auto command = choices.number<u8>();
            const std::span<const u8> data = choices.bytes(size);
            send(*printer, now, printer_packet(command, {data.begin(), data.end()}, step != Step::Packet));
        }
    }
    expect(printer->paper().sheet().rows() <= Paper::most_rows, "a sheet has a limit");

    printer->catch_up(now += Printer::timeout_dots);
    send(*printer, now, printer_packet(Printer::Break));
    send(*printer, now, printer_packet(Printer::Print, {0, 0x01, 0xE4, 0x40}));
    printer->catch_up(now += dots_per_second);
    send(*printer, now, print_job(test_picture(1), 0x01));
    const std::vector<Sheet> sheets = printer->sheets_to_come(false);
    expect(sheets.size() == 1 && sheets[0].shades == test_picture(1).shades, "it recovers from anything");
}

std::vector<Bytes> seeds() {
    std::vector<Bytes> all{{1, 4, 0, Printer::Data,  0xFF, 1,    0xFF, 2,    0, 0, 0, Printer::Data,
                            0, 4, 0, Printer::Print, 2,    0x10, 0xE4, 0x40, 3, 0, 8}};
    for (const bool compressed : {false, true}) {
        const Bytes job = print_job(test_picture(1), 0x13, compressed);
        all.push_back(with_prefix({2, static_cast<u8>(job.size()), static_cast<u8>(job.size() >> 8)}, job));
    }
    return all;
}

}  // namespace dotwire::test
