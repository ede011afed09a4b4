#include "core/formats/battery/older_saves.h"

#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "core/formats/battery/save_file.h"
#include "core/platform/file_io.h"
#include "core/text/numbers.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using Kind = OlderSaves::Kind;

struct Shelf {
    // Follows the number in a copy's name.
    std::string_view mark;
    int room;
};

const Shelf& shelf_of(Kind kind) {
    static constexpr std::array<Shelf, 3> shelves{{{"", OlderSaves::most_opening},
                                                   {"-replaced", OlderSaves::most_replaced},
                                                   {"-before-import", OlderSaves::most_before_import}}};
    return shelves.at(static_cast<std::size_t>(kind));
}

// Copies are numbered as they come, since the host's clock may go back.
std::optional<u64> number_of(const fs::path& copy) {
    const std::string stem = copy.stem();
    const std::size_t mark_size = shelf_of(OlderSaves::kind_of(copy)).mark.size();
    return parse_number<u64>(stem.substr(0, stem.size() - mark_size));
}

bool holds(const fs::path& copy, std::span<const u8> bytes) {
    try {
        return std::ranges::equal(read_file(copy, largest_save_file), bytes);
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

Kind OlderSaves::kind_of(const fs::path& copy) {
    for (const Kind kind : {Kind::Replaced, Kind::BeforeImport}) {
        if (copy.stem().string().ends_with(shelf_of(kind).mark)) {
            return kind;
        }
    }
    return Kind::Opening;
}

bool OlderSaves::add(std::span<const u8> bytes, Kind kind, std::optional<fs::file_time_type> written) const {
    const std::vector<fs::path> kept = list();
    const auto equal = std::ranges::find_if(kept, [&](const fs::path& copy) { return holds(copy, bytes); });
    if (equal != kept.end() && kind_of(*equal) != Kind::Replaced) {
        kind = kind_of(*equal);
    }
    const u64 number = kept.empty() ? 1 : number_of(kept.front()).value_or(0) + 1;
    const fs::path copy = folder_ / fmt::format("{}{}.sav", number, shelf_of(kind).mark);

    std::error_code error;
    if (equal != kept.end()) {
        // It counts as new again, or the next copy might push it out.
        fs::rename(*equal, copy, error);
    } else {
        fs::create_directories(folder_, error);
        try {
            replace_file(copy, bytes);
        } catch (const Error&) {
            return false;
        }
        if (written) {
            fs::last_write_time(copy, *written, error);
        }
    }
    trim(kind);
    return true;
}

bool OlderSaves::add_file(const fs::path& file, Kind kind) const {
    try {
        std::error_code error;
        return add(read_file(file, largest_save_file), kind, fs::last_write_time(file, error));
    } catch (const Error&) {
        return false;
    }
}

std::vector<fs::path> OlderSaves::list() const {
    std::vector<fs::path> copies;
    std::error_code error;
    for (const fs::directory_entry& entry : fs::directory_iterator(folder_, error)) {
        if (entry.path().extension() == ".sav" && number_of(entry.path())) {
            copies.push_back(entry.path());
        }
    }
    std::ranges::sort(copies, std::greater(), number_of);
    return copies;
}

void OlderSaves::trim(Kind kind) const {
    int room = shelf_of(kind).room;
    for (const fs::path& copy : list()) {
        if (std::error_code error; kind_of(copy) == kind && --room < 0) {
            fs::remove(copy, error);
        }
    }
}

}  // namespace dotwire
