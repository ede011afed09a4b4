#pragma once

#include <QCoreApplication>
#include <QString>
#include <functional>
#include <vector>

#include "core/text/ini_file.h"

namespace dotwire {

// The file of settings on disk, which other processes and a person's editor may change too.
class SettingsFile {
    Q_DECLARE_TR_FUNCTIONS(SettingsFile)

public:
    using Change = std::function<void(IniFile&)>;

    // What is too large, or no text at all, is set aside under another name.
    SettingsFile(QString path, const IniFile::Judge& makes_sense);

    const QString& path() const { return path_; }
    const IniFile& content() const { return content_; }
    // What is wrong with the file, as plain text; empty if nothing is.
    QString trouble() const;

    // Makes the change to what the file holds by now. If it cannot be written, that is tried with the next.
    void change(Change edit);

private:
    bool read();
    void set_aside();

    QString path_;
    IniFile content_;
    std::vector<Change> unwritten_;
    Notes bad_lines_;
    QString trouble_;
};

}  // namespace dotwire
