#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "core/text/message.h"
#include "devices/cartridge/cartridge.h"

namespace dotwire {

inline constexpr std::size_t largest_cartridge_file = std::size_t{16} << 20;

struct LoadOptions {
    // Which cartridge to take from an archive that holds several.
    std::string member;
    // Whether to apply NAME.bps, NAME.ups or NAME.ips beside the file or in its archive.
    bool patch = true;
    // The console that the notes are about, if not the one that the header asks for.
    std::optional<Model> model{};
};

struct LoadedCartridge {
    Cartridge cartridge;
    // The file's folder and the game's name, with no extension: add ".sav" for its battery save.
    std::filesystem::path stem;
    Notes notes;
    // With `stem`, those under which earlier releases may have left this game's files. The first that has
    // a file counts.
    std::vector<std::filesystem::path> known_stems{};

    // Such as NAME.sym for ".sym": the one that exists under a known stem, or else the one under `stem`.
    std::filesystem::path file_with(std::string_view extension) const;
};

// The archive holds more than one cartridge: ask which, and load again with LoadOptions::member.
class SeveralCartridges : public Error {
public:
    SeveralCartridges(Message message, std::vector<std::string> members)
        : Error(std::move(message)), members_(std::move(members)) {}

    const std::vector<std::string>& members() const { return members_; }

private:
    std::vector<std::string> members_;
};

// Opens a cartridge, or an archive with one inside; content decides, not the name.
// Throws Error if it cannot be played.
LoadedCartridge load_cartridge(const std::filesystem::path& file, const LoadOptions& options = {});
// The same, for a file whose bytes are at hand.
LoadedCartridge load_cartridge_from(std::vector<u8> rom, const std::filesystem::path& file,
                                    const LoadOptions& options);

}  // namespace dotwire
