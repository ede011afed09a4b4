#pragma once

#include <QSettings>
#include <optional>

#include "devices/model.h"
#include "ui/input/key_bindings.h"

namespace dotwire {

// A model, or none for the one that the cartridge's header asks for.
using ModelChoice = std::optional<Model>;

// Everything that the program remembers between runs, apart from saves. A stored value that makes
// no sense reads as the default.
class Settings : public QObject {
    Q_OBJECT

public:
    static constexpr int largest_scale = 6;
    static constexpr int most_recent_files = 10;

    // The user's own file, under XDG_CONFIG_HOME.
    static QString default_path();

    explicit Settings(const QString& path = default_path());

    // Newest first.
    QStringList recent_files() const;
    void add_recent_file(const QString& path);
    void clear_recent_files();

    ModelChoice model() const;
    void set_model(ModelChoice model);

    // How many times the console's screen a new window is.
    int scale() const;
    void set_scale(int scale);

    bool muted() const;
    void set_muted(bool muted);

    const KeyBindings& key_bindings() const { return key_bindings_; }

signals:
    void changed();

private:
    void store(const char* key, const QVariant& value);

    QSettings file_;
    KeyBindings key_bindings_ = default_key_bindings();
};

}  // namespace dotwire
