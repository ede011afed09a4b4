#include "game.h"

#include <mutex>

#include "core/formats/state/state_sections.h"
#include "core/machine/jit/code_library.h"
#include "core/text/bytes.h"

namespace dotwire::embed {
namespace {

// In a forked process the lock may be held by a thread that is no more.
constexpr std::chrono::milliseconds longest_wait(50);

// A footer in the file can put the same ROM on another board.
bool are_alike(const Cartridge& one, const Cartridge& other) {
    const auto board = [](const Header& header) {
        return std::tie(header.mapper, header.ram_size, header.file_size, header.has_battery,
                        header.has_clock, header.has_rumble);
    };
    return board(one.header()) == board(other.header()) && text_of(one.rom()) == text_of(other.rom()) &&
           text_of(one.former_rom()) == text_of(other.former_rom());
}

}  // namespace

std::shared_ptr<const Game> Game::of(Cartridge cartridge) {
    static std::timed_mutex mutex;
    static std::multimap<u64, std::weak_ptr<const Game>> in_use;

    const u64 hash = rom_hash_of(cartridge);
    auto made =
        std::make_shared<const Game>(Game{std::move(cartridge), hash, std::make_shared<CodeLibrary>()});
    const std::unique_lock lock(mutex, longest_wait);
    if (!lock) {
        return made;
    }
    std::erase_if(in_use, [](const auto& entry) { return entry.second.expired(); });
    for (auto [entry, end] = in_use.equal_range(hash); entry != end; ++entry) {
        if (auto game = entry->second.lock(); game && are_alike(game->cartridge, made->cartridge)) {
            return game;
        }
    }
    in_use.emplace(hash, made);
    return made;
}

}  // namespace dotwire::embed
