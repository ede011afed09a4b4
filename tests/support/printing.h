#pragma once

#include "devices/printer/printer.h"
#include "tests/support/rom_image.h"

namespace dotwire::test {

// With its checksum, and the two bytes that fetch the answer.
Bytes printer_packet(u8 command, const Bytes& data = {}, bool compressed = false);

// A picture with runs and noise, `bands` of 16 rows high. Pictures differ by their seeds.
Sheet test_picture(int bands, unsigned seed = 1);
// The packets that send a picture and print it.
Bytes print_job(const Sheet& picture, u8 margins, bool compressed = false, u8 palette = 0xE4, u8 copies = 1);
// As many inquiries as take the time of so many bands and feeds, at the usual clock.
Bytes printer_wait(int bands);

// A cartridge that sends these at the usual clock, and keeps the last answer at FF80.
Bytes sending_rom(const std::vector<Bytes>& parts);

}  // namespace dotwire::test
