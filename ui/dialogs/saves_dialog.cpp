#include <QBoxLayout>
#include <QComboBox>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QTreeWidget>

#include "ui/common/messages.h"
#include "ui/common/plain_text.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/settings/form.h"
#include "ui/play/battery_saves.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

using Path = std::filesystem::path;

class SavesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(SavesDialog)

public:
    SavesDialog(QWidget* parent, Player& player) : QDialog(parent), player_(player), saves_(player) {
        setWindowTitle(tr("Battery saves"));
        list_->setAccessibleName(tr("Older saves"));
        list_->setHeaderLabels({tr("Saved"), tr("Kept from")});
        list_->setRootIsDecorated(false);
        list_->header()->setSectionResizeMode(0, QHeaderView::ResizeToContents);
        outcome_->setObjectName("outcome");
        auto* remark =
            new QLabel(tr("Restoring, importing or copying a save starts its game again. The save that it "
                          "replaces is kept among the older ones."));
        for (QLabel* label : {remark, outcome_}) {
            label->setTextFormat(Qt::PlainText);
            label->setWordWrap(true);
        }
        outcome_->setFont([](QFont font) {
            font.setBold(true);
            return font;
        }(font()));

        auto* column = new QVBoxLayout(this);
        column->addWidget(remark);
        column->addWidget(list_, 1);
        column->addLayout(make_buttons());
        if (player.game().loaded.cartridge.header().mapper == MapperKind::Mbc7) {
            column->addLayout(make_order_choice());
        }
        column->addWidget(outcome_);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        column->addWidget(buttons);
        order_tabs_by_layout(*this);
        resize(sizeHint().expandedTo({560, 420}));
        fill();
    }

private:
    QLayout* make_buttons() {
        auto* row = new QHBoxLayout;
        restore_ = add_button(row, tr("&Restore"), [this] {
            restart_by([this] { saves_.import_from(older_.at(list_->currentIndex().row()).file); });
        });
        row->addStretch();
        add_button(row, tr("&Import…"), [this] { ask(FileUse::Read, &SavesDialog::import_from); });
        add_button(row, tr("&Export…"), [this] { ask(FileUse::Write, &SavesDialog::export_to); });
        const bool first = player_.open_game().copy() == 1;
        add_button(row, first ? tr("Copy to &player 2") : tr("Copy from &player 1"), [this, first] {
            const auto copy = [this] { saves_.copy_to_second_player(); };
            if (!first) {
                restart_by(copy);
            } else if (attempt(copy)) {
                outcome_->setText(tr("Player 2 now has a copy of this save."));
            }
        });
        return row;
    }

    QLayout* make_order_choice() {
        order_ = new QComboBox;
        // In the order of WordOrder.
        order_->addItems({tr("Dotwire or SameBoy"), tr("mGBA or VBA")});
        order_->setToolTip(
            tr("Emulators store this game’s save in two ways. If the game finds an imported save damaged, "
               "choose the other."));
        auto* rows = new QFormLayout;
        rows->addRow(tr("Import and export &files of"), order_);
        return rows;
    }

    static QString occasion(OlderSaves::Kind kind) {
        switch (kind) {
        case OlderSaves::Kind::Opening: return tr("When you opened the game");
        case OlderSaves::Kind::Replaced: return tr("Before a state, a rewind or another program changed it");
        default: return tr("Before you chose another save");
        }
    }

    void fill() {
        older_ = saves_.older();
        list_->clear();
        for (const BatterySaves::Older& save : older_) {
            list_->addTopLevelItem(new QTreeWidgetItem(
                {QLocale().toString(save.written, QLocale::ShortFormat), occasion(save.kind)}));
        }
        list_->setCurrentItem(list_->topLevelItem(0));
        restore_->setEnabled(!older_.empty());
        outcome_->setText(older_.empty() ? tr("This game has no older saves yet.") : QString());
    }

    WordOrder order() const {
        return order_ != nullptr ? static_cast<WordOrder>(order_->currentIndex()) : WordOrder::LowFirst;
    }

    void ask(FileUse use, void (SavesDialog::*chosen)(const Path&)) {
        const bool reading = use == FileUse::Read;
        choose_game_file(this, player_,
                         {use, reading ? tr("Import a save") : tr("Export the save"), tr("Battery saves"),
                          reading ? "sav *.srm" : "sav", "-copy"},
                         [self = QPointer(this), chosen](const Path& file) {
                             if (self != nullptr) {
                                 (self.data()->*chosen)(file);
                             }
                         });
    }

    void import_from(const Path& file) {
        restart_by([&] { saves_.import_from(file, order()); });
    }

    void export_to(const Path& file) {
        if (attempt([&] { saves_.export_to(file, order()); })) {
            outcome_->setText(tr("Exported as %1").arg(printable(to_qstring(file.filename()))));
        }
    }

    void restart_by(const std::function<void()>& work) {
        if (attempt(work)) {
            accept();
        }
    }

    bool attempt(const std::function<void()>& work) {
        try {
            work();
            return true;
        } catch (const Error& error) {
            // The game may have renumbered its older saves meanwhile.
            fill();
            outcome_->setText(translated(error.message()));
            return false;
        }
    }

    Player& player_;
    BatterySaves saves_;
    std::vector<BatterySaves::Older> older_;
    QTreeWidget* list_ = new QTreeWidget;
    QLabel* outcome_ = new QLabel;
    QPushButton* restore_ = nullptr;
    // Only for an MBC7.
    QComboBox* order_ = nullptr;
};

}  // namespace

void show_saves(QWidget* parent, Player& player) {
    if (BatterySaves(player).available()) {
        open_for(player, new SavesDialog(parent, player));
    } else {
        player.tell(SavesDialog::tr("This game has no battery save"));
    }
}

}  // namespace dotwire
