#include "core/formats/cartridge/patch_search.h"

#include <algorithm>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/cartridge/file_kind.h"
#include "core/formats/cartridge/gbx_footer.h"
#include "core/formats/cartridge/patch.h"
#include "core/formats/cartridge/wrappers.h"
#include "core/platform/file_io.h"
#include "core/text/plain_text.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_archived_patches = 10;

struct Candidate {
    fs::path file;
    // Null for a file on disk.
    const std::vector<u8>* bytes = nullptr;
};

// NAME.ips or NAME.gb.ips, for each of the names.
void find_beside(std::initializer_list<fs::path> names, std::vector<Candidate>& found) {
    for (const std::string_view lower : patch_extensions) {
        std::string upper(lower);
        std::transform(upper.begin() + 1, upper.end(), upper.begin() + 1,
                       [](char letter) { return letter & ~0x20; });
        for (const std::string_view extension : {lower, std::string_view(upper)}) {
            for (fs::path patch : names) {
                patch += extension;
                std::error_code error;
                const auto same = [&](const Candidate& other) {
                    return fs::equivalent(patch, other.file, error);
                };
                if (file_exists(patch) && std::ranges::none_of(found, same)) {
                    found.push_back({patch});
                }
            }
        }
    }
}

std::string bare_name(const fs::path& file) {
    return lower_case(without_extensions(file.filename()).string());
}

// Those in the cartridge's own folder come first. Among several cartridges, only its own name can tell.
void find_inside(Unpacked& unpacked, const fs::path& file, std::vector<Candidate>& found) {
    const fs::path member = unpacked.cartridge.name;
    std::ranges::stable_sort(unpacked.patches, {}, [&](const ArchiveMember& patch) {
        return std::pair(fs::path(patch.name).parent_path() != member.parent_path(),
                         std::ranges::find(patch_extensions, extension_of(patch.name)));
    });
    std::size_t count = 0;
    for (const ArchiveMember& patch : unpacked.patches) {
        const std::string name = bare_name(fs::path(patch.name).stem());
        const bool named = name == bare_name(member) || (!unpacked.one_of_several && name == bare_name(file));
        if (named && ++count <= most_archived_patches) {
            found.push_back({file / patch.name, &patch.bytes});
        }
    }
    if (found.empty() && !unpacked.patches.empty() && !unpacked.one_of_several) {
        unpacked.notes.emplace_back(
            translatable("core", "The patch %1 was not applied: it is not named after the cartridge."),
            file / unpacked.patches.front().name);
    }
}

std::vector<u8> patched(std::span<const u8> rom, std::span<const u8> with_footer, std::span<const u8> patch,
                        const fs::path& name) {
    try {
        return apply_patch(rom, patch, name);
    } catch (const Error&) {
        if (with_footer.empty()) {
            throw;
        }
    }
    std::vector<u8> whole = apply_patch(with_footer, patch, name);
    take_gbx_footer(whole, name);
    return whole;
}

}  // namespace

void apply_first_patch(Unpacked& unpacked, const fs::path& file, const fs::path& stem,
                       const fs::path& former_stem, std::span<const u8> with_footer) {
    std::vector<Candidate> patches;
    find_beside({former_stem, unpacked.one_of_several ? former_stem : file}, patches);
    find_beside({stem}, patches);
    if (!unpacked.cartridge.name.empty()) {
        const fs::path member = file.parent_path() / fs::path(unpacked.cartridge.name).filename();
        find_beside({without_extensions(member), member}, patches);
        find_inside(unpacked, file, patches);
    }

    std::vector<u8>& rom = unpacked.cartridge.bytes;
    Notes& notes = unpacked.notes;
    bool applied = false;
    for (const auto& [patch, bytes] : patches) {
        if (applied) {
            notes.emplace_back(
                translatable("core", "The patch %1 was not applied: only one patch can be used at a time."),
                patch);
            continue;
        }
        try {
            rom = patched(rom, with_footer,
                          bytes != nullptr ? *bytes : read_file(patch, largest_cartridge_file), patch);
            notes.emplace_back(
                translatable("core", "Applied the patch %1; the cartridge's file is unchanged."), patch);
            applied = true;
        } catch (const Error& error) {
            notes.push_back(error.message());
        }
    }
}

}  // namespace dotwire
