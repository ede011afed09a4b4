#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QLabel>
#include <QLocale>
#include <QMessageBox>

#include "ui/actions/action_list.h"
#include "ui/common/languages.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"
#include "ui/dialogs/dialogs.h"
#include "ui/input/key_names.h"
#include "ui/play/game.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

class InfoDialogs {
    Q_DECLARE_TR_FUNCTIONS(InfoDialogs)

public:
    using Table = QList<QStringList>;

    static Table cartridge_table(const Game& game);
    static Table key_table(const Settings& settings);

private:
    static QString console_needed(ColorSupport color);
    static QString verdict(bool right) { return right ? tr("Correct") : tr("Wrong"); }
    static QString size_text(std::size_t bytes) {
        return bytes == 0 ? tr("None") : QLocale().formattedDataSize(static_cast<qint64>(bytes), 0);
    }
};

QString InfoDialogs::console_needed(ColorSupport color) {
    switch (color) {
    case ColorSupport::Enhanced: return tr("Game Boy and Game Boy Color");
    case ColorSupport::Required: return tr("Game Boy Color only");
    default: return tr("Game Boy");
    }
}

InfoDialogs::Table InfoDialogs::cartridge_table(const Game& game) {
    const Cartridge& cartridge = game.loaded.cartridge;
    const Header& header = cartridge.header();

    QStringList hardware{header.mapper == MapperKind::None
                             ? tr("No mapper")
                             : QString::fromStdString(std::string(name_of(header.mapper)))};
    for (const auto& [present, name] :
         {std::pair(header.has_battery, tr("battery")), std::pair(header.has_clock, tr("clock")),
          std::pair(header.has_rumble, tr("rumble"))}) {
        if (present) {
            hardware.append(name);
        }
    }
    return {
        {tr("File"), game.path.isEmpty() ? tr("Built in") : printable(game.name)},
        {tr("Title"), QString::fromStdString(header.title)},
        {tr("Version"), QString::number(header.version)},
        {tr("Made for"), console_needed(header.color)},
        {tr("Hardware"), hardware.join(tr(", "))},
        {tr("ROM"), size_text(header.file_size)},
        {tr("RAM"), size_text(header.ram_size)},
        {tr("Logo"), verdict(header.logo_valid)},
        {tr("Header checksum"), verdict(header.header_checksum_valid())},
        {tr("Global checksum"),
         verdict(header.global_checksum == compute_global_checksum(cartridge.rom(), header))},
    };
}

InfoDialogs::Table InfoDialogs::key_table(const Settings& settings) {
    const Bindings& bindings = settings.bindings();
    using enum Control;
    const KeyNames keys;
    Table table{{QString()}};
    for (std::size_t player = 0; player < player_count; ++player) {
        table.back().append(tr("Player %1").arg(player + 1));
    }
    for (const Control control :
         {Up, Left, Down, Right, A, B, Start, Select, TurboA, TurboB, FastForward, Rewind}) {
        table.append({KeyNames::name(control)});
        for (std::size_t player = 0; player < player_count; ++player) {
            table.back().append(keys.name(bindings, player, control));
        }
    }
    table.append({{}, tr("Shortcut")});
    for (const Action action : {Action::SaveState, Action::LoadState, Action::ShowStates, Action::NextSlot,
                                Action::Pause, Action::FullScreen}) {
        const ActionEntry& entry = entry_for(action);
        table.append({without_mnemonic(menu_text(entry)).remove("…"),
                      settings.shortcut(entry).toString(QKeySequence::NativeText)});
    }
    return table;
}

// The first column is bold, and so is a row that leaves it empty.
void show_table(QWidget* parent, const QString& title, const InfoDialogs::Table& table) {
    auto* dialog = new QDialog(parent);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setWindowTitle(title);

    auto* grid = new QGridLayout(dialog);
    grid->setSizeConstraint(QLayout::SetFixedSize);
    grid->setContentsMargins(24, 20, 24, 16);
    grid->setHorizontalSpacing(32);
    for (int row = 0; row < table.size(); ++row) {
        for (int column = 0; column < table[row].size(); ++column) {
            auto* label = new QLabel;
            label->setTextFormat(Qt::PlainText);
            label->setTextInteractionFlags(Qt::TextSelectableByMouse);
            label->setText(table[row][column]);
            QFont font = label->font();
            font.setBold(column == 0 || table[row].front().isEmpty());
            label->setFont(font);
            grid->addWidget(label, row, column);
        }
    }

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    grid->setRowMinimumHeight(grid->rowCount(), 4);
    grid->addWidget(buttons, grid->rowCount(), 0, 1, -1);
    dialog->show();
}

}  // namespace

void show_match_ending(QWidget* parent, const QString& text) {
    // For whoever started the program from a terminal or a script.
    qWarning("%s", qUtf8Printable(text));

    auto* box = new QMessageBox(QMessageBox::Information, InfoDialogs::tr("The link has ended"), text,
                                QMessageBox::Ok, parent);
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

void show_cartridge_info(QWidget* parent, const Game& game) {
    show_table(parent, InfoDialogs::tr("Cartridge information"), InfoDialogs::cartridge_table(game));
}

void show_keys(QWidget* parent, const Settings& settings) {
    show_table(parent, InfoDialogs::tr("Keys"), InfoDialogs::key_table(settings));
}

void show_about(QWidget* parent) {
    constexpr int icon_size = 64;
    auto* box = new QMessageBox(parent);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->setWindowTitle(InfoDialogs::tr("About Dotwire"));
    box->setIconPixmap(QIcon(theme::icon_path).pixmap(icon_size));
    box->setText(
        InfoDialogs::tr("<h2>Dotwire %1</h2>"
                        "<p>A Game Boy and Game Boy Color emulator, with a link cable between windows.</p>"
                        "<p>Free software under the MIT licence. It uses Qt %2.</p>"
                        "<p><small>Game Boy is a trademark of Nintendo, which has no part in Dotwire."
                        "</small></p>")
            .arg(QCoreApplication::applicationVersion(), qVersion()));
    box->setInformativeText(translation_credit());
    box->open();
}

}  // namespace dotwire
