#include "core/battery/clock_footer.h"

namespace dotwire {
namespace {

constexpr std::size_t mbc3_footer_size = 48;
// With a stamp of 32 bits.
constexpr std::size_t old_mbc3_footer_size = 44;
constexpr std::size_t huc3_footer_size = 17;

// A stamp of zero or less was never set.
i64 seconds_since(WallTime stamp, std::optional<WallTime> now) {
    return now && stamp > 0 && *now > stamp ? *now - stamp : 0;
}

void write_mbc3(const Mbc3Clock& clock, WallTime now, ByteWriter& out) {
    for (const Mbc3Clock::Registers& registers : {clock.counters(), clock.latched()}) {
        for (const u8 value : registers) {
            out.number<u32>(value);
        }
    }
    out.number<i64>(now);
}

void read_mbc3(ByteReader in, std::optional<WallTime> now, Mbc3Clock& clock) {
    std::array<Mbc3Clock::Registers, 2> sets{};
    for (Mbc3Clock::Registers& registers : sets) {
        for (u8& value : registers) {
            value = static_cast<u8>(in.number<u32>());
        }
    }
    const WallTime stamp = in.rest().size() >= sizeof(i64) ? in.number<i64>() : in.number<u32>();
    clock.set(sets[0], sets[1]);
    clock.pass_seconds(seconds_since(stamp, now));
}

// The footer has whole minutes, so its stamp is that of the minute's start.
void write_huc3(const Huc3Clock& clock, WallTime now, ByteWriter& out) {
    const Huc3Clock::Reading reading = clock.reading();
    out.number<i64>(now - clock.seconds_into_minute());
    for (const u16 value : {reading.minutes, reading.days, reading.alarm_minutes, reading.alarm_days}) {
        out.number<u16>(value);
    }
    out.number<u8>(reading.alarm_enabled ? 1 : 0);
}

void read_huc3(ByteReader in, std::optional<WallTime> now, Huc3Clock& clock) {
    const auto stamp = in.number<WallTime>();
    clock.set({in.number<u16>(), in.number<u16>(), in.number<u16>(), in.number<u16>(), in.number<u8>() != 0});
    clock.pass_seconds(seconds_since(stamp, now));
}

}  // namespace

std::size_t clock_footer_size(const Header& header) {
    if (!header.has_clock) {
        return 0;
    }
    return header.mapper == MapperKind::Huc3 ? huc3_footer_size : mbc3_footer_size;
}

bool is_clock_footer_size(const Header& header, std::size_t size) {
    const std::size_t usual = clock_footer_size(header);
    return usual != 0 && (size == usual || (usual == mbc3_footer_size && size == old_mbc3_footer_size));
}

void write_clock_footer(const Cartridge& cartridge, WallTime now, ByteWriter& out) {
    if (const auto* mbc3 = cartridge.mapper<Mbc3>(); mbc3 != nullptr && cartridge.header().has_clock) {
        write_mbc3(mbc3->clock(), now, out);
    } else if (const auto* huc3 = cartridge.mapper<Huc3>()) {
        write_huc3(huc3->clock(), now, out);
    }
}

void read_clock_footer(std::span<const u8> footer, std::optional<WallTime> now, Cartridge& cartridge) {
    if (auto* mbc3 = cartridge.mapper<Mbc3>()) {
        read_mbc3(ByteReader(footer), now, mbc3->clock());
    } else if (auto* huc3 = cartridge.mapper<Huc3>()) {
        read_huc3(ByteReader(footer), now, huc3->clock());
    }
}

u32 clock_settings(const Cartridge& cartridge) {
    if (const auto* mbc3 = cartridge.mapper<Mbc3>()) {
        return mbc3->clock().settings();
    }
    const auto* huc3 = cartridge.mapper<Huc3>();
    return huc3 != nullptr ? huc3->clock().settings() : 0;
}

}  // namespace dotwire
