#pragma once

#include <span>
#include <variant>
#include <vector>

#include "devices/cartridge/chips.h"
#include "devices/cartridge/header.h"
#include "devices/cartridge/mappers/huc1.h"
#include "devices/cartridge/mappers/huc3.h"
#include "devices/cartridge/mappers/m161.h"
#include "devices/cartridge/mappers/mbc1.h"
#include "devices/cartridge/mappers/mbc2.h"
#include "devices/cartridge/mappers/mbc3.h"
#include "devices/cartridge/mappers/mbc5.h"
#include "devices/cartridge/mappers/mbc6.h"
#include "devices/cartridge/mappers/mbc7.h"
#include "devices/cartridge/mappers/mmm01.h"
#include "devices/cartridge/mappers/pocket_camera.h"
#include "devices/cartridge/mappers/sachen.h"
#include "devices/cartridge/mappers/tpp1.h"
#include "devices/cartridge/mappers/wisdom_tree.h"

namespace dotwire {

using AnyMapper = std::variant<NoMapper, Mbc1, Mbc2, Mbc3, Mbc5, Mbc6, Mbc7, Mmm01, Huc1, Huc3, WisdomTree,
                               PocketCamera, Tpp1, M161, Sachen>;

// Whether Dotwire emulates this mapper. A Cartridge with another one shows its first 32 KiB only.
bool is_emulated(MapperKind mapper);

// A cartridge as its edge connector shows it. Copies share the ROM and nothing else.
class Cartridge {
public:
    // `rom` is padded with FF to a power of two, and to at least 32 KiB. New RAM holds FF.
    explicit Cartridge(std::vector<u8> rom, const std::optional<BoardSpec>& board = {});

    // The 4 KiB page mapped at `address` in 0000-7FFF or A000-BFFF, or null where read() or write()
    // is needed. Valid until the next write(), restored() or show_rom().
    const u8* read_page(u16 address) const { return chips_.read_page(address); }
    u8* write_page(u16 address) { return chips_.write_page(address); }

    // Nothing if no chip answers, as where RAM is absent or disabled.
    std::optional<u8> try_read(Time now, u16 address) const;
    // The same on a bus that has been left alone for long.
    u8 read(Time now, u16 address) const { return try_read(now, address).value_or(open_bus); }
    void write(Time now, u16 address, u8 value);
    // What write() does at 2000-2FFF, on the common mappers: there it changes only the bank at 4000, which
    // this returns. On any other it does nothing, and returns null.
    const u8* switch_rom_bank(u8 value);
    void catch_up(Time now);
    // Whether `address` reaches an infrared port now. Its bit 0 is then the console's to serve.
    bool shows_infrared(u16 address) const { return address >> 13 == 0xA000 >> 13 && infrared_selected(); }
    // The length of the CPU's machine cycle, which the connector carries as PHI.
    void set_dots_per_cycle(int dots);
    // The console's dots in a second. A cartridge's clock has a crystal of its own, and keeps real time.
    void set_clock_rate(Time rate) { clock_rate_ = header_.has_clock ? rate : dots_per_second; }
    // Readies it for a new console, whose time starts at zero: the mapper forgets its registers,
    // while the RAM and the clock stay as they are.
    void switch_off();

    const Header& header() const { return header_; }
    // The ROM as it was made, whatever show_rom() was given.
    std::span<const u8> rom() const { return *original_rom_; }
    // The ROM that Dotwire 0.2.0 made of the same file, by which its states know the game. Mostly rom().
    std::span<const u8> former_rom() const { return former_rom_ ? *former_rom_ : *original_rom_; }
    void set_former_rom(std::vector<u8> rom);
    // The bank at 0000 at power-on, up to the end of its header, with the logo that the boot ROM shows.
    std::span<const u8> boot_bank() const { return boot_bank_; }
    // Puts an altered ROM of the same size on the bus, as a Game Genie does; null for the original.
    void show_rom(SharedRom altered);
    std::span<const u8> shown_rom() const { return chips_.rom(); }
    // The same, for those who keep what they made from it. Its bytes never change.
    const SharedRom& shared_shown_rom() const { return chips_.shared_rom(); }

    std::span<u8> ram() { return chips_.ram(); }
    std::span<const u8> ram() const { return chips_.ram(); }
    // The motor's mean strength since the last call, from 0 to 1: games set it by pulses.
    float take_motor_duty(Time now);

    // The mapper if it is a `Mapper`, else null: for what only some have, such as a clock.
    template <typename Mapper>
    Mapper* mapper() {
        return std::get_if<Mapper>(&mapper_);
    }
    template <typename Mapper>
    const Mapper* mapper() const {
        return std::get_if<Mapper>(&mapper_);
    }
    // Writes that bring a mapper from power-on to this one's banks and modes.
    std::vector<MapperWrite> mapper_writes() const;

    void visit(auto& field) {
        std::span<u8> contents = ram();
        field("ram", contents);
        std::visit([&](auto& chip) { field("mapper", chip); }, mapper_);
    }
    void restored();

private:
    bool infrared_selected() const;
    Time mapper_time(Time now) const;

    Header header_;
    SharedRom original_rom_;
    SharedRom former_rom_;
    CartridgeChips chips_;
    AnyMapper mapper_;
    HeaderBytes boot_bank_;
    Time clock_rate_ = dots_per_second;
};

}  // namespace dotwire
