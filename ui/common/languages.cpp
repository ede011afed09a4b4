#include "ui/common/languages.h"

#include <QCoreApplication>
#include <QDir>
#include <QLibraryInfo>

namespace dotwire {
namespace {

constexpr auto folder = ":/translations";
constexpr auto context = "Language";

//: The name of the language of this file, in that language.
constexpr auto own_name = QT_TRANSLATE_NOOP("Language", "English");
//: Who made this translation. It shows in the About box.
constexpr auto credit = QT_TRANSLATE_NOOP("Language", "translator-credits");

QStringList codes() {
    QStringList found;
    for (const QFileInfo& file : QDir(folder).entryInfoList(QDir::Files, QDir::Name)) {
        found << file.baseName().section('_', 1);
    }
    return found;
}

bool load_ours(QTranslator& translator, const QString& code) {
    return translator.load("dotwire_" + code, folder);
}

}  // namespace

std::vector<Language> languages() {
    std::vector<Language> all;
    for (const QString& code : codes()) {
        QTranslator translator;
        load_ours(translator, code);
        const QString name = translator.translate(context, own_name);
        all.push_back({code, name.isEmpty() ? own_name : name});
    }
    return all;
}

QString best_language(const QStringList& wanted) {
    const QStringList known = codes();
    for (QString name : wanted) {
        if (known.contains(name.replace('-', '_'))) {
            return name;
        }
        for (const QString& code : known) {
            if (code.section('_', 0, 0) == name.section('_', 0, 0)) {
                return code;
            }
        }
    }
    return "en";
}

Translation::Translation(const QString& code) {
    const bool chosen = codes().contains(code);
    const QString language = chosen ? code : best_language(QLocale::system().uiLanguages());
    // Dates and numbers stay as the system writes them, unless that is in another language.
    const bool foreign = chosen && QLocale(code).language() != QLocale::system().language();
    QLocale::setDefault(foreign ? QLocale(code) : QLocale::system());
    if (qts_.load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(&qts_);
    }
    if (load_ours(ours_, language)) {
        QCoreApplication::installTranslator(&ours_);
    }
}

// Translators take themselves out of the application.
Translation::~Translation() {
    QLocale::setDefault(locale_before_);
}

QString translation_credit() {
    const QString text = QCoreApplication::translate(context, credit);
    return text == credit ? QString() : text;
}

}  // namespace dotwire
