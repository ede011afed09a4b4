#include "ui/video/note_queue.h"

#include <QRegularExpression>

namespace dotwire {
namespace {

constexpr std::chrono::milliseconds together{100};
constexpr qsizetype most_showing = 2;
constexpr std::size_t most_waiting = 6;

// "State 1 saved" and "State 2 is empty" are about the same thing, in any language.
QString topic_of(const QString& text) {
    static const QRegularExpression detail(R"([\d:/])");
    const qsizetype end = text.indexOf(detail);
    return end > 0 ? text.left(end) : text;
}

QString without_numbers(QString text) {
    static const QRegularExpression number(R"(\d+)");
    return text.remove(number);
}

}  // namespace

std::chrono::milliseconds NoteQueue::reading_time(const QString& text) {
    return std::chrono::milliseconds(2000 + 50 * text.size());
}

void NoteQueue::add(const QString& text, Time now, const Fits& fits) {
    const auto is_earlier = [&](const Note& note) { return now - note.since > together; };
    std::erase_if(notes_, [&](const Note& note) {
        return without_numbers(note.text) == without_numbers(text) ||
               (is_earlier(note) && topic_of(note.text) == topic_of(text)) ||
               now - note.since >= reading_time(note.text);
    });
    notes_.push_back({text, now});
    while (notes_.size() > most_waiting ||
           (is_earlier(notes_.front()) && showing(fits).size() < std::ssize(notes_))) {
        notes_.erase(notes_.begin());
    }
}

QStringList NoteQueue::showing(const Fits& fits) const {
    QStringList texts;
    for (const Note& note : notes_) {
        if (texts.size() == most_showing ||
            (!texts.isEmpty() && !fits(texts.join('\n') + '\n' + note.text))) {
            break;
        }
        texts.append(note.text);
    }
    return texts;
}

void NoteQueue::remove_showing(const Fits& fits) {
    notes_.erase(notes_.begin(), notes_.begin() + showing(fits).size());
}

}  // namespace dotwire
