#include "tests/support/archives.h"

#include <archive.h>
#include <archive_entry.h>

#include <clocale>

namespace dotwire::test {

Bytes make_archive(const std::string& format, const std::vector<std::pair<std::string, Bytes>>& members) {
    const std::string locale = std::setlocale(LC_CTYPE, nullptr);
    std::setlocale(LC_CTYPE, "C.UTF-8");
    Bytes bytes(std::size_t{1} << 20);
    std::size_t size = 0;
    archive* writer = archive_write_new();
    const bool is_filter = format == "xz" || format == "bzip2" || format == "zstd";
    archive_write_set_format_by_name(writer, is_filter ? "raw" : format.c_str());
    if (is_filter) {
        archive_write_add_filter_by_name(writer, format.c_str());
        archive_write_set_bytes_in_last_block(writer, 1);
    }
    archive_write_set_format_option(writer, "7zip", "compression-level", "1");
    if (format == "raw" || format == "ustar") {
        archive_write_add_filter_gzip(writer);
    }
    archive_write_open_memory(writer, bytes.data(), bytes.size(), &size);
    for (const auto& [name, content] : members) {
        archive_entry* entry = archive_entry_new();
        archive_entry_set_pathname(entry, name.c_str());
        archive_entry_set_filetype(entry, name.ends_with('/') ? AE_IFDIR : AE_IFREG);
        archive_entry_set_size(entry, std::ssize(content));
        archive_write_header(writer, entry);
        archive_write_data(writer, content.data(), content.size());
        archive_entry_free(entry);
    }
    archive_write_free(writer);
    std::setlocale(LC_CTYPE, locale.c_str());
    bytes.resize(size);
    return bytes;
}

}  // namespace dotwire::test
