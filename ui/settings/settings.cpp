#include "ui/settings/settings.h"

#include <QStandardPaths>

namespace dotwire {
namespace {

// Users' files hold these names, so they never change.
constexpr auto recent_key = "files/recent";
constexpr auto model_key = "system/model";
constexpr auto scale_key = "video/scale";
constexpr auto muted_key = "audio/muted";

constexpr int default_scale = 4;

}  // namespace

QString Settings::default_path() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/dotwire/settings.ini";
}

Settings::Settings(const QString& path) : file_(path, QSettings::IniFormat) {}

QStringList Settings::recent_files() const {
    QStringList files = file_.value(recent_key).toStringList();
    files.removeAll(QString());
    return files.mid(0, most_recent_files);
}

void Settings::add_recent_file(const QString& path) {
    // Another process may have added to the list.
    file_.sync();
    QStringList files = recent_files();
    files.removeAll(path);
    files.prepend(path);
    store(recent_key, files.mid(0, most_recent_files));
}

void Settings::clear_recent_files() {
    store(recent_key, QString());
}

ModelChoice Settings::model() const {
    return model_named(file_.value(model_key).toString().toStdString());
}

void Settings::set_model(ModelChoice model) {
    store(model_key, QString::fromStdString(std::string(model ? traits_of(*model).name : "auto")));
}

int Settings::scale() const {
    const int scale = file_.value(scale_key).toInt();
    return scale >= 1 && scale <= largest_scale ? scale : default_scale;
}

void Settings::set_scale(int scale) {
    store(scale_key, scale);
}

bool Settings::muted() const {
    return file_.value(muted_key).toString() == "true";
}

void Settings::set_muted(bool muted) {
    store(muted_key, muted);
}

void Settings::store(const char* key, const QVariant& value) {
    if (file_.value(key) != value) {
        file_.setValue(key, value);
        emit changed();
    }
}

}  // namespace dotwire
