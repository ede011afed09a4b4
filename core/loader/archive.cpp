#include "core/loader/archive.h"

#include <archive.h>
#include <archive_entry.h>
#include <fmt/format.h>

#include <algorithm>
#include <clocale>
#include <memory>
#include <optional>

#include "core/files/file_io.h"
#include "core/loader/cartridge_loader.h"
#include "core/loader/file_kind.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

// In most formats, reaching a member means unpacking all those before it.
constexpr u64 largest_unpacked_total = u64{256} << 20;

// libarchive converts names to the thread's character set, and loses those that don't fit.
class Utf8Names {
public:
    Utf8Names() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), previous_(uselocale(utf8_)) {}
    Utf8Names(const Utf8Names&) = delete;
    Utf8Names& operator=(const Utf8Names&) = delete;
    ~Utf8Names() {
        uselocale(previous_);
        if (utf8_ != nullptr) {
            freelocale(utf8_);
        }
    }

private:
    locale_t utf8_;
    locale_t previous_;
};

class ArchiveReader {
public:
    using Kinds = std::initializer_list<int (*)(archive*)>;

    ArchiveReader(std::span<const u8> bytes, const fs::path& file, Kinds kinds) : file_(file) {
        for (const auto support : kinds) {
            support(archive_.get());
        }
        check(archive_read_open_memory(archive_.get(), bytes.data(), bytes.size()) >= ARCHIVE_WARN);
    }

    // Moves to the next member that is a file.
    bool next() {
        while (true) {
            const int status = archive_read_next_header(archive_.get(), &entry_);
            if (status == ARCHIVE_EOF) {
                return false;
            }
            check(status >= ARCHIVE_WARN);
            if (archive_entry_filetype(entry_) == AE_IFREG) {
                return true;
            }
        }
    }

    std::string name() const {
        const char* name = archive_entry_pathname(entry_);
        return printable(fs::path(name != nullptr ? name : "?").relative_path().native());
    }

    // Zero where the format doesn't say.
    u64 declared_size() const { return std::max<i64>(archive_entry_size(entry_), 0); }

    // Stops once past the limit, whatever size was declared.
    std::vector<u8> read() {
        constexpr std::size_t chunk = 0x10000;
        if (archive_entry_is_encrypted(entry_) != 0) {
            throw Error(translatable("core", "%1 needs a password. Unpack it first."), file_);
        }
        std::vector<u8> bytes;
        for (la_ssize_t count = 1; count > 0 && bytes.size() <= largest_cartridge_file;) {
            const std::size_t size = bytes.size();
            bytes.resize(size + chunk);
            count = archive_read_data(archive_.get(), bytes.data() + size, chunk);
            check(count >= 0);
            bytes.resize(size + count);
        }
        return bytes;
    }

private:
    void check(bool succeeded) const {
        if (!succeeded) {
            const char* cause = archive_error_string(archive_.get());
            throw Error(
                translatable("core", "%1 is a damaged archive, or of a kind that cannot be unpacked (%2)."),
                file_, cause != nullptr ? cause : "?");
        }
    }

    const fs::path& file_;
    Utf8Names names_;
    std::unique_ptr<archive, decltype(&archive_read_free)> archive_{archive_read_new(), archive_read_free};
    archive_entry* entry_ = nullptr;
};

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
        std::vector<u8> bytes =
            reader.declared_size() <= largest_cartridge_file ? reader.read() : std::vector<u8>();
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
    ArchiveReader reader(compressed, file,
                         {archive_read_support_filter_gzip, archive_read_support_filter_xz,
                          archive_read_support_format_raw, archive_read_support_format_empty});
    std::vector<u8> bytes = reader.next() ? reader.read() : std::vector<u8>();
    if (bytes.size() > largest_cartridge_file) {
        throw too_large(file);
    }
    return bytes;
}

ArchivedCartridge unpack_cartridge(std::span<const u8> archive, const fs::path& file,
                                   const std::string& wanted) {
    ArchiveReader reader(
        archive, file,
        {archive_read_support_format_zip, archive_read_support_format_7zip, archive_read_support_format_rar,
         archive_read_support_format_rar5, archive_read_support_format_tar});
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
