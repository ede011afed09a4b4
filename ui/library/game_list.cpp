#include "ui/library/game_list.h"

#include <QDateTime>
#include <QLocale>

namespace dotwire {

void GameList::fill(std::shared_ptr<const LibraryGames> games, const Records& records,
                    const GameFilter& filter) {
    const QHash<QString, GameRecord> played = records.games();
    const QString search = folded(filter.search);
    const QStringList words = search.split(' ', Qt::SkipEmptyParts);
    std::vector<Row> rows;
    for (const LibraryGame& game : *games) {
        const GameRecord record = played.value(game.location);
        if ((filter.folder.isEmpty() || game.folder == filter.folder) &&
            (record.favourite || !filter.only_favourites) &&
            (rows.empty() || rows.back().game->location != game.location) &&
            std::ranges::all_of(words, [&](const QString& word) { return game.searched.contains(word); })) {
            rows.push_back({&game, record});
        }
    }
    std::ranges::stable_sort(rows, {}, [&, order = records.order()](const Row& row) {
        const i64 rank = order == GameOrder::LastPlayed   ? row.record.last_played
                         : order == GameOrder::TimePlayed ? row.record.seconds_played
                                                          : 0;
        return std::tuple(row.game->damaged, !row.game->searched.startsWith(search), -rank);
    });

    const auto location = [](const Row& row) -> const QString& { return row.game->location; };
    const bool same = std::ranges::equal(rows, rows_, {}, location, location);
    if (!same) {
        beginResetModel();
    }
    rows_ = std::move(rows);
    games_ = std::move(games);
    if (!same) {
        endResetModel();
    }
}

int GameList::row_of(const QString& location) const {
    const auto found =
        std::ranges::find_if(rows_, [&](const Row& row) { return row.game->location == location; });
    return found != rows_.end() ? static_cast<int>(found - rows_.begin()) : -1;
}

int GameList::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

QVariant GameList::data(const QModelIndex& index, int role) const {
    const Row& shown = row(index.row());
    switch (role) {
    case Qt::DisplayRole: return shown.game->title;
    case Qt::AccessibleDescriptionRole:
        return (shown.record.favourite ? tr("Favourite") + ' ' : QString()) + summary(shown);
    default: return {};
    }
}

QString GameList::last_played_text(const GameRecord& record) {
    if (record.last_played == 0) {
        return {};
    }
    const QDate day = QDateTime::fromSecsSinceEpoch(record.last_played).date();
    switch (day.daysTo(QDate::currentDate())) {
    case 0: return tr("Today");
    case 1: return tr("Yesterday");
    default: return QLocale().toString(day, QLocale::ShortFormat);
    }
}

QString GameList::time_played_text(const GameRecord& record) {
    const i64 minutes = record.seconds_played / 60;
    if (minutes == 0) {
        return record.last_played == 0 ? QString() : tr("%1 s").arg(record.seconds_played);
    }
    return minutes < 60 ? tr("%1 min").arg(minutes) : tr("%1 h %2 min").arg(minutes / 60).arg(minutes % 60);
}

QString GameList::summary(const Row& row) {
    if (row.game->damaged) {
        return tr("Cannot be played");
    }
    return row.record.last_played == 0 ? QString()
                                       : last_played_text(row.record) + " · " + time_played_text(row.record);
}

}  // namespace dotwire
