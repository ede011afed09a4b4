#pragma once

#include <QStringList>
#include <chrono>
#include <functional>
#include <vector>

namespace dotwire {

// The short messages over a game, oldest first, and which of them show.
class NoteQueue {
public:
    using Time = std::chrono::steady_clock::time_point;
    // Whether there is room for this text, which has a note a line.
    using Fits = std::function<bool(const QString&)>;

    // A note takes the place of its kin, of those that have been read, and of those that it has no room
    // beside. Notes that come together, such as those about one file, are all kept, and take turns.
    void add(const QString& text, Time now, const Fits& fits);
    // As many as fit, but at least one.
    QStringList showing(const Fits& fits) const;
    void remove_showing(const Fits& fits);

    static std::chrono::milliseconds reading_time(const QString& text);

private:
    struct Note {
        QString text;
        Time since;
    };

    std::vector<Note> notes_;
};

}  // namespace dotwire
