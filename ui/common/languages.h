#pragma once

#include <QLocale>
#include <QTranslator>
#include <vector>

namespace dotwire {

struct Language {
    // As in the name of its file in translations/: "de", "pt_BR".
    QString code;
    // In the language itself.
    QString name;
};

// Those that are compiled in.
std::vector<Language> languages();

// The code of the first of `wanted` ("de-AT", "pt_PT") that Dotwire speaks in some form, or else "en".
QString best_language(const QStringList& wanted);

// While one lives, Dotwire's texts and Qt's own are in its language. Windows keep the texts they were made
// with.
class Translation {
public:
    // With no code, or one that is unknown, it follows the system.
    explicit Translation(const QString& code = {});
    ~Translation();

private:
    QTranslator ours_;
    QTranslator qts_;
    QLocale locale_before_;
};

// Who made the translation in use. Empty in English.
QString translation_credit();

}  // namespace dotwire
