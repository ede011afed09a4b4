#include "core/loader/archive_reader.h"

#include <archive.h>
#include <archive_entry.h>
#include <dlfcn.h>

#include <algorithm>
#include <clocale>

#include "core/text/message.h"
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
void* find_function(const char* name, const std::filesystem::path& file) {
    static_assert(ARCHIVE_VERSION_NUMBER / 1'000'000 == 3, "the library's file name goes with its version");
    void* library = dlopen("libarchive.so.13", RTLD_NOW);
    void* function = library != nullptr ? dlsym(library, name) : nullptr;
    if (function == nullptr) {
        throw Error(
            translatable("core",
                         "%1 is an archive, and unpacking it takes libarchive, which is not installed."),
            file);
    }
    return function;
}

}  // namespace

#define LIBARCHIVE(function) reinterpret_cast<decltype(&(function))>(find_function(#function, file_))

struct ArchiveReader::Library {
    Utf8Names names;
    std::shared_ptr<archive> reader;
    archive_entry* entry = nullptr;
};

ArchiveReader::ArchiveReader(std::span<const u8> bytes, const std::filesystem::path& file, Kind kind)
    : file_(file), library_(std::make_unique<Library>()) {
    library_->reader = {LIBARCHIVE(archive_read_new)(), LIBARCHIVE(archive_read_free)};
    archive* reader = library_->reader.get();
    if (kind == Kind::Compressed) {
        LIBARCHIVE(archive_read_support_filter_gzip)(reader);
        LIBARCHIVE(archive_read_support_filter_xz)(reader);
        LIBARCHIVE(archive_read_support_format_raw)(reader);
        LIBARCHIVE(archive_read_support_format_empty)(reader);
    } else {
        LIBARCHIVE(archive_read_support_format_zip)(reader);
        LIBARCHIVE(archive_read_support_format_7zip)(reader);
        LIBARCHIVE(archive_read_support_format_rar)(reader);
        LIBARCHIVE(archive_read_support_format_rar5)(reader);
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
        if (LIBARCHIVE(archive_entry_filetype)(library_->entry) == AE_IFREG) {
            return true;
        }
    }
}

std::string ArchiveReader::name() const {
    const char* name = LIBARCHIVE(archive_entry_pathname)(library_->entry);
    return printable(std::filesystem::path(name != nullptr ? name : "?").relative_path().native());
}

u64 ArchiveReader::declared_size() const {
    return std::max<i64>(LIBARCHIVE(archive_entry_size)(library_->entry), 0);
}

std::vector<u8> ArchiveReader::read(std::size_t limit) {
    constexpr std::size_t chunk = 0x10000;
    if (LIBARCHIVE(archive_entry_is_encrypted)(library_->entry) != 0) {
        throw Error(translatable("core", "%1 needs a password. Unpack it first."), file_);
    }
    std::vector<u8> bytes;
    for (la_ssize_t count = 1; count > 0 && bytes.size() <= limit;) {
        const std::size_t size = bytes.size();
        bytes.resize(size + chunk);
        count = LIBARCHIVE(archive_read_data)(library_->reader.get(), bytes.data() + size, chunk);
        check(count >= 0);
        bytes.resize(size + count);
    }
    return bytes;
}

void ArchiveReader::check(bool succeeded) const {
    if (!succeeded) {
        const char* cause = LIBARCHIVE(archive_error_string)(library_->reader.get());
        throw Error(
            translatable("core", "%1 is a damaged archive, or of a kind that cannot be unpacked (%2)."),
            file_, cause != nullptr ? cause : "?");
    }
}

}  // namespace dotwire
