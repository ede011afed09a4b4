#include "tests/support/printing.h"

#include <numeric>

#include "core/text/bytes.h"

namespace dotwire::test {
namespace {

Bytes band_of(const Sheet& picture, int band) {
    Bytes tiles(ImageBuffer::band_size);
    for (int y = 0; y < 16; ++y) {
        for (int x = 0; x < screen_width; ++x) {
            const u8 shade = picture.shades[(band * 16 + y) * screen_width + x];
            const int at = (y / 8 * 20 + x / 8) * 16 + y % 8 * 2;
            tiles[at] |= (shade & 1) << (7 - x % 8);
            tiles[at + 1] |= (shade >> 1) << (7 - x % 8);
        }
    }
    return tiles;
}

Bytes as_runs(const Bytes& plain) {
    Bytes runs;
    std::size_t last_run = 0;
    for (std::size_t at = 0; at < plain.size();) {
        std::size_t same = 1;
        while (at + same < plain.size() && same < 129 && plain[at + same] == plain[at]) {
            ++same;
        }
        if (same == 1 && !runs.empty() && runs[last_run] < 0x7F) {
            ++runs[last_run];
        } else {
            last_run = runs.size();
            runs.push_back(static_cast<u8>(same > 1 ? 0x80 + same - 2 : 0));
        }
        runs.push_back(plain[at]);
        at += same;
    }
    return runs;
}

}  // namespace

Bytes printer_packet(u8 command, const Bytes& data, bool compressed) {
    Bytes packet{0x88, 0x33, command, static_cast<u8>(compressed ? 1 : 0)};
    ByteWriter out(packet);
    out.number<u16>(data.size());
    out.bytes(data);
    out.number<u16>(std::accumulate(packet.begin() + 2, packet.end(), 0));
    out.number<u16>(0);
    return packet;
}

Sheet test_picture(int bands, unsigned seed) {
    Sheet picture{1, noise(bands * 16 * screen_width, seed)};
    for (std::size_t at = 0; at < picture.shades.size(); ++at) {
        picture.shades[at] = at % screen_width < 80 ? picture.shades[at] % 4 : at / screen_width / 8 % 2 * 3;
    }
    return picture;
}

Bytes print_job(const Sheet& picture, u8 margins, bool compressed, u8 palette, u8 copies) {
    Bytes stream = printer_packet(Printer::Initialize);
    ByteWriter out(stream);
    for (int band = 0; band < picture.rows() / 16; ++band) {
        const Bytes tiles = band_of(picture, band);
        out.bytes(printer_packet(Printer::Data, compressed ? as_runs(tiles) : tiles, compressed));
    }
    out.bytes(printer_packet(Printer::Data));
    out.bytes(printer_packet(Printer::Print, {copies, margins, palette, 0x40}));
    return stream;
}

Bytes printer_wait(int bands) {
    constexpr int inquiries_per_band = 100;
    Bytes stream;
    for (int count = 0; count < bands * inquiries_per_band; ++count) {
        ByteWriter(stream).bytes(printer_packet(Printer::Inquiry));
    }
    return stream;
}

Bytes sending_rom(const std::vector<Bytes>& parts) {
    constexpr std::size_t stream_address = 0x0200;
    Bytes stream;
    for (const Bytes& part : parts) {
        ByteWriter(stream).bytes(part);
    }
    const auto count_low = static_cast<u8>(stream.size());
    const auto count_high = static_cast<u8>(stream.size() >> 8);
    Bytes rom = make_rom({.program = {
                              0x21, 0x00,      0x02,        // ld hl, stream
                              0x11, count_low, count_high,  // ld de, count
                              0x2A, 0xE0,      0x01,        // next: SB = [hl+]
                              0x3E, 0x81,                   // ld a, $81
                              0xE0, 0x02,                   // SC = a
                              0xF0, 0x02,      0x87,        // wait: a = SC * 2
                              0x38, 0xFB,                   // jr c, wait
                              0xF0, 0x01,                   // a = SB
                              0xE0, 0x80,                   // [FF80] = a
                              0x1B, 0x7A,      0xB3,        // dec de; a = d | e
                              0x20, 0xEB,                   // jr nz, next
                              0x18, 0xFE,                   // the end
                          }});
    copy_what_fits(stream, std::span(rom).subspan(stream_address));
    return rom;
}

}  // namespace dotwire::test
