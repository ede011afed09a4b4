#include "devices/cartridge/cartridge.h"

#include <algorithm>
#include <bit>
#include <optional>
#include <utility>

namespace dotwire {
namespace {

SharedRom padded(std::vector<u8> rom) {
    rom.resize(std::bit_ceil(std::max(rom.size(), smallest_rom_size)), 0xFF);
    return std::make_shared<const std::vector<u8>>(std::move(rom));
}

std::optional<AnyMapper> make_mapper(const Header& header) {
    switch (header.mapper) {
    case MapperKind::None: return NoMapper();
    case MapperKind::Mbc1:
    case MapperKind::Mbc1Multicart: return Mbc1(header);
    case MapperKind::Mbc2: return Mbc2();
    case MapperKind::Mbc3:
    case MapperKind::Mbc30: return Mbc3(header);
    case MapperKind::Mbc5: return Mbc5(header);
    case MapperKind::Mbc6: return Mbc6();
    case MapperKind::Mbc7: return Mbc7();
    case MapperKind::Mmm01: return Mmm01();
    case MapperKind::Huc1: return Huc1();
    case MapperKind::Huc3: return Huc3();
    case MapperKind::WisdomTree: return WisdomTree();
    case MapperKind::PocketCamera: return PocketCamera();
    case MapperKind::Tpp1: return Tpp1(header);
    case MapperKind::M161: return M161();
    case MapperKind::SachenMmc1:
    case MapperKind::SachenMmc2: return Sachen(header);
    default: return std::nullopt;
    }
}

}  // namespace

bool is_emulated(MapperKind mapper) {
    Header header;
    header.mapper = mapper;
    return make_mapper(header).has_value();
}

Cartridge::Cartridge(std::vector<u8> rom, const std::optional<BoardSpec>& board)
    : header_(parse_header(rom, board)),
      original_rom_(padded(std::move(rom))),
      chips_(original_rom_, header_.ram_size),
      mapper_(make_mapper(header_).value_or(NoMapper())),
      boot_bank_(header_bytes(*original_rom_, header_, Logo::Shown)) {
    restored();
}

void Cartridge::set_former_rom(std::vector<u8> rom) {
    SharedRom former = padded(std::move(rom));
    former_rom_ = *former != *original_rom_ ? std::move(former) : nullptr;
}

// Mappers count `dots_per_second` to a second.
Time Cartridge::mapper_time(Time now) const {
    if (clock_rate_ == dots_per_second) [[likely]] {
        return now;
    }
    return now / clock_rate_ * dots_per_second + now % clock_rate_ * dots_per_second / clock_rate_;
}

std::optional<u8> Cartridge::try_read(Time now, u16 address) const {
    if (const u8* page = read_page(address & 0xF000)) {
        return page[address & 0x0FFF];
    }
    return std::visit([&](const auto& chip) { return chip.read(chips_, mapper_time(now), address); },
                      mapper_);
}

void Cartridge::write(Time now, u16 address, u8 value) {
    std::visit(
        [&](auto& chip) {
            if (address < 0x8000) {
                chip.write_register(chips_, mapper_time(now), address, value);
                chip.map(chips_);
            } else {
                chip.write(chips_, mapper_time(now), address, value);
            }
        },
        mapper_);
}

const u8* Cartridge::switch_rom_bank(u8 value) {
    constexpr u16 bank_register = 0x2000;
    const auto switch_on = [&](auto* chip) {
        if (chip != nullptr) {
            chip->write_register(chips_, 0, bank_register, value);
            chips_.map_rom(rom_bank_size, rom_bank_size, chip->upper_bank());
        }
        return chip != nullptr;
    };
    const bool common = switch_on(mapper<Mbc5>()) || switch_on(mapper<Mbc1>()) || switch_on(mapper<Mbc3>());
    return common ? chips_.read_page(rom_bank_size) : nullptr;
}

void Cartridge::catch_up(Time now) {
    std::visit([&](auto& chip) { chip.catch_up(mapper_time(now)); }, mapper_);
}

void Cartridge::switch_off() {
    const AnyMapper old = std::exchange(mapper_, make_mapper(header_).value_or(NoMapper()));
    std::visit(
        [&]<typename Mapper>(Mapper& chip) {
            if constexpr (requires { chip.clock(); }) {
                chip.clock() = std::get<Mapper>(old).clock();
                chip.clock().restart_time();
            }
        },
        mapper_);
    restored();
}

void Cartridge::show_rom(SharedRom altered) {
    chips_.set_rom(altered ? std::move(altered) : original_rom_);
    restored();
}

bool Cartridge::infrared_selected() const {
    return std::visit([](const auto& chip) { return chip.shows_infrared(); }, mapper_);
}

void Cartridge::set_dots_per_cycle(int dots) {
    if (auto* camera = mapper<PocketCamera>()) {
        camera->set_dots_per_cycle(dots);
    }
}

float Cartridge::take_motor_duty(Time now) {
    return std::visit([&](auto& chip) { return chip.take_motor_duty(mapper_time(now)); }, mapper_);
}

std::vector<MapperWrite> Cartridge::mapper_writes() const {
    return std::visit([](const auto& chip) { return chip.writes(); }, mapper_);
}

void Cartridge::restored() {
    std::visit([&](const auto& chip) { chip.map(chips_); }, mapper_);
}

}  // namespace dotwire
