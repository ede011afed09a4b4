#include "core/loader/archive.h"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "core/files/file_io.h"
#include "core/loader/archive_reader.h"
#include "core/loader/cartridge_loader.h"
#include "core/loader/file_kind.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// In most formats, reaching a member means unpacking all those before it.
constexpr u64 largest_unpacked_total = u64{256} << 20;

Error too_large(const fs::path& file) {
    return Error(translatable("core", "%1 is too large when unpacked: the limit is %2 MiB."), file,
                 largest_cartridge_file >> 20);
}

bool is_macos_metadata(const fs::path& member) {
    return member.native().starts_with("__MACOSX/") || member.filename().native().starts_with("._");
}

// Among an archive's other files, a doubtful cartridge has to be named like one.
bool is_cartridge(std::span<const u8> bytes, const fs::path& member) {
    const Likeness likeness = examine_image(bytes, member).likeness;
    return likeness >= Likeness::Likely ||
           (likeness == Likeness::Possible && extension_of(member).find("gb") != std::string::npos);
}

struct Survey {
    std::vector<std::string> cartridges;
    std::optional<ArchivedCartridge> chosen;
    // Why the largest of the other members won't do.
    std::optional<Error> rejection;
    u64 rejected_size = 0;

    void add(std::string name, std::vector<u8> bytes, const std::string& wanted) {
        if (std::ranges::count(cartridges, name) != 0) {
            name += fmt::format(" ({})", cartridges.size() + 1);
        }
        cartridges.push_back(name);
        if (!chosen && (wanted.empty() || wanted == name)) {
            chosen = {std::move(bytes), name};
        }
    }

    void reject(u64 size, const Error& error) {
        if (size >= rejected_size) {
            rejected_size = size;
            rejection = error;
        }
    }
};

Survey survey_members(ArchiveReader& reader, const fs::path& file, const std::string& wanted) {
    Survey survey;
    u64 total = 0;
    while (reader.next()) {
        const std::string name = reader.name();
        std::vector<u8> bytes = reader.declared_size() <= largest_cartridge_file
                                    ? reader.read(largest_cartridge_file)
                                    : std::vector<u8>();
        const u64 size = std::max<u64>(bytes.size(), reader.declared_size());
        total += size;
        if (size > largest_cartridge_file) {
            if (!bytes.empty() || total > largest_unpacked_total) {
                throw too_large(file / name);
            }
            survey.reject(size, too_large(file / name));
        } else if (total > largest_unpacked_total) {
            throw Error(translatable("core", "%1 is too large: it unpacks to more than %2 MiB."), file,
                        largest_unpacked_total >> 20);
        } else if (is_macos_metadata(name)) {
            continue;
        } else if (is_cartridge(bytes, name)) {
            survey.add(name, std::move(bytes), wanted);
        } else if (is_known_foreign_file(bytes)) {
            survey.reject(size, not_a_cartridge(bytes, file / name));
        }
    }
    return survey;
}

}  // namespace

std::vector<u8> decompress(std::span<const u8> compressed, const fs::path& file) {
    ArchiveReader reader(compressed, file, ArchiveReader::Kind::Compressed);
    std::vector<u8> bytes = reader.next() ? reader.read(largest_cartridge_file) : std::vector<u8>();
    if (bytes.size() > largest_cartridge_file) {
        throw too_large(file);
    }
    return bytes;
}

ArchivedCartridge unpack_cartridge(std::span<const u8> archive, const fs::path& file,
                                   const std::string& wanted) {
    ArchiveReader reader(archive, file, ArchiveReader::Kind::Archive);
    Survey survey = survey_members(reader, file, wanted);
    if (survey.cartridges.empty()) {
        throw survey.rejection.value_or(Error(translatable("core", "%1 holds no Game Boy cartridge."), file));
    }
    const bool several = survey.cartridges.size() > 1;
    const std::string list = fmt::format("{}", fmt::join(survey.cartridges, ", "));
    if (!survey.chosen) {
        throw SeveralCartridges(
            Message(translatable("core", "%1 holds no cartridge named %2, but: %3."), file, wanted, list),
            survey.cartridges);
    }
    if (several && wanted.empty()) {
        throw SeveralCartridges(Message(translatable("core", "%1 holds several cartridges: %2."), file, list),
                                survey.cartridges);
    }
    survey.chosen->one_of_several = several;
    return std::move(*survey.chosen);
}

}  // namespace dotwire
