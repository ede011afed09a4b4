#include "core/net/reach/announcement.h"

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

constexpr std::string_view announcement_magic = "Dotwire host";

}  // namespace

std::vector<u8> encode_announcement(const Announcement& announcement) {
    std::vector<u8> datagram;
    ByteWriter out(datagram);
    out.text(announcement_magic);
    out.number<u16>(announcement.port);
    out.number<u8>(announcement.players);
    out.number<u8>(announcement.players_wanted);
    out.text(announcement.title.substr(0, Announcement::longest_title));
    return datagram;
}

std::optional<Announcement> parse_announcement(std::span<const u8> datagram) try {
    ByteReader in(datagram);
    require_well_formed(in.text(announcement_magic.size()) == announcement_magic);
    const Announcement read{in.number<u16>(), in.number<u8>(), in.number<u8>(),
                            std::string(text_of(in.rest()))};
    require_well_formed(read.port != 0 && read.players < read.players_wanted &&
                        read.title.size() <= Announcement::longest_title);
    return read;
} catch (const MalformedData&) {
    return std::nullopt;
}

}  // namespace dotwire::net
