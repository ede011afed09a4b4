#include "ui/library/pictures.h"

#include <QtEndian>

#include "core/platform/thread_priority.h"
#include "core/runtime/library/title_picture.h"
#include "core/text/bytes.h"
#include "ui/play/game.h"

namespace dotwire {
namespace {

constexpr std::size_t largest_picture_file = std::size_t{1} << 20;

// A cartridge that has been rebuilt gets a new title picture.
QString key_of(const LibraryGame& game) {
    return game.location + '\n' + game.stamp;
}

// The console's own pixels are stored, so that the palette of the day applies.
void write_picture(const std::filesystem::path& file, const Picture& picture) {
    write_if_possible(file, qCompress(reinterpret_cast<const uchar*>(&picture), sizeof picture));
}

std::optional<Picture> read_picture(const std::filesystem::path& file) {
    const QByteArray packed = read_if_possible(file, largest_picture_file);
    const bool right_size = packed.size() > 4 && qFromBigEndian<quint32>(packed.data()) == sizeof(Picture);
    const QByteArray bytes = right_size ? qUncompress(packed) : QByteArray();
    if (bytes.size() != sizeof(Picture)) {
        return std::nullopt;
    }
    Picture picture;
    std::memcpy(&picture, bytes.data(), sizeof picture);
    return picture;
}

}  // namespace

Pictures::Pictures(LibraryPlaces places) : places_(std::move(places)) {}

const Picture* Pictures::find(const LibraryGame& game) const {
    if (const auto played = last_played_.find(game.location); played != last_played_.end()) {
        return &*played;
    }
    const Found* found = in_memory_.object(key_of(game));
    return found != nullptr && found->has_value() ? &found->value() : nullptr;
}

void Pictures::want(LibraryGames games) {
    wanted_ = std::move(games);
    wanted_.resize(std::min<std::size_t>(wanted_.size(), most_in_memory));
    start_next();
}

void Pictures::set_last_played(const QString& location, const Picture& picture) {
    last_played_[location] = picture;
    thread_.post([file = last_played_file(location), picture] { write_picture(file, picture); });
    emit changed();
}

void Pictures::move_last_played(const QString& from, const LibraryGame& to) {
    thread_.post([this, from, to] {
        std::error_code error;
        std::filesystem::rename(last_played_file(from), last_played_file(to.location), error);
        QMetaObject::invokeMethod(this, [this, key = key_of(to)] {
            in_memory_.remove(key);
            not_stored_.remove(key);
            emit changed();
        });
    });
}

// Reading is so much quicker than making that all of it comes first.
void Pictures::start_next() {
    if (busy_) {
        return;
    }
    std::erase_if(wanted_, [this](const LibraryGame& game) {
        return game.damaged || last_played_.contains(game.location) || in_memory_.contains(key_of(game));
    });
    LibraryGames unknown;
    std::ranges::copy_if(wanted_, std::back_inserter(unknown),
                         [this](const LibraryGame& game) { return !not_stored_.contains(key_of(game)); });
    busy_ = !wanted_.empty();
    if (!unknown.empty()) {
        thread_.post([this, unknown] { read_stored(unknown); });
    } else if (busy_) {
        thread_.post([this, game = wanted_.front()] { make(game); });
    }
}

void Pictures::read_stored(const LibraryGames& games) {
    const auto results = std::make_shared<std::vector<std::pair<QString, Found>>>();
    for (const LibraryGame& game : games) {
        const Found played = read_picture(last_played_file(game.location));
        results->emplace_back(key_of(game), played ? played : read_picture(title_file(game)));
    }
    finish([this, results] {
        for (const auto& [key, found] : *results) {
            if (found) {
                in_memory_.insert(key, new Found(found));
            } else {
                not_stored_.insert(key);
            }
        }
    });
}

void Pictures::make(const LibraryGame& game) {
    lower_thread_priority();
    Found made;
    try {
        made = make_title_picture(Game::open(game.location).loaded.cartridge, stop_.get_token());
    } catch (const Error&) {
        // The scan marks it, and playing it says why.
    }
    if (made) {
        write_picture(title_file(game), *made);
    }
    finish([this, key = key_of(game), made] {
        not_stored_.remove(key);
        in_memory_.insert(key, new Found(made));
    });
}

// Hands the thread's result to the GUI thread.
void Pictures::finish(const std::function<void()>& take) {
    QMetaObject::invokeMethod(this, [this, take] {
        take();
        busy_ = false;
        start_next();
        emit changed();
    });
}

std::filesystem::path Pictures::last_played_file(const QString& location) const {
    return places_.data / "pictures" / hashed_name(location);
}

std::filesystem::path Pictures::title_file(const LibraryGame& game) const {
    return places_.cache / "pictures" / hashed_name(key_of(game));
}

}  // namespace dotwire
