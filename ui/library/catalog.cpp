#include "ui/library/catalog.h"

#include <QHash>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <set>

#include "core/formats/cartridge/cartridge_loader.h"
#include "core/formats/cartridge/wrappers.h"
#include "core/platform/file_io.h"
#include "devices/cartridge/header.h"
#include "ui/common/file_names.h"
#include "ui/library/stored_files.h"

namespace dotwire {
namespace {

namespace fs = std::filesystem;
using Kind = CatalogFile::Kind;

constexpr int cache_version = 1;
constexpr std::size_t largest_cache = std::size_t{256} << 20;

// Any kind of file may have these.
bool is_vague(const std::string& extension) {
    return extension.empty() || extension == ".bin" || extension == ".rom";
}

bool may_hold_games(const fs::directory_entry& file) {
    const std::string extension = extension_of(file.path());
    std::error_code error;
    if (!file.is_regular_file(error)) {
        return false;
    }
    // This also keeps out the system's pseudo files, some of which never answer.
    if (is_vague(extension)) {
        return file.file_size(error) >= rom_bank_size;
    }
    return std::ranges::count(cartridge_extensions, extension) != 0 ||
           std::ranges::count(wrapper_extensions, extension) != 0;
}

bool has_vague_name(const CatalogFile& file) {
    return is_vague(extension_of(file.path.sliced(file.path.lastIndexOf('/') + 1).toStdString()));
}

bool is_hidden(const fs::path& file) {
    return file.filename().native().starts_with('.') || file.filename() == "__MACOSX";
}

QString stamp_of(const fs::directory_entry& file) {
    std::error_code error;
    return QString::number(file.file_size(error)) + ' ' +
           QString::number(file.last_write_time(error).time_since_epoch().count());
}

}  // namespace

bool CatalogFile::listed() const {
    return kind == Kind::Unread ? !has_vague_name(*this) : kind != Kind::Foreign;
}

void CatalogFile::read() {
    members.clear();
    fault.reset();
    try {
        const bool has_logo = load_cartridge(to_path(path)).cartridge.header().logo_top_valid;
        kind = has_logo || !has_vague_name(*this) ? Kind::Playable : Kind::Foreign;
    } catch (const SeveralCartridges& several) {
        kind = Kind::Playable;
        for (const std::string& member : several.members()) {
            members.append(to_qstring(member));
        }
    } catch (const Error& error) {
        kind = has_vague_name(*this) ? Kind::Foreign : Kind::Damaged;
        fault = error.message();
    }
}

std::optional<Catalog> list_folder(const QString& folder, const Catalog& known, const std::stop_token& stop) {
    QHash<QString, const CatalogFile*> by_path;
    for (const CatalogFile& file : known) {
        by_path.insert(file.path, &file);
    }
    Catalog catalog;
    std::set<fs::path> visited;
    for (std::vector waiting{to_path(folder)}; !waiting.empty();) {
        std::error_code error;
        const fs::path real = fs::canonical(waiting.back(), error);
        waiting.pop_back();
        fs::directory_iterator entry(real, error);
        if (error && visited.empty()) {
            return std::nullopt;
        }
        if (!visited.insert(real).second) {
            continue;
        }
        for (; !error && entry != fs::directory_iterator(); entry.increment(error)) {
            if (stop.stop_requested()) {
                return std::nullopt;
            }
            if (is_hidden(entry->path())) {
                continue;
            }
            if (std::error_code broken; entry->is_directory(broken)) {
                waiting.push_back(entry->path());
            } else if (may_hold_games(*entry)) {
                const CatalogFile found{to_qstring(entry->path()), stamp_of(*entry)};
                const CatalogFile* before = by_path.value(found.path);
                catalog.push_back(before != nullptr && before->stamp == found.stamp ? *before : found);
            }
        }
    }
    return catalog;
}

Catalog read_cached_catalog(const fs::path& file) {
    const QJsonObject cache = QJsonDocument::fromJson(read_if_possible(file, largest_cache)).object();
    Catalog catalog;
    if (cache["version"] == cache_version) {
        for (const auto entry : cache["files"].toArray()) {
            const QJsonValue each = entry;
            const int kind = std::clamp(each[2].toInt(), 0, static_cast<int>(Kind::Foreign));
            catalog.push_back({each[0].toString(), each[1].toString(), static_cast<Kind>(kind),
                               each[3].toVariant().toStringList()});
        }
    }
    return catalog;
}

void write_cached_catalog(const fs::path& file, const Catalog& catalog) {
    QJsonArray files;
    for (const CatalogFile& each : catalog) {
        files.append(QJsonArray{each.path, each.stamp, static_cast<int>(each.kind),
                                QJsonArray::fromStringList(each.members)});
    }
    const QJsonObject cache{{"version", cache_version}, {"files", files}};
    write_if_possible(file, QJsonDocument(cache).toJson(QJsonDocument::Compact));
}

}  // namespace dotwire
