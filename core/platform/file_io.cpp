#include "core/platform/file_io.h"

#include "core/text/plain_text.h"

namespace dotwire {

namespace fs = std::filesystem;

fs::path back_up(const fs::path& file, std::size_t limit) {
    const std::vector<u8> original = read_file(file, limit);
    fs::path backup = file.string() + ".bak";
    if (file_exists(backup)) {
        // An earlier copy may be the only one of another original.
        const std::vector<u8> earlier = read_file(backup, limit);
        if (earlier != original) {
            fs::path aside;
            for (int number = 1; aside.empty() || file_exists(aside); ++number) {
                aside = backup.string() + std::to_string(number);
            }
            replace_file(aside, earlier);
        }
    }
    replace_file(backup, original);
    return backup;
}

bool file_exists(const fs::path& file) {
    std::error_code error;
    return fs::exists(file, error);
}

bool file_holds(const fs::path& file, const std::vector<u8>& bytes) {
    constexpr std::size_t mebibyte = std::size_t{1} << 20;
    std::error_code error;
    return fs::file_size(file, error) == bytes.size() &&
           read_file(file, (bytes.size() / mebibyte + 1) * mebibyte) == bytes;
}

fs::path behind_links(fs::path file) {
    constexpr int most_links = 40;
    std::error_code error;
    for (int link = 0; link < most_links && fs::is_symlink(file, error); ++link) {
        file = file.parent_path() / fs::read_symlink(file, error);
    }
    return file;
}

fs::path folder_of(const fs::path& file) {
    return file.has_parent_path() ? file.parent_path() : ".";
}

std::string extension_of(const fs::path& file) {
    return lower_case(file.extension().string());
}

}  // namespace dotwire
