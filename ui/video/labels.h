#pragma once

#include <QRect>
#include <QString>

class QFontMetrics;
class QPainter;

namespace dotwire {

// The plain texts over a game. Any may be empty.
struct Labels {
    QString status;
    QString offer;
    QString notes;
    QString trouble;

    // Returns the offer's box.
    QRect paint(QPainter& painter, QRect area) const;

    bool operator==(const Labels&) const = default;
};

// Whether such notes would leave most of `area` to the game.
bool notes_fit(const QString& notes, const QFontMetrics& font, QRect area);

}  // namespace dotwire
