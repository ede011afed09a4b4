#pragma once

#include <QCoreApplication>
#include <QFormLayout>
#include <QWidget>
#include <functional>

#include "ui/settings/settings.h"

class QComboBox;
class QPushButton;

namespace dotwire {

// Translates the texts of the pages that are forms.
class Pages {
    Q_DECLARE_TR_FUNCTIONS(Pages)
};

// A page of labelled fields, each tied to a setting. A field's object name is its setting's key.
class Form : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(Form)

public:
    explicit Form(Settings& settings);

    QFormLayout& rows() const { return *rows_; }
    // Calls `show` now, and after every change to the settings.
    void follow(const std::function<void()>& show);

    void add_flag(const QString& label, const QString& text, const FlagSetting& setting);
    // "%1" in `format` stands for the number.
    void add_number(const QString& label, const QString& format, const NumberSetting& setting);
    void add_typed_number(const QString& label, const NumberSetting& setting);
    // `texts` are in the order of the setting's names.
    void add_choice(const QString& label, const QStringList& texts, const ChoiceSetting& setting);
    void add_folder(const QString& label, const QString& usual, const TextSetting& setting);
    // `objection` says what is wrong with a file, or nothing.
    void add_file(const QString& label, const TextSetting& setting,
                  const std::function<QString(const QString&)>& objection);
    void add_remark(const QString& text);

private:
    // Returns the button for choosing a path.
    QPushButton* add_path(const QString& label, const QString& usual, const TextSetting& setting);

    Settings& settings_;
    QFormLayout* rows_;
};

// A button at the end of `layout`.
QPushButton* add_button(QBoxLayout* layout, const QString& text, const std::function<void()>& clicked);

}  // namespace dotwire
