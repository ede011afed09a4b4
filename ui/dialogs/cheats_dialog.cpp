#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

#include "core/formats/cheats/cheat_code.h"
#include "core/formats/cheats/retroarch_cheats.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

QString shown(const std::string& text) {
    return printable(QString::fromStdString(text));
}

class CheatsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(CheatsDialog)

public:
    CheatsDialog(QWidget* parent, Player& player) : QDialog(parent), player_(player) {
        setWindowTitle(tr("Cheats"));
        resize(600, 380);
        list_->setAccessibleName(tr("Cheats"));
        list_->setHeaderLabels({tr("Codes"), tr("Name")});
        list_->setRootIsDecorated(false);
        list_->setColumnWidth(0, 240);
        codes_->setObjectName("codes");
        codes_->setAccessibleName(tr("Codes"));
        codes_->setPlaceholderText(tr("Codes"));
        name_->setAccessibleName(tr("Name"));
        name_->setPlaceholderText(tr("Name (optional)"));
        hint_->setTextFormat(Qt::PlainText);
        hint_->setWordWrap(true);

        auto* add_button = new QPushButton(tr("&Add"));
        add_button->setDefault(true);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        auto* import_button = new QPushButton(tr("&Import…"));
        for (QPushButton* button : {edit_, remove_, import_button}) {
            buttons->addButton(button, QDialogButtonBox::ResetRole);
        }
        auto* grid = new QGridLayout(this);
        grid->addWidget(codes_, 0, 0);
        grid->addWidget(name_, 0, 1);
        grid->addWidget(add_button, 0, 2);
        grid->addWidget(hint_, 1, 0, 1, -1);
        grid->addWidget(list_, 2, 0, 1, -1);
        grid->addWidget(buttons, 3, 0, 1, -1);
        order_tabs_by_layout(*this);

        connect(add_button, &QPushButton::clicked, this, &CheatsDialog::add);
        connect(remove_, &QPushButton::clicked, this, &CheatsDialog::remove);
        connect(list_, &QTreeWidget::itemChanged, this, &CheatsDialog::change);
        connect(edit_, &QPushButton::clicked, this, [this] { list_->edit(list_->currentIndex()); });
        connect(import_button, &QPushButton::clicked, this, &CheatsDialog::choose_file);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        fill();
    }

private:
    void fill() {
        list_->clear();
        for (const Cheat& cheat : player_.cheats()) {
            auto* item = new QTreeWidgetItem({shown(cheat.codes), shown(cheat.name)});
            item->setCheckState(0, cheat.enabled ? Qt::Checked : Qt::Unchecked);
            item->setFlags(item->flags() | Qt::ItemIsEditable);
            list_->addTopLevelItem(item);
        }
        list_->setCurrentItem(list_->topLevelItem(list_->topLevelItemCount() - 1));
        remove_->setEnabled(!player_.cheats().empty());
        edit_->setEnabled(remove_->isEnabled());
        show_usual_hint();
    }

    void show_usual_hint() {
        hint_->setText(tr("Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +.") + '\n' +
                       tr("Double-click a code or a name to change it."));
    }

    // Says what is wrong with them.
    bool accepts(const std::string& codes) {
        try {
            parse_cheat_codes(codes);
            return true;
        } catch (const Error& error) {
            hint_->setText(translated(error.message()));
            return false;
        }
    }

    void add() {
        const Cheat cheat{codes_->text().simplified().toStdString(),
                          name_->text().simplified().toStdString()};
        if (!accepts(cheat.codes)) {
            return;
        }
        std::vector<Cheat> cheats = player_.cheats();
        cheats.push_back(cheat);
        player_.set_cheats(std::move(cheats));
        codes_->clear();
        name_->clear();
        codes_->setFocus();
        fill();
    }

    void remove() {
        if (const int row = list_->currentIndex().row(); row >= 0) {
            std::vector<Cheat> cheats = player_.cheats();
            cheats.erase(cheats.begin() + row);
            player_.set_cheats(std::move(cheats));
            fill();
        }
    }

    void change(QTreeWidgetItem* item, int column) {
        std::vector<Cheat> cheats = player_.cheats();
        Cheat& cheat = cheats.at(list_->indexOfTopLevelItem(item));
        cheat.enabled = item->checkState(0) == Qt::Checked;
        std::string& text = column == 0 ? cheat.codes : cheat.name;
        if (item->text(column) != shown(text)) {
            const std::string typed = item->text(column).simplified().toStdString();
            show_usual_hint();
            if (column != 0 || accepts(typed)) {
                text = typed;
            }
            // This comes back here, and finds nothing more to change.
            player_.set_cheats(cheats);
            item->setText(column, shown(text));
        } else if (cheats != player_.cheats()) {
            player_.set_cheats(std::move(cheats));
        }
    }

    void choose_file() {
        choose_game_file(this, player_, {FileUse::Read, tr("Import cheats"), tr("RetroArch cheats"), "cht"},
                         [self = QPointer(this)](const std::filesystem::path& file) {
                             if (self != nullptr) {
                                 self->import_file(file);
                             }
                         });
    }

    void import_file(const std::filesystem::path& file) {
        std::vector<Cheat> cheats = player_.cheats();
        Notes notes;
        try {
            for (const Cheat& cheat : read_retroarch_cheats(file, notes)) {
                // Lists give one code under several names, so only both together make a repeat.
                if (std::ranges::none_of(player_.cheats(), [&](const Cheat& had) {
                        return had.codes == cheat.codes && had.name == cheat.name;
                    })) {
                    cheats.push_back(cheat);
                }
            }
        } catch (const Error& error) {
            hint_->setText(translated(error.message()));
            return;
        }
        const auto added = static_cast<int>(cheats.size() - player_.cheats().size());
        QStringList lines{added == 0 ? tr("The file has no new cheats.")
                                     : tr("%n cheats were added. Tick those that you want.", nullptr, added)};
        std::ranges::transform(notes, std::back_inserter(lines), translated);
        player_.set_cheats(std::move(cheats));
        fill();
        hint_->setText(lines.join('\n'));
    }

    Player& player_;
    QLineEdit* codes_ = new QLineEdit;
    QLineEdit* name_ = new QLineEdit;
    QLabel* hint_ = new QLabel;
    QTreeWidget* list_ = new QTreeWidget;
    QPushButton* edit_ = new QPushButton(tr("&Edit"));
    QPushButton* remove_ = new QPushButton(tr("&Remove"));
};

}  // namespace

void show_cheats(QWidget* parent, Player& player) {
    open_for(player, new CheatsDialog(parent, player));
}

}  // namespace dotwire
