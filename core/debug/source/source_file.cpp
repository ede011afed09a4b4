#include "core/debug/source/source_file.h"

#include <fmt/core.h>

#include "core/debug/source/debug_info.h"
#include "core/platform/file_io.h"
#include "core/text/text_lines.h"

namespace dotwire::debug {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t tab_width = 4;

fs::path find_source(const std::string& name, const std::vector<fs::path>& folders) {
    for (const fs::path& folder : folders) {
        std::error_code error;
        for (fs::directory_iterator entry(folder, error); !error && entry != fs::directory_iterator();
             entry.increment(error)) {
            if (recorded_name(entry->path().filename().string()) == name && entry->is_regular_file(error)) {
                return entry->path().lexically_normal();
            }
        }
    }
    return {};
}

}  // namespace

SourceSearch SourceSearch::around(const fs::path& cartridge, std::vector<fs::path> added) {
    SourceSearch search{std::move(added), std::nullopt};
    if (!cartridge.empty()) {
        const fs::path folder = folder_of(cartridge);
        search.folders.insert(search.folders.end(),
                              {folder, folder / "src", folder / "..", folder / "../src"});
        std::error_code error;
        const fs::file_time_type written = fs::last_write_time(cartridge, error);
        search.built = error ? std::nullopt : std::optional(written);
    }
    return search;
}

SourceFile SourceFile::read(const std::string& name, const SourceSearch& search) {
    SourceFile file;
    file.path = find_source(name, search.folders);
    if (file.path.empty()) {
        file.problem = fmt::format("{} is missing; \"sources FOLDER\" says where to look.", name);
        return file;
    }
    try {
        const std::vector<u8> bytes = read_file(file.path, largest);
        for (TextLines lines(bytes); lines.next();) {
            file.line_starts_.push_back(file.text.size());
            file.text += lines.as_written() + '\n';
        }
    } catch (const Error& error) {
        file.problem = error.what();
        return file;
    }
    std::error_code error;
    if (search.built && fs::last_write_time(file.path, error) > *search.built) {
        file.problem = fmt::format("{} is newer than the cartridge, so its lines may not match.", name);
    }
    return file;
}

std::optional<std::string> SourceFile::line(int number) const {
    if (number < 1 || number > std::ssize(line_starts_)) {
        return std::nullopt;
    }
    std::string shown;
    for (std::size_t index = line_starts_[number - 1]; text[index] != '\n'; ++index) {
        const bool tab = text[index] == '\t';
        shown.append(tab ? tab_width - shown.size() % tab_width : 1, tab ? ' ' : text[index]);
    }
    return shown;
}

}  // namespace dotwire::debug
