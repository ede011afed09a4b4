#include <QCoreApplication>
#include <QFileDialog>
#include <QInputDialog>
#include <QMessageBox>
#include <QScreen>

#include "core/formats/cartridge/wrappers.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

class OpenDialogs {
    Q_DECLARE_TR_FUNCTIONS(OpenDialogs)
};

// A file named on the command line is loaded before its window shows, when Qt would put a dialog in a corner.
void open_centred(QDialog& dialog) {
    if (!dialog.parentWidget()->isVisible()) {
        dialog.adjustSize();
        dialog.move(dialog.screen()->availableGeometry().center() - dialog.rect().center());
    }
    dialog.open();
}

QString patterns_of_all_that_opens() {
    QStringList patterns;
    const auto add = [&](std::string_view extension) {
        patterns.append('*' + QString::fromLatin1(extension.data(), std::ssize(extension)));
    };
    std::ranges::for_each(cartridge_extensions, add);
    std::ranges::for_each(wrapper_extensions, add);
    return patterns.join(' ');
}

void load_member(QWidget* parent, const QString& path, const std::string& member,
                 const std::function<void(Game)>& loaded);

void choose_member(QWidget* parent, const QString& path, const std::vector<std::string>& members,
                   const std::function<void(Game)>& loaded) {
    QStringList names;
    for (const std::string& member : members) {
        names.append(printable(QString::fromStdString(member)));
    }
    auto* dialog = new QInputDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(OpenDialogs::tr("Choose a cartridge"));
    dialog->setLabelText(
        OpenDialogs::tr("This archive holds %n cartridges:", nullptr, static_cast<int>(names.size())));
    dialog->setOption(QInputDialog::UseListViewForComboBoxItems);
    dialog->setComboBoxItems(names);
    dialog->setTextValue(names.front());
    QObject::connect(dialog, &QInputDialog::textValueSelected, parent, [=](const QString& name) {
        load_member(parent, path, members.at(std::max<qsizetype>(0, names.indexOf(name))), loaded);
    });
    open_centred(*dialog);
}

void load_member(QWidget* parent, const QString& path, const std::string& member,
                 const std::function<void(Game)>& loaded) {
    try {
        loaded(Game::open(path, member));
    } catch (const SeveralCartridges& several) {
        choose_member(parent, path, several.members(), loaded);
    } catch (const Error& error) {
        show_problem(parent, translated(error.message()));
    }
}

}  // namespace

void show_problem(QWidget* parent, const QString& text) {
    // For whoever started the program from a terminal or a script.
    qWarning("%s", qUtf8Printable(text));

    auto* box =
        new QMessageBox(QMessageBox::Warning, OpenDialogs::tr("Problem"), {}, QMessageBox::Ok, parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setTextFormat(Qt::PlainText);
    box->setText(text);
    open_centred(*box);
}

void choose_cartridge_file(QWidget* parent, const QString& folder,
                           std::function<void(const QString&)> chosen) {
    auto* dialog = new QFileDialog(parent, OpenDialogs::tr("Open a cartridge"), folder);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilters({OpenDialogs::tr("Cartridges (%1)").arg(patterns_of_all_that_opens()),
                            OpenDialogs::tr("All files (%1)").arg("*")});
    // Queued, so that the dialog has gone before a window or a message takes the focus.
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(chosen), Qt::QueuedConnection);
    dialog->open();
}

void open_for(Player& player, QDialog* dialog) {
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(&player, &QObject::destroyed, dialog, &QDialog::reject);
    dialog->open();
}

void choose_game_file(QWidget* parent, Player& player, const FileRequest& request,
                      const std::function<void(const std::filesystem::path&)>& chosen) {
    const QFileInfo stem(player.game().path.isEmpty() ? QDir::home().filePath("demo")
                                                      : to_qstring(player.game().loaded.stem));
    auto* dialog = new QFileDialog(parent, request.title, stem.path());
    dialog->setNameFilters(
        {QString("%1 (*.%2)").arg(request.kind, request.suffix), OpenDialogs::tr("All files (%1)").arg("*")});
    if (request.use == FileUse::Write) {
        dialog->setAcceptMode(QFileDialog::AcceptSave);
        dialog->setDefaultSuffix(request.suffix);
        dialog->selectFile(printable(stem.fileName()) + request.tag + "." + request.suffix);
    } else {
        dialog->setFileMode(QFileDialog::ExistingFile);
    }
    QObject::connect(
        dialog, &QFileDialog::fileSelected, &player, [chosen](const QString& path) { chosen(to_path(path)); },
        Qt::QueuedConnection);
    open_for(player, dialog);
}

void load_game(QWidget* parent, const QString& path, const std::function<void(Game)>& loaded) {
    load_member(parent, path, {}, loaded);
}

}  // namespace dotwire
