#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QTreeWidget>

#include "core/formats/cheats/cheat_code.h"
#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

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
        buttons->addButton(remove_, QDialogButtonBox::ResetRole);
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
        connect(list_, &QTreeWidget::itemChanged, this, &CheatsDialog::switch_cheat);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        fill();
    }

private:
    void fill() {
        list_->clear();
        for (const Cheat& cheat : player_.cheats()) {
            auto* item = new QTreeWidgetItem({printable(QString::fromStdString(cheat.codes)),
                                              printable(QString::fromStdString(cheat.name))});
            item->setCheckState(0, cheat.enabled ? Qt::Checked : Qt::Unchecked);
            list_->addTopLevelItem(item);
        }
        list_->setCurrentItem(list_->topLevelItem(list_->topLevelItemCount() - 1));
        remove_->setEnabled(!player_.cheats().empty());
        hint_->setText(tr("Game Genie (00A-17B-C49) or GameShark (010238CD). Join several with +."));
    }

    void add() {
        const Cheat cheat{codes_->text().simplified().toStdString(),
                          name_->text().simplified().toStdString()};
        try {
            if (parse_cheat_codes(cheat.codes).empty()) {
                return;
            }
        } catch (const Error& error) {
            hint_->setText(translated(error.message()));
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

    void switch_cheat(QTreeWidgetItem* item) {
        std::vector<Cheat> cheats = player_.cheats();
        cheats.at(list_->indexOfTopLevelItem(item)).enabled = item->checkState(0) == Qt::Checked;
        player_.set_cheats(std::move(cheats));
    }

    Player& player_;
    QLineEdit* codes_ = new QLineEdit;
    QLineEdit* name_ = new QLineEdit;
    QLabel* hint_ = new QLabel;
    QTreeWidget* list_ = new QTreeWidget;
    QPushButton* remove_ = new QPushButton(tr("&Remove"));
};

}  // namespace

void show_cheats(QWidget* parent, Player& player) {
    open_for(player, new CheatsDialog(parent, player));
}

}  // namespace dotwire
