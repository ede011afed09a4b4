#include "core/formats/cartridge/archive.h"

#include <fmt/format.h>
#include <xxhash.h>

#include <algorithm>
#include <optional>
#include <set>
#include <utility>

#include "core/formats/cartridge/archive_reader.h"
#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/cartridge/file_kind.h"
#include "core/formats/cartridge/gzip.h"
#include "core/platform/file_io.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;

constexpr std::size_t most_listed = 20;

OverBudget too_large(const fs::path& file) {
    return OverBudget(translatable("core", "%1 is too large when unpacked: the limit is %2 MiB."), file,
                      largest_cartridge_file >> 20);
}

bool is_macos_metadata(const fs::path& member) {
    return member.string().starts_with("__MACOSX/") || member.filename().string().starts_with("._");
}

bool named_like_a_cartridge(const fs::path& member) {
    return extension_of(member).find("gb") != std::string::npos && extension_of(member) != ".gba";
}

// Among an archive's other files, a doubtful cartridge has to be named like one.
bool is_cartridge(std::span<const u8> bytes, const fs::path& member) {
    const Likeness likeness = examine_image(bytes, member).likeness;
    return likeness >= Likeness::Likely || (likeness == Likeness::Possible && named_like_a_cartridge(member));
}

std::string short_list(std::span<const std::string> names) {
    constexpr std::size_t longest_name = 200;
    std::string list;
    for (const std::string& name : names.first(std::min(names.size(), most_listed))) {
        list += (list.empty() ? "" : ", ") + name.substr(0, longest_name);
    }
    return names.size() > most_listed ? fmt::format("{}, ... ({})", list, names.size()) : list;
}

// Looks through the layers of one file from the outside in, and stops at the first that has a cartridge.
class Search {
public:
    Search(const fs::path& file, std::string wanted)
        : file_(file), wanted_(std::move(wanted)), budget_(file) {}

    Unpacked run(std::vector<u8> bytes) {
        Layer outer{{"", std::move(bytes)}};
        decompress(outer);
        if (wrapper_of(outer.member.bytes) == Wrapper::None) {
            return {std::move(outer.member)};
        }
        survey(outer);
        while (!chosen_ && !inner_.empty()) {
            for (Layer& layer : std::exchange(inner_, {})) {
                open_inner(std::move(layer));
            }
        }
        return conclusion();
    }

private:
    struct Layer {
        ArchiveMember member;
        // How many wrappers have been taken off to get here.
        int depth = 0;
    };

    // Why a member won't do. The message is about the likeliest of them, or else the largest.
    struct Rejection {
        std::pair<bool, u64> rank;
        Error error;
    };

    fs::path path_of(const std::string& name) const { return name.empty() ? file_ : file_ / name; }

    void decompress(Layer& layer) {
        const fs::path file = path_of(layer.member.name);
        std::vector<u8>& bytes = layer.member.bytes;
        for (Wrapper wrapper = wrapper_of(bytes); wrapper != Wrapper::None && wrapper != Wrapper::Archive;
             wrapper = wrapper_of(bytes)) {
            budget_.open_layer(++layer.depth);
            if (wrapper == Wrapper::Gzip) {
                bytes = gunzip(bytes, file, largest_cartridge_file, budget_);
            } else {
                const std::vector<u8> packed = std::exchange(bytes, {});
                if (ArchiveReader reader(packed, file, wrapper, budget_); reader.next()) {
                    bytes = reader.read(largest_cartridge_file);
                }
            }
            if (bytes.size() > largest_cartridge_file) {
                throw too_large(file);
            }
        }
    }

    void survey(const Layer& archive) {
        budget_.open_layer(archive.depth + 1);
        const std::string& folder = archive.member.name;
        ArchiveReader reader(archive.member.bytes, path_of(folder), Wrapper::Archive, budget_);
        const auto read_all = [&] {
            while (reader.next()) {
                const std::string name = (fs::path(folder) / reader.name()).string();
                if (const auto error = failure_of([&] { take(reader, name, archive.depth + 1); })) {
                    pass_over(name, reader.declared_size(), *error);
                }
            }
        };
        if (const std::optional<Error> error = failure_of(read_all)) {
            notes_.push_back(error->message());
            rejection_ = rejection_.value_or(Rejection{{true, 0}, *error});
        }
    }

    void open_inner(Layer layer) {
        const std::string name = layer.member.name;
        const std::optional<Error> error = failure_of([&] {
            decompress(layer);
            wrapper_of(layer.member.bytes) == Wrapper::Archive ? survey(layer) : classify(std::move(layer));
        });
        if (error) {
            pass_over(name, 0, *error);
        }
    }

    static std::optional<Error> failure_of(const auto& work) {
        try {
            work();
            return std::nullopt;
        } catch (const OverBudget&) {
            throw;
        } catch (const Error& error) {
            return error;
        }
    }

