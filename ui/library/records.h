#pragma once

#include <QJsonObject>
#include <QObject>
#include <filesystem>
#include <functional>

#include "core/runtime/storage.h"
#include "devices/types.h"

namespace dotwire {

struct GameRecord {
    bool favourite = false;
    i64 seconds_played = 0;
    // In seconds since 1970; zero for never.
    i64 last_played = 0;

    bool operator==(const GameRecord&) const = default;
};

enum class GameOrder : u8 { Title, LastPlayed, TimePlayed };

// What the user has made of the library, in one file. A change holds at once, and another thread makes it
// again to what the file has by then, so that two running programs both keep theirs.
class Records : public QObject {
    Q_OBJECT

public:
    explicit Records(std::filesystem::path file);

    // Takes in what other programs have changed, without waiting.
    void refresh() { change({}); }
    // What is wrong with the file, as plain text; empty if nothing is.
    const QString& trouble() const { return trouble_; }

    // Newest first.
    QStringList folders() const;
    void add_folder(const QString& folder);
    void remove_folder(const QString& folder);

    GameOrder order() const;
    void set_order(GameOrder order);
    bool shows_list() const { return content_["view"] == "list"; }
    void set_shows_list(bool list);

    // By location.
    QHash<QString, GameRecord> games() const;
    void set_favourite(const QString& location, bool favourite);
    void add_play(const QString& location, i64 seconds, i64 now);
    // Unless `to` has a record of its own.
    void move_game(const QString& from, const QString& to);

signals:
    void changed();

private:
    using Change = std::function<void(QJsonObject&)>;

    void change(const Change& edit);
    void change_game(const QString& location, const Change& edit);
    std::optional<QJsonObject> update_file(QString& trouble);

    std::filesystem::path file_;
    QJsonObject content_;
    QString trouble_;
    int changes_under_way_ = 0;
    // Only the thread touches these.
    std::vector<Change> unwritten_;
    Storage thread_;
};

}  // namespace dotwire
