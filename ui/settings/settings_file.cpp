#include "ui/settings/settings_file.h"

#include <QDir>
#include <QFile>
#include <QFileInfo>
#include <QLockFile>

#include "core/platform/file_io.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"

namespace dotwire {
namespace {

constexpr qint64 largest_file = qint64{1} << 20;
constexpr int lock_patience_ms = 500;
constexpr std::size_t most_lines_told = 3;

// A pipe or a device may never end. A link to /dev/null is a way to keep no settings.
bool is_past_limit(const QFileInfo& file) {
    if (file.exists() && !file.isFile() && !file.isDir()) {
        return file.canonicalFilePath() != "/dev/null";
    }
    return file.size() > largest_file;
}

}  // namespace

SettingsFile::SettingsFile(QString path, const IniFile::Judge& makes_sense) : path_(std::move(path)) {
    read();
    BadLines bad_lines(to_path(path_), most_lines_told);
    content_.find_bad_lines(bad_lines, makes_sense);
    bad_lines.add_to(bad_lines_);
}

// The language is a setting, so these are translated only when they are asked for.
QString SettingsFile::trouble() const {
    QStringList all;
    for (const Message& line : bad_lines_) {
        all.append(translated(line));
    }
    return trouble_.isEmpty() ? all.join('\n') : trouble_;
}

// False if there is a file whose content a write would destroy unseen.
bool SettingsFile::read() try {
    const QFileInfo file(path_);
    if (is_past_limit(file)) {
        set_aside();
    } else if (file.isFile()) {
        const std::vector<u8> bytes = read_file(to_path(path_), largest_file);
        IniFile content(bytes);
        if (content.has_values() || content.is_text()) {
            content_ = std::move(content);
            return true;
        }
        set_aside();
    } else {
        return true;
    }
    return !QFileInfo::exists(path_);
} catch (const Error& error) {
    trouble_ = translated(error.message());
    return false;
}

void SettingsFile::set_aside() {
    QString kept = path_ + ".damaged";
    for (int number = 2; QFile::exists(kept); ++number) {
        kept = path_ + ".damaged" + QString::number(number);
    }
    trouble_ = QFile::rename(path_, kept)
                   ? tr("The settings were damaged, so the defaults are in use. The file is kept as %1.")
                         .arg(printable(kept))
                   : tr("%1 is damaged, and cannot be replaced.").arg(printable(path_));
}

void SettingsFile::change(Change edit) {
    unwritten_.push_back(std::move(edit));
    QDir().mkpath(QFileInfo(path_).path());
    QLockFile lock(path_ + ".lock");
    lock.tryLock(lock_patience_ms);
    bool written = read();
    for (const Change& each : unwritten_) {
        each(content_);
    }
    try {
        if (written) {
            replace_file(to_path(path_), bytes_of(content_.text()));
            unwritten_.clear();
        }
    } catch (const Error&) {
        written = false;
    }
    if (!written) {
        trouble_ =
            tr("%1 cannot be written, so changes last only until Dotwire closes.").arg(printable(path_));
    }
}

}  // namespace dotwire
