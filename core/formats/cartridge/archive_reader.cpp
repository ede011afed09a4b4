#include "core/formats/cartridge/archive_reader.h"

#include <archive.h>
#include <archive_entry.h>

#include <algorithm>
#include <clocale>

#include "core/formats/cartridge/deflate64.h"
#include "core/platform/shared_library.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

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

// With the XML and Unicode libraries that it brings, libarchive takes longer to load than a short
// run takes in all. So it is not linked, but loaded for the first archive.
#define LIBARCHIVE(function) DOTWIRE_LIBRARY_FUNCTION((SharedLibrary{"archive", "13"}), function)
static_assert(ARCHIVE_VERSION_NUMBER / 1'000'000 == 3, "the library's file name goes with its version");

int filter_for(Wrapper wrapper) {
    switch (wrapper) {
    case Wrapper::Xz: return ARCHIVE_FILTER_XZ;
    case Wrapper::Bzip2: return ARCHIVE_FILTER_BZIP2;
    default: return ARCHIVE_FILTER_ZSTD;
    }
}

}  // namespace

Error damaged_archive(const std::filesystem::path& file, std::string_view cause) {
    return Error(translatable("core", "%1 is a damaged archive, or of a kind that cannot be unpacked (%2)."),
                 file, cause);
}

struct ArchiveReader::Library {
    Utf8Names names;
    std::shared_ptr<archive> reader;
    archive_entry* entry = nullptr;
    std::optional<Deflate64Reader> deflate64;
};

ArchiveReader::ArchiveReader(std::span<const u8> bytes, const std::filesystem::path& file, Wrapper wrapper,
                             UnpackBudget& budget)
    : bytes_(bytes), file_(file), budget_(budget), library_(std::make_unique<Library>()) {
    if (LIBARCHIVE(archive_read_support_format_rar5) == nullptr) {
        throw Error(
            translatable("core",
                         "%1 is an archive, and unpacking it takes libarchive, which is not installed."),
            file);
    }
    library_->reader = {LIBARCHIVE(archive_read_new)(), LIBARCHIVE(archive_read_free)};
    archive* reader = library_->reader.get();
    if (wrapper != Wrapper::Archive) {
        // Left to find its own filters, the library would stack as many as there are layers.
        check(LIBARCHIVE(archive_read_append_filter)(reader, filter_for(wrapper)) == ARCHIVE_OK);
        LIBARCHIVE(archive_read_support_format_raw)(reader);
    } else {
        LIBARCHIVE(archive_read_support_format_zip)(reader);
        LIBARCHIVE(archive_read_support_format_7zip)(reader);
        LIBARCHIVE(archive_read_support_format_rar)(reader);
        LIBARCHIVE(archive_read_support_format_rar5)(reader);
        LIBARCHIVE(archive_read_support_format_lha)(reader);
        LIBARCHIVE(archive_read_support_format_tar)(reader);
    }
    check(LIBARCHIVE(archive_read_open_memory)(reader, bytes.data(), bytes.size()) >= ARCHIVE_WARN);
}

ArchiveReader::~ArchiveReader() = default;

bool ArchiveReader::next() {
    while (true) {
        const int status = LIBARCHIVE(archive_read_next_header)(library_->reader.get(), &library_->entry);
        if (status == ARCHIVE_EOF) {
            return false;
        }
        check(status >= ARCHIVE_WARN);
        budget_.spend(UnpackBudget::member_overhead);
        if (LIBARCHIVE(archive_entry_filetype)(library_->entry) == AE_IFREG) {
            return true;
        }
        budget_.spend(declared_size());
    }
}

const char* ArchiveReader::stored_name() const {
    const char* name = LIBARCHIVE(archive_entry_pathname)(library_->entry);
    return name != nullptr ? name : "?";
}

std::string ArchiveReader::name() const {
    return printable(std::filesystem::path(stored_name()).relative_path().string());
}

u64 ArchiveReader::declared_size() const {
    return std::max<i64>(LIBARCHIVE(archive_entry_size)(library_->entry), 0);
}

std::vector<u8> ArchiveReader::read(std::size_t limit) {
    if (LIBARCHIVE(archive_entry_is_encrypted)(library_->entry) != 0) {
        throw Error(translatable("core", "%1 needs a password. Unpack it first."), file_);
    }
    const char* format = LIBARCHIVE(archive_format_name)(library_->reader.get());
    if (format != nullptr && std::string_view(format).ends_with("(deflation-64-bit)")) {
        return read_deflate64();
    }
    std::vector<u8> bytes;
    u64 paid = declared_size();
    for (la_ssize_t count = 1; count > 0 && bytes.size() <= limit;) {
        const std::size_t size = bytes.size();
        const std::size_t chunk = std::clamp<std::size_t>(size, 0x400, 0x10000);
        bytes.resize(size + chunk);
        count = LIBARCHIVE(archive_read_data)(library_->reader.get(), bytes.data() + size, chunk);
        check(count >= 0);
        bytes.resize(size + count);
        if (bytes.size() > paid) {
            budget_.spend(bytes.size() - paid);
            paid = bytes.size();
        }
    }
    return bytes;
}

std::vector<u8> ArchiveReader::read_deflate64() {
    if (!library_->deflate64) {
        library_->deflate64.emplace(bytes_);
    }
    std::optional<std::vector<u8>> bytes = library_->deflate64->read(stored_name(), declared_size());
    if (!bytes) {
        throw Error(translatable("core",
                                 "%1 is packed with Deflate64, and is damaged or needs libunarr installed. "
                                 "Unpack it with another program, such as unzip."),
                    file_);
    }
    return std::move(*bytes);
}

void ArchiveReader::check(bool succeeded) const {
    if (!succeeded) {
        const char* cause = LIBARCHIVE(archive_error_string)(library_->reader.get());
        const std::string_view text = cause != nullptr ? cause : "?";
        throw damaged_archive(file_, text.substr(0, text.find('\n')));
    }
}

}  // namespace dotwire