    void take(ArchiveReader& reader, const std::string& name, int depth) {
        if (reader.declared_size() > UnpackBudget::most_bytes) {
            throw too_large(file_ / name);
        }
        // In most formats, even passing a member means unpacking it.
        budget_.spend(reader.declared_size());
        if (reader.declared_size() > largest_cartridge_file) {
            throw Error(too_large(file_ / name).message());
        }
        std::vector<u8> bytes = reader.read(largest_cartridge_file);
        if (bytes.size() > largest_cartridge_file) {
            throw too_large(file_ / name);
        }
        if (!is_macos_metadata(reader.name())) {
            classify({{name, std::move(bytes)}, depth});
        }
    }

    void classify(Layer layer) {
        ArchiveMember& member = layer.member;
        if (wrapper_of(member.bytes) != Wrapper::None) {
            inner_.push_back(std::move(layer));
        } else if (is_cartridge(member.bytes, member.name)) {
            add(std::move(member));
        } else if (is_known_foreign_file(member.bytes)) {
            siblings_ += is_pocket_build(member.bytes) ? 1 : 0;
            reject({{false, member.bytes.size()}, not_a_cartridge(member.bytes, file_ / member.name)});
            if (is_patch(member.bytes)) {
                patches_.push_back(std::move(member));
            }
        }
    }

    void add(ArchiveMember member) {
        ++siblings_;
        if (!names_.insert(member.name).second) {
            member.name += fmt::format(" ({})", names_.size() + ++renamed_);
        }
        const XXH128_hash_t hash = XXH3_128bits(member.bytes.data(), member.bytes.size());
        if (contents_.emplace(hash.high64, hash.low64).second) {
            choices_.push_back(member.name);
        }
        if (!chosen_ && (wanted_.empty() || wanted_ == member.name)) {
            chosen_ = std::move(member);
        } else if (chosen_ && wanted_.empty() && copies_.size() < most_listed &&
                   member.bytes == chosen_->bytes) {
            copies_.push_back(std::move(member.name));
        }
    }

    // Nobody misses a readme, but a cartridge or a patch is worth a word.
    void pass_over(const std::string& name, u64 size, const Error& error) {
        const bool cartridge = named_like_a_cartridge(name) && !is_macos_metadata(name);
        const bool patch = std::ranges::count(patch_extensions, extension_of(name)) != 0;
        unread_siblings_ += cartridge ? 1 : 0;
        if ((cartridge || patch) && notes_.size() < most_listed) {
            notes_.emplace_back(translatable("core", "%1 cannot be unpacked, and is left out."),
                                file_ / name);
        }
        wanted_failed_ = wanted_failed_ || name == wanted_;
        reject({{cartridge || name == wanted_, name == wanted_ ? ~u64{0} : size}, error});
    }

    void reject(Rejection rejection) {
        if (!rejection_ || rejection.rank >= rejection_->rank) {
            rejection_ = std::move(rejection);
        }
    }

    Unpacked conclusion() {
        if (choices_.empty() || (!chosen_ && wanted_failed_)) {
            throw rejection_ ? rejection_->error
                             : Error(translatable("core", "%1 holds no Game Boy cartridge."), file_);
        }
        if (!chosen_) {
            throw SeveralCartridges(Message(translatable("core", "%1 holds no cartridge named %2, but: %3."),
                                            file_, wanted_, short_list(choices_)),
                                    choices_);
        }
        if (choices_.size() > 1 && wanted_.empty()) {
            throw SeveralCartridges(Message(translatable("core", "%1 holds several cartridges: %2."), file_,
                                            short_list(choices_)),
                                    choices_);
        }
        return {std::move(*chosen_), siblings_ + unread_siblings_ > 1,
                std::move(patches_), std::move(notes_),
                siblings_ > 1,       std::move(copies_)};
    }

    fs::path file_;
    std::string wanted_;
    bool wanted_failed_ = false;
    UnpackBudget budget_;
    // Wrappers within the layer at hand, not yet opened.
    std::vector<Layer> inner_;

    // One name for each different cartridge.
    std::vector<std::string> choices_;
    std::set<std::string> names_;
    std::size_t renamed_ = 0;
    std::set<std::pair<u64, u64>> contents_;
    // With copies, and those that cannot be played: a save's name must not depend on what can.
    std::size_t siblings_ = 0;
    std::size_t unread_siblings_ = 0;
    std::optional<ArchiveMember> chosen_;
    std::vector<std::string> copies_;
    std::vector<ArchiveMember> patches_;
    std::optional<Rejection> rejection_;
    Notes notes_;
};

}  // namespace

Unpacked unpack(std::vector<u8> bytes, const fs::path& file, const std::string& wanted) {
    return Search(file, wanted).run(std::move(bytes));
}

}  // namespace dotwire
