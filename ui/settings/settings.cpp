#include "ui/settings/settings.h"

#include <QDir>
#include <QStandardPaths>

#include "core/text/ini_value.h"
#include "core/text/numbers.h"
#include "core/text/plain_text.h"
#include "ui/common/file_names.h"
#include "ui/common/plain_text.h"
#include "ui/settings/stored_bindings.h"

namespace dotwire {
namespace {

using setting::model_key;

// Users' files hold these names, so they never change.
constexpr auto recent_key = "files/recent";
constexpr NumberSetting scale_setting{"video/scale", 4, 1, Settings::largest_scale};
constexpr FlagSetting muted_setting{"audio/muted", false};
constexpr std::string_view shortcuts_section = "shortcuts";

std::string shortcut_key(const ShortcutSetting& setting) {
    return std::string(shortcuts_section) + '/' + setting.id;
}

// As for a file's name, since most texts here are that.
std::string bytes_for(const QString& text) {
    return to_path(text).native();
}

QString text_for(const std::string& bytes) {
    return to_qstring(std::filesystem::path(bytes));
}

std::string word_in(std::string_view value) {
    return lower_case(ini::word_in(value));
}

// These give nothing for a value that makes no sense.
std::optional<bool> parse(const FlagSetting& /*setting*/, std::string_view value) {
    constexpr std::array words{"false", "true", "no", "yes", "off", "on", "0", "1"};
    const auto* found = std::ranges::find(words, word_in(value));
    return found != words.end() ? std::optional((found - words.begin()) % 2 != 0) : std::nullopt;
}

std::optional<int> parse(const NumberSetting& setting, std::string_view value) {
    const std::optional<int> number = parse_number<int>(word_in(value));
    return number >= setting.least && number <= setting.most ? number : std::nullopt;
}

std::optional<int> parse(const ChoiceSetting& setting, std::string_view value) {
    const std::string word = word_in(value);
    const auto* found = std::ranges::find_if(
        setting.names, [&](const char* name) { return name != nullptr && word == name; });
    return found != setting.names.end() ? std::optional<int>(found - setting.names.begin()) : std::nullopt;
}

// Both # and ; are keys too.
std::optional<QKeySequence> parse_shortcut(std::string_view value) {
    for (const std::string& text : {ini::text_in(value), ini::word_in(value)}) {
        const QKeySequence keys(QString::fromStdString(text), QKeySequence::PortableText);
        if (keys[0].key() != Qt::Key_unknown) {
            return keys;
        }
    }
    return std::nullopt;
}

// A key that is not known may be a later version's.
bool makes_sense(std::string_view key, std::string_view value) {
    if (key.starts_with(shortcuts_section)) {
        return parse_shortcut(value).has_value();
    }
    if (key.starts_with(pad_shortcuts_section)) {
        return word_in(value).empty() || read_chords(value);
    }
    if (key.starts_with("player")) {
        return is_binding(value);
    }
    const std::string word = word_in(value);
    if (key == model_key) {
        return word.empty() || word == "auto" || model_named(word);
    }
    const auto allow = [&](const auto&... each) { return ((key != each.key || parse(each, value)) && ...); };
    return word.empty() || (allow(scale_setting, muted_setting) && std::apply(allow, setting::channels) &&
                            std::apply(allow, setting::with_fixed_values));
}

// As a game's file gives it.
bool may_override(std::string_view key, std::string_view value) {
    const bool per_game = (key.starts_with("video/") && key != scale_setting.key) || key == model_key ||
                          key == setting::initial_ram.key || key == setting::state_slot.key;
    return per_game && makes_sense(key, value);
}

}  // namespace

QString Settings::default_path() {
    return QStandardPaths::writableLocation(QStandardPaths::GenericConfigLocation) + "/dotwire/settings.ini";
}

Settings::Settings(const QString& path)
    : file_(path, makes_sense), bindings_(read_bindings(file_.content())) {}

std::shared_ptr<Settings> Settings::for_game(const std::string& game_id) const {
    std::shared_ptr<Settings> view = games_[game_id].lock();
    if (view == nullptr) {
        view = std::make_shared<Settings>(
            to_qstring(to_path(file_.path()).parent_path() / "games" / (game_id + ".ini")));
        view->general_ = this;
        connect(this, &Settings::changed, view.get(), &Settings::changed);
        games_[game_id] = view;
    }
    return view;
}

std::vector<std::string> Settings::own_keys() const {
    std::vector<std::string> keys = file_.content().keys();
    std::erase_if(keys, [this](const std::string& key) {
        return !may_override(key, file_.content().find(key).value_or(""));
    });
    return keys;
}

void Settings::give_up(const std::string& key) {
    if (file_.content().find(key)) {
        change([key](IniFile& file) { file.remove(key); });
    }
}

std::string_view Settings::stored(std::string_view key) const {
    const std::optional<std::string_view> own = file_.content().find(key);
    return general_ != nullptr && !(own && may_override(key, *own)) ? general_->stored(key)
                                                                    : own.value_or("");
}

bool Settings::get(const FlagSetting& setting) const {
    return parse(setting, stored(setting.key)).value_or(setting.fallback);
}

int Settings::get(const NumberSetting& setting) const {
    return parse(setting, stored(setting.key)).value_or(setting.fallback);
}

int Settings::get(const ChoiceSetting& setting) const {
    return parse(setting, stored(setting.key)).value_or(setting.fallback);
}

QString Settings::get(const TextSetting& setting) const {
    const std::string_view value = stored(setting.key);
    switch (setting.kind) {
    case TextKind::Word: return text_for(ini::word_in(value));
    case TextKind::Path: return text_for(ini::path_in(value, bytes_for(QDir::homePath())));
    default: return text_for(ini::text_in(value));
    }
}

void Settings::set(const TextSetting& setting, const QString& value) {
    choose(setting, value, ini::value_for(bytes_for(value)),
           setting.kind == TextKind::Word ? Comments::Anywhere : Comments::AfterFreeText);
}

QStringList Settings::recent_files() const {
    QStringList files;
    for (const std::string& file : ini::paths_in(stored(recent_key), bytes_for(QDir::homePath()))) {
        files.append(text_for(file));
    }
    return files.mid(0, most_recent_files);
}

void Settings::add_recent_file(const QString& path) {
    // The list is read within the change, since another process may have added to it.
    change([added = bytes_for(path)](IniFile& file) {
        std::vector<std::string> files =
            ini::paths_in(file.find(recent_key).value_or(""), bytes_for(QDir::homePath()));
        std::erase(files, added);
        files.insert(files.begin(), added);
        files.resize(std::min<std::size_t>(files.size(), most_recent_files));
        file.set(recent_key, ini::value_for_list(files), Comments::AfterFreeText);
    });
}

void Settings::clear_recent_files() {
    store(recent_key, "", Comments::AfterFreeText);
}

ModelChoice Settings::model() const {
    return model_named(word_in(stored(model_key)));
}

void Settings::set_model(ModelChoice model) {
    if (general_ != nullptr && general_->model() == model) {
        give_up(model_key);
    } else {
        store(model_key, std::string(model ? traits_of(*model).name : "auto"));
    }
}

int Settings::scale() const {
    return get(scale_setting);
}

void Settings::set_scale(int scale) {
    set(scale_setting, scale);
}

bool Settings::muted() const {
    return get(muted_setting);
}

void Settings::set_muted(bool muted) {
    set(muted_setting, muted);
}

void Settings::set_bindings(const Bindings& bindings) {
    bindings_ = bindings;
    change([bindings](IniFile& file) { write_bindings(file, bindings); });
}

QKeySequence Settings::shortcut(const ShortcutSetting& setting) const {
    const std::optional<std::string_view> value = file_.content().find(shortcut_key(setting));
    return (value ? parse_shortcut(*value) : std::nullopt)
        .value_or(QKeySequence(setting.fallback, QKeySequence::PortableText));
}

void Settings::set_shortcut(const ShortcutSetting& setting, const QKeySequence& keys) {
    store(shortcut_key(setting), ini::value_for(keys.toString(QKeySequence::PortableText).toStdString()),
          Comments::AfterFreeText);
}

void Settings::restore_shortcuts() {
    change([](IniFile& file) { file.remove_section(shortcuts_section); });
}

// Games tell the models apart by what their boot ROMs leave, so none will do for another.
QString Settings::boot_rom(Model model) const {
    if (!boot_rom_for_this_run_.isEmpty()) {
        return boot_rom_for_this_run_;
    }
    const ModelTraits& traits = traits_of(model);
    QString chosen = get(traits.has_cgb_mode ? setting::cgb_boot_rom : setting::dmg_boot_rom);
    const Model usual = traits.has_cgb_mode ? Model::CgbE : Model::Dmg;
    if (chosen.isEmpty() || traits.boot_rom_name == traits_of(usual).boot_rom_name) {
        return chosen;
    }
    const std::filesystem::path beside =
        to_path(chosen).replace_filename(std::string(traits.boot_rom_name) + "_boot.bin");
    std::error_code unreadable;
    return std::filesystem::exists(beside, unreadable) ? to_qstring(beside) : QString();
}

void Settings::store(const std::string& key, const std::string& value, Comments rule) {
    if (file_.content().find(key) != value) {
        change([=](IniFile& file) { file.set(key, value, rule); });
    }
}

void Settings::change(SettingsFile::Change edit) {
    file_.change(std::move(edit));
    emit changed();
}

}  // namespace dotwire
