#pragma once

#include <QKeySequence>
#include <QObject>
#include <QStringList>
#include <map>
#include <memory>
#include <optional>

#include "devices/model.h"
#include "ui/settings/bindings.h"
#include "ui/settings/setting_list.h"
#include "ui/settings/settings_file.h"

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

    // One game's view, which its windows share and which must not outlive these settings. It reads as they
    // do, except for the picture, the model, the memory at power-on and the slot where it has values of its
    // own. Setting the general value again gives one up. Bindings and shortcuts are not part of a view.
    std::shared_ptr<Settings> for_game(const std::string& game_id) const;
    // Of a game's view.
    std::vector<std::string> own_keys() const;
    void give_up(const std::string& key);

    // What is wrong with the file, as plain text; empty if nothing is.
    QString trouble() const { return file_.trouble(); }

    bool get(const FlagSetting& setting) const;
    int get(const NumberSetting& setting) const;
    QString get(const TextSetting& setting) const;
    int get(const ChoiceSetting& setting) const;
    void set(const FlagSetting& setting, bool value) { choose(setting, value, value ? "true" : "false"); }
    void set(const NumberSetting& setting, int value) { choose(setting, value, std::to_string(value)); }
    void set(const TextSetting& setting, const QString& value);
    void set(const ChoiceSetting& setting, int index) { choose(setting, index, setting.names.at(index)); }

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

    const Bindings& bindings() const { return bindings_; }
    void set_bindings(const Bindings& bindings);

    QKeySequence shortcut(const ShortcutSetting& setting) const;
    void set_shortcut(const ShortcutSetting& setting, const QKeySequence& keys);
    void restore_shortcuts();

    // The file for this model, or empty for none. One from the command line holds for this run only.
    QString boot_rom(Model model) const;
    void use_boot_rom(const QString& path) { boot_rom_for_this_run_ = path; }

signals:
    void changed();

private:
    std::string_view stored(std::string_view key) const;
    void choose(const auto& setting, const auto& value, const std::string& text,
                Comments rule = Comments::Anywhere) {
        general_ != nullptr && general_->get(setting) == value ? give_up(setting.key)
                                                               : store(setting.key, text, rule);
    }
    void store(const std::string& key, const std::string& value, Comments rule = Comments::Anywhere);
    void change(SettingsFile::Change edit);

    // Null unless this is a game's view.
    const Settings* general_ = nullptr;
    mutable std::map<std::string, std::weak_ptr<Settings>> games_;
    QString boot_rom_for_this_run_;
    SettingsFile file_;
    Bindings bindings_;
};

}  // namespace dotwire
