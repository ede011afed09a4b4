#pragma once

#include <QAbstractListModel>
#include <memory>

#include "ui/library/library_game.h"
#include "ui/library/records.h"

namespace dotwire {

struct GameFilter {
    QString search = {};
    // Empty for all.
    QString folder = {};
    bool only_favourites = false;
};

// The games that a window shows, in their order: titles that begin with what is searched for come first,
// and damaged files last.
class GameList : public QAbstractListModel {
    Q_OBJECT

public:
    struct Row {
        const LibraryGame* game;
        GameRecord record;
    };

    using QAbstractListModel::QAbstractListModel;

    // The model is reset only if other games show, or in another order.
    void fill(std::shared_ptr<const LibraryGames> games, const Records& records, const GameFilter& filter);

    const Row& row(int number) const { return rows_.at(number); }
    // -1 if it doesn't show.
    int row_of(const QString& location) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;

    // These are empty for a game that was never played.
    static QString last_played_text(const GameRecord& record);
    static QString time_played_text(const GameRecord& record);
    // Both of those, or that the file is damaged.
    static QString summary(const Row& row);

private:
    std::shared_ptr<const LibraryGames> games_;
    std::vector<Row> rows_;
};

}  // namespace dotwire
