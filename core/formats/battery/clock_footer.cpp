#include "core/formats/battery/clock_footer.h"

#include "core/formats/battery/half_bytes.h"

namespace dotwire {
namespace {

constexpr std::size_t mbc3_footer_size = 48;
// With a stamp of 32 bits.
constexpr std::size_t old_mbc3_footer_size = 44;
constexpr std::size_t huc3_footer_size = 17;
// mGBA's: the chip's whole memory, packed, and then the stamp.
constexpr std::size_t packed_huc3_memory_size = Huc3Clock::memory_size / 2;
constexpr std::size_t long_huc3_footer_size = packed_huc3_memory_size + sizeof(WallTime);
// SameBoy's: a name and version, MR4, a spare byte, the stamp and the counters.
constexpr std::string_view tpp1_footer_start{"TPP1\1\0", 6};
constexpr std::size_t tpp1_stamp_offset = 8;
constexpr std::size_t tpp1_footer_size = 20;

void write_mbc3(const Mbc3Clock::Registers& counters, const Mbc3Clock::Registers& latched, WallTime now,
                std::size_t size, ByteWriter& out) {
    for (const Mbc3Clock::Registers& registers : {counters, latched}) {
        for (const u8 value : registers) {
            out.number<u32>(value);
        }
    }
    if (size == old_mbc3_footer_size) {
        out.number<u32>(now);
    } else {
        out.number<i64>(now);
    }
}

void read_mbc3(ByteReader in, Mbc3Clock& clock) {
    std::array<Mbc3Clock::Registers, 2> sets{};
    for (Mbc3Clock::Registers& registers : sets) {
        for (u8& value : registers) {
            value = static_cast<u8>(in.number<u32>());
        }
    }
    clock.set(sets[0], sets[1]);
}

// The footer has whole minutes, so its stamp is that of the minute's start.
void write_huc3(const Huc3Clock& clock, WallTime now, std::size_t size, ByteWriter& out) {
    const WallTime stamp = now - clock.seconds_into_minute();
    if (size == long_huc3_footer_size) {
        std::array<u8, packed_huc3_memory_size> pairs{};
        pack_half_bytes(clock.memory(), pairs);
        out.bytes(pairs);
        out.number<i64>(stamp);
        return;
    }
    const Huc3Clock::Reading reading = clock.reading();
    out.number<i64>(stamp);
    for (const u16 value : {reading.minutes, reading.days, reading.alarm_minutes, reading.alarm_days}) {
        out.number<u16>(value);
    }
    out.number<u8>(reading.alarm_enabled ? 1 : 0);
}

void read_huc3(std::span<const u8> footer, Huc3Clock& clock) {
    if (footer.size() == long_huc3_footer_size) {
        for (std::size_t cell = 0; cell < Huc3Clock::memory_size; ++cell) {
            clock.memory()[cell] = half_byte_at(footer, cell);
        }
        return;
    }
    ByteReader in(footer.subspan(sizeof(WallTime)));
    clock.set({in.number<u16>(), in.number<u16>(), in.number<u16>(), in.number<u16>(), in.number<u8>() != 0});
}

void write_tpp1(const Tpp1Clock& clock, WallTime now, ByteWriter& out) {
    out.text(tpp1_footer_start);
    out.number<u16>(clock.status());
    out.number<i64>(now);
    out.bytes(clock.counters());
}

void read_tpp1(std::span<const u8> footer, Tpp1Clock& clock) {
    Tpp1Clock::Registers counters{};
    copy_what_fits(footer.last(counters.size()), counters);
    clock.set(counters, footer[tpp1_footer_start.size()]);
}

// For what all clocks can do.
void with_clock(auto& cartridge, const auto& work) {
    if (auto* mbc3 = cartridge.template mapper<Mbc3>()) {
        work(mbc3->clock());
    } else if (auto* huc3 = cartridge.template mapper<Huc3>()) {
        work(huc3->clock());
    } else if (auto* tpp1 = cartridge.template mapper<Tpp1>()) {
        work(tpp1->clock());
    }
}

const Mbc3Clock* mbc3_clock_of(const Cartridge& cartridge) {
    const auto* mbc3 = cartridge.mapper<Mbc3>();
    return mbc3 != nullptr && cartridge.header().has_clock ? &mbc3->clock() : nullptr;
}

}  // namespace

std::size_t clock_footer_size(const Header& header) {
    if (!header.has_clock) {
        return 0;
    }
    switch (header.mapper) {
    case MapperKind::Huc3: return huc3_footer_size;
    case MapperKind::Tpp1: return tpp1_footer_size;
    default: return mbc3_footer_size;
    }
}

bool is_clock_footer_size(const Header& header, std::size_t size) {
    const std::size_t usual = clock_footer_size(header);
    return (usual != 0 && size == usual) || (usual == mbc3_footer_size && size == old_mbc3_footer_size) ||
           (usual == huc3_footer_size && size == long_huc3_footer_size);
}

void write_clock_footer(const Cartridge& cartridge, WallTime now, std::size_t size, ByteWriter& out) {
    if (const Mbc3Clock* clock = mbc3_clock_of(cartridge)) {
        // mGBA pairs the stamp with the latched registers, and others with the counters.
        write_mbc3(clock->counters(), clock->counters(), now, size, out);
    } else if (const auto* huc3 = cartridge.mapper<Huc3>()) {
        write_huc3(huc3->clock(), now, size, out);
    } else if (const auto* tpp1 = cartridge.mapper<Tpp1>(); tpp1 != nullptr && cartridge.header().has_clock) {
        write_tpp1(tpp1->clock(), now, out);
    }
}

void write_clock_state(const Cartridge& cartridge, WallTime now, ByteWriter& out) {
    if (const Mbc3Clock* clock = mbc3_clock_of(cartridge)) {
        write_mbc3(clock->counters(), clock->latched(), now, mbc3_footer_size, out);
    } else {
        write_clock_footer(cartridge, now, 0, out);
    }
}

void read_clock_footer(std::span<const u8> footer, std::optional<WallTime> now, Cartridge& cartridge) {
    if (auto* mbc3 = cartridge.mapper<Mbc3>()) {
        read_mbc3(ByteReader(footer), mbc3->clock());
    } else if (auto* huc3 = cartridge.mapper<Huc3>()) {
        read_huc3(footer, huc3->clock());
    } else if (auto* tpp1 = cartridge.mapper<Tpp1>()) {
        read_tpp1(footer, tpp1->clock());
    }
    pass_time_since(stamp_of(footer), now, cartridge);
}

WallTime stamp_of(std::span<const u8> footer) {
    switch (footer.size()) {
    case huc3_footer_size: return ByteReader(footer).number<i64>();
    case tpp1_footer_size: return ByteReader(footer.subspan(tpp1_stamp_offset)).number<i64>();
    case old_mbc3_footer_size: return ByteReader(footer.last(sizeof(u32))).number<u32>();
    default: return ByteReader(footer.last(sizeof(i64))).number<i64>();
    }
}

void pass_time_since(WallTime stamp, std::optional<WallTime> now, Cartridge& cartridge) {
    // Far beyond any clock's period, and few enough to be counted in dots.
    constexpr i64 most_seconds = i64{1} << 36;
    // A stamp of zero or less was never set.
    const i64 seconds = now && stamp > 0 && *now > stamp ? std::min(*now - stamp, most_seconds) : 0;
    with_clock(cartridge, [&](auto& clock) { clock.pass_seconds(seconds); });
}

std::optional<i64> seconds_on_running_clock(const Cartridge& cartridge) {
    if (const Mbc3Clock* clock = mbc3_clock_of(cartridge)) {
        return clock->halted() ? std::nullopt : std::optional(clock->total_seconds());
    }
    const auto* huc3 = cartridge.mapper<Huc3>();
    return huc3 != nullptr ? std::optional(huc3->clock().total_seconds()) : std::nullopt;
}

u32 clock_settings(const Cartridge& cartridge) {
    u32 settings = 0;
    with_clock(cartridge, [&](const auto& clock) { settings = clock.settings(); });
    return settings;
}

}  // namespace dotwire
