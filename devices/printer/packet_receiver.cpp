#include "devices/printer/packet_receiver.h"

namespace dotwire {
namespace {

constexpr u16 printer_magic = 0x8833;
// The top bit says that something is there, and the printer is device 1.
constexpr u8 printer_device = 0x81;

}  // namespace

bool PacketReceiver::shift(bool data_in) {
    incoming_ = static_cast<u16>(incoming_ << 1 | (data_in ? 1 : 0));
    answer_ <<= 1;
    const Part part = part_;
    const int width = part == Part::Length || part == Part::Checksum ? 16 : 8;
    // The magic bytes also say where bytes begin, so the cable can go in at any moment.
    if (part == Part::Magic ? incoming_ != printer_magic : ++bits_ < width) {
        return false;
    }
    end_part();
    incoming_ = 0;
    bits_ = 0;
    return part == Part::Checksum;
}

void PacketReceiver::end_part() {
    const auto last = static_cast<u8>(incoming_);
    const auto before = static_cast<u8>(incoming_ >> 8);
    const auto word = static_cast<u16>(last << 8 | before);
    switch (part_) {
    case Part::Magic: part_ = Part::Command; break;
    case Part::Command:
        sum_ = command_ = last;
        part_ = Part::Compression;
        break;
    case Part::Compression:
        sum_ += compression_ = last;
        part_ = Part::Length;
        break;
    case Part::Length:
        sum_ += before + last;
        length_ = word;
        received_ = 0;
        part_ = length_ != 0 ? Part::Data : Part::Checksum;
        break;
    case Part::Data:
        sum_ += last;
        if (received_ < most_data) {
            data_[received_] = last;
        }
        part_ = ++received_ < length_ ? Part::Data : Part::Checksum;
        break;
    case Part::Checksum:
        sum_ -= word;
        answer_ = printer_device;
        part_ = Part::Device;
        break;
    case Part::Device:
        answer_ = status_;
        part_ = Part::Status;
        break;
    case Part::Status: part_ = Part::Magic; break;
    }
}

}  // namespace dotwire
