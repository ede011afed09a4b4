#include "ui/library/scanner.h"

#include <QElapsedTimer>
#include <QSet>

#include "core/platform/thread_priority.h"
#include "ui/library/stored_files.h"

namespace dotwire {
namespace {

constexpr int ms_between_reports = 100;
constexpr int ms_between_lists = 1000;
constexpr int ms_between_cache_writes = 10'000;

}  // namespace

// One scan, as the thread sees it.
class Scanner::Scan {
public:
    Scan(Scanner& scanner, std::stop_token stop)
        : scanner_(scanner), catalogs_(scanner.catalogs_), stop_(std::move(stop)) {}

    void run(const QStringList& folders) {
        recall(folders);
        for (const QString& folder : folders) {
            list(folder);
        }
        read_files();
        progress_.running = false;
        write_caches();
        report();
    }

private:
    std::filesystem::path cache_of(const QString& folder) const {
        return scanner_.cache_folder_ / (hashed_name(folder) + ".json");
    }

    void recall(const QStringList& folders) {
        std::erase_if(catalogs_, [&](const auto& each) { return !folders.contains(each.first); });
        for (const QString& folder : folders) {
            if (!catalogs_.contains(folder)) {
                catalogs_[folder] = read_cached_catalog(cache_of(folder));
            }
        }
        report();
    }

    void list(const QString& folder) {
        std::optional<Catalog> found = list_folder(folder, catalogs_[folder], stop_);
        if (stop_.stop_requested()) {
            return;
        }
        if (!found) {
            // The cache stays, for when the disk is plugged in again.
            progress_.unreadable_folders.append(folder);
            catalogs_.erase(folder);
        } else if (std::ranges::equal(*found, catalogs_[folder], [](const auto& one, const auto& other) {
                       return one.path == other.path && one.stamp == other.stamp;
                   })) {
            return;
        } else {
            catalogs_[folder] = std::move(*found);
            uncached_.insert(folder);
        }
        list_outdated_ = true;
        report();
    }

    // A damaged file is tried each time, as the fault may have been the disk's or a permission's.
    void read_files() {
        std::vector<std::pair<QString, CatalogFile*>> files;
        for (const auto kind : {CatalogFile::Kind::Unread, CatalogFile::Kind::Damaged}) {
            for (auto& [folder, catalog] : catalogs_) {
                for (CatalogFile& file : catalog) {
                    if (file.kind == kind) {
                        files.emplace_back(folder, &file);
                    }
                }
            }
        }
        progress_.to_read = static_cast<int>(files.size());
        lower_thread_priority();
        QElapsedTimer since_cached;
        since_cached.start();
        for (const auto& [folder, file] : files) {
            if (stop_.stop_requested()) {
                return;
            }
            read(folder, *file);
            if (since_report_.hasExpired(ms_between_reports)) {
                report(since_list_.hasExpired(ms_between_lists));
            }
            if (since_cached.hasExpired(ms_between_cache_writes)) {
                write_caches();
                since_cached.start();
            }
        }
    }

    void read(const QString& folder, CatalogFile& file) {
        const CatalogFile before = file;
        file.read();
        ++progress_.read;
        if (file.kind != before.kind) {
            uncached_.insert(folder);
        }
        list_outdated_ = list_outdated_ || file.listed() != before.listed() || !file.members.isEmpty() ||
                         file.kind == CatalogFile::Kind::Damaged || before.kind == CatalogFile::Kind::Damaged;
    }

    void write_caches() {
        for (const QString& folder : std::exchange(uncached_, {})) {
            write_cached_catalog(cache_of(folder), catalogs_[folder]);
        }
    }

    void report(bool with_list = true) {
        if (stop_.stop_requested()) {
            return;
        }
        std::shared_ptr<const LibraryGames> games;
        if (with_list && std::exchange(list_outdated_, false)) {
            games = std::make_shared<LibraryGames>(games_in(catalogs_));
            since_list_.start();
        }
        since_report_.start();
        QMetaObject::invokeMethod(&scanner_,
                                  [&scanner = scanner_, stop = stop_, games, progress = progress_] {
                                      if (stop.stop_requested()) {
                                          return;
                                      }
                                      scanner.progress_ = progress;
                                      if (games != nullptr) {
                                          scanner.games_ = games;
                                          emit scanner.games_changed();
                                      }
                                      emit scanner.progressed();
                                  });
    }

    Scanner& scanner_;
    std::map<QString, Catalog>& catalogs_;
    std::stop_token stop_;
    ScanProgress progress_{.running = true};
    bool list_outdated_ = true;
    QSet<QString> uncached_;
    QElapsedTimer since_report_;
    QElapsedTimer since_list_;
};

Scanner::Scanner(std::filesystem::path cache_folder) : cache_folder_(std::move(cache_folder)) {}

void Scanner::start(const QStringList& folders) {
    std::exchange(stop_, {}).request_stop();
    thread_.post([this, folders, stop = stop_.get_token()] { Scan(*this, stop).run(folders); });
    progress_ = {.running = !folders.isEmpty()};
    emit progressed();
}

void Scanner::stop() {
    stop_.request_stop();
}

}  // namespace dotwire
