#include "ui/library/records.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QLockFile>

#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/library/stored_files.h"
#include "ui/play/game_files.h"

namespace dotwire {
namespace {

// Raised only if an older program would spoil the file. It keeps the names that it doesn't know.
constexpr int version = 1;
constexpr std::size_t largest_file = std::size_t{64} << 20;
constexpr int lock_patience_ms = 3000;
constexpr std::array order_names{"title", "last-played", "time-played"};

QStringList folders_in(const QJsonObject& content) {
    QStringList folders = content["folders"].toVariant().toStringList();
    folders.removeAll(QString());
    folders.removeDuplicates();
    return folders;
}

// No sum of these overflows, whatever the file says.
i64 seconds_in(const QJsonValue& value) {
    constexpr i64 most = i64{1} << 36;
    return std::clamp<i64>(value.toInteger(), 0, most);
}

}  // namespace

Records::Records(std::filesystem::path file)
    : file_(std::move(file)),
      content_(QJsonDocument::fromJson(read_if_possible(file_, largest_file)).object()) {}

QStringList Records::folders() const {
    return folders_in(content_);
}

void Records::add_folder(const QString& folder) {
    change([folder](QJsonObject& content) {
        QStringList folders = QStringList{folder} + folders_in(content);
        folders.removeDuplicates();
        content["folders"] = QJsonArray::fromStringList(folders);
    });
}

void Records::remove_folder(const QString& folder) {
    change([folder](QJsonObject& content) {
        QStringList folders = folders_in(content);
        folders.removeAll(folder);
        content["folders"] = QJsonArray::fromStringList(folders);
    });
}

GameOrder Records::order() const {
    const auto* found = std::find(order_names.begin(), order_names.end(), content_["order"].toString());
    return found != order_names.end() ? static_cast<GameOrder>(found - order_names.begin())
                                      : GameOrder::Title;
}

void Records::set_order(GameOrder order) {
    change([order](QJsonObject& content) { content["order"] = order_names.at(static_cast<int>(order)); });
}

void Records::set_shows_list(bool list) {
    change([list](QJsonObject& content) { content["view"] = list ? "list" : "grid"; });
}

QHash<QString, GameRecord> Records::games() const {
    const QJsonObject stored = content_["games"].toObject();
    QHash<QString, GameRecord> games;
    for (auto each = stored.begin(); each != stored.end(); ++each) {
        const QJsonObject game = each->toObject();
        games[each.key()] = {game["favourite"].toBool(), seconds_in(game["seconds-played"]),
                             seconds_in(game["last-played"])};
    }
    return games;
}

void Records::set_favourite(const QString& location, bool favourite) {
    change_game(location, [favourite](QJsonObject& game) { game["favourite"] = favourite; });
}

void Records::add_play(const QString& location, i64 seconds, i64 now) {
    change_game(location, [seconds, now](QJsonObject& game) {
        game["seconds-played"] = qint64{seconds_in(game.value("seconds-played")) + seconds};
        game["last-played"] = qint64{now};
    });
}

void Records::move_game(const QString& from, const QString& to) {
    change([from, to](QJsonObject& content) {
        QJsonObject games = content.value("games").toObject();
        if (games.contains(from) && !games.contains(to)) {
            games.insert(to, games.take(from));
            content["games"] = games;
        }
    });
}

void Records::change_game(const QString& location, const Change& edit) {
    change([location, edit](QJsonObject& content) {
        QJsonObject games = content.value("games").toObject();
        QJsonObject game = games.value(location).toObject();
        edit(game);
        games[location] = game;
        content["games"] = games;
    });
}

void Records::change(const Change& edit) {
    ++changes_under_way_;
    thread_.post([this, edit] {
        if (edit) {
            unwritten_.push_back(edit);
        }
        QString trouble;
        const std::optional<QJsonObject> stored = update_file(trouble);
        QMetaObject::invokeMethod(this, [this, stored, trouble] {
            const bool news = --changes_under_way_ == 0 && stored && *stored != content_;
            if (news) {
                content_ = *stored;
            }
            if (news || !trouble.isEmpty()) {
                trouble_ = trouble.isEmpty() ? trouble_ : trouble;
                emit changed();
            }
        });
    });
    if (edit) {
        edit(content_);
        content_["version"] = std::max(version, content_.value("version").toInt());
        emit changed();
    }
}

// Gives what the file then holds. If that fails, the changes wait for the next time.
std::optional<QJsonObject> Records::update_file(QString& trouble) try {
    QLockFile lock(to_qstring(file_) + ".lock");
    if (!unwritten_.empty()) {
        in_made_folder(file_);
        if (!lock.tryLock(lock_patience_ms) && lock.error() == QLockFile::LockFailedError) {
            return std::nullopt;
        }
    }
    QJsonObject content{{"version", version}};
    if (file_exists(file_)) {
        const std::vector<u8> bytes = read_file(file_, largest_file);
        const QJsonObject stored = QJsonDocument::fromJson(QByteArrayView(bytes).toByteArray()).object();
        if (stored["version"].toInt() > version) {
            trouble = tr("%1 is from a newer Dotwire, so changes to the library are not kept.")
                          .arg(printable(to_qstring(file_)));
            return std::nullopt;
        }
        if (stored["version"] == version) {
            content = stored;
        } else if (unwritten_.empty()) {
            trouble = tr("%1 is damaged, so the library starts empty.").arg(printable(to_qstring(file_)));
        } else {
            trouble = tr("The library’s file was damaged. It is kept as %1.")
                          .arg(printable(to_qstring(back_up(file_, largest_file))));
        }
    }
    if (!unwritten_.empty()) {
        for (const Change& edit : unwritten_) {
            edit(content);
        }
        replace_file(file_, bytes_of(QJsonDocument(content).toJson().toStdString()));
        unwritten_.clear();
    }
    return content;
} catch (const Error& error) {
    trouble = translated(error.message());
    return std::nullopt;
}

}  // namespace dotwire
