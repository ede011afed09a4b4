#include "core/net/bgb/packet.h"

#include "core/text/bytes.h"

namespace dotwire::bgb {

void Packet::append_to(std::vector<u8>& bytes) const {
    ByteWriter out(bytes);
    out.bytes(std::array{static_cast<u8>(command), b2, b3, b4});
    out.number<u32>(i1);
}

std::optional<Packet> PacketReader::take(std::span<const u8>& bytes) {
    const std::size_t count = std::min(bytes.size(), Packet::size - filled_);
    copy_what_fits(bytes, std::span(bytes_).subspan(filled_));
    bytes = bytes.subspan(count);
    filled_ += count;
    if (filled_ < Packet::size) {
        return std::nullopt;
    }
    filled_ = 0;
    return Packet{static_cast<Command>(bytes_[0]), bytes_[1], bytes_[2], bytes_[3],
                  ByteReader(std::span(bytes_).last(4)).number<u32>()};
}

}  // namespace dotwire::bgb
