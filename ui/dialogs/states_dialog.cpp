#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QListWidget>
#include <QPainter>
#include <QPushButton>
#include <QScrollBar>
#include <QShortcut>

#include "ui/common/tab_order.h"
#include "ui/common/theme.h"
#include "ui/dialogs/dialogs.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/play/state_slots.h"
#include "ui/video/colors.h"

namespace dotwire {
namespace {

constexpr QSize thumbnail_size(screen_width, screen_height);
constexpr int columns = 5;

// Two consoles' pictures stand corner to corner, and more fill the corners.
QIcon thumbnail(const StateSlots::Slot& slot, const Look& look) {
    QPixmap pixmap(thumbnail_size);
    pixmap.fill(theme::background);
    QPainter painter(&pixmap);
    const std::size_t count = slot.pictures.size();
    const QSize size = thumbnail_size * (count > 2 ? 0.5 : count > 1 ? 0.625 : 1);
    const QSize spare = thumbnail_size - size;
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    for (std::size_t index = 0; index < count; ++index) {
        const bool below = index >= (count + 1) / 2;
        const QPoint corner(index % 2 == 1 ? spare.width() : 0, below ? spare.height() : 0);
        painter.drawImage(QRect(corner, size), colored(slot.pictures[index], look));
    }
    painter.setPen(theme::wire);
    painter.drawRect(pixmap.rect().adjusted(0, 0, -1, -1));
    painter.end();
    QIcon icon(pixmap);
    icon.addPixmap(pixmap, QIcon::Selected);
    return icon;
}

class StatesDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(StatesDialog)

public:
    StatesDialog(QWidget* parent, Player& player) : QDialog(parent), player_(player) {
        setWindowTitle(tr("States"));
        const QSize cell = thumbnail_size + QSize(20, 2 * fontMetrics().height() + 20);
        list_->setAccessibleName(tr("Slots"));
        list_->setViewMode(QListView::IconMode);
        list_->setMovement(QListView::Static);
        list_->setIconSize(thumbnail_size);
        list_->setGridSize(cell);
        list_->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
        list_->setFixedSize(cell.width() * columns + 24, cell.height() * state_slots / columns + 8);
        for (int number = 1; number <= state_slots; ++number) {
            (new QListWidgetItem(list_))->setSizeHint(cell - QSize(4, 4));
        }

        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        load_ = buttons->addButton(tr("&Load"), QDialogButtonBox::AcceptRole);
        keep_save_ = buttons->addButton(tr("Load, &keep my save"), QDialogButtonBox::ActionRole);
        connect(keep_save_, &QPushButton::clicked, this, [this] {
            accept();
            states().load_keeping_save(number());
        });
        connect(buttons->addButton(tr("&Save here"), QDialogButtonBox::ActionRole), &QPushButton::clicked,
                this, [this] { change(&StateSlots::save); });
        delete_ = buttons->addButton(tr("&Delete"), QDialogButtonBox::ActionRole);
        connect(delete_, &QPushButton::clicked, this, [this] { change(&StateSlots::remove); });
        connect(new QShortcut(QKeySequence::Delete, this), &QShortcut::activated, delete_,
                &QPushButton::click);
        undo_ = buttons->addButton(tr("&Undo"), QDialogButtonBox::ActionRole);
        connect(undo_, &QPushButton::clicked, this, [this] { change(&StateSlots::undo_save); });
        connect(buttons, &QDialogButtonBox::accepted, this, &StatesDialog::load);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(list_, &QListWidget::itemDoubleClicked, this, &StatesDialog::load);
        connect(list_, &QListWidget::currentRowChanged, this, &StatesDialog::choose);

        auto* column = new QVBoxLayout(this);
        column->setSizeConstraint(QLayout::SetFixedSize);
        column->addWidget(list_);
        column->addWidget(buttons);
        order_tabs_by_layout(*this);
        fill();
        list_->setCurrentRow(states().current() - 1);
    }

private:
    StateSlots states() const { return StateSlots(player_); }
    int number() const { return list_->currentRow() + 1; }

    void fill() {
        for (int row = 0; row < state_slots; ++row) {
            const StateSlots::Slot slot = states().slot(row + 1);
            list_->item(row)->setIcon(thumbnail(slot, chosen_look(*player_.open_game().settings())));
            list_->item(row)->setText(tr("Slot %1").arg(row + 1) + QChar::LineSeparator + slot.description());
        }
    }

    void choose() {
        states().set_current(number());
        const StateSlots::Slot slot = states().slot(number());
        load_->setEnabled(slot.used);
        keep_save_->setEnabled(slot.used && !player_.playback()->network().active());
        delete_->setEnabled(slot.used);
        undo_->setEnabled(slot.can_undo);
    }

    void change(void (StateSlots::*work)(int) const) {
        (states().*work)(number());
        fill();
        choose();
    }

    void load() {
        if (load_->isEnabled()) {
            accept();
            states().load(number());
        }
    }

    Player& player_;
    QListWidget* list_ = new QListWidget;
    QPushButton* load_;
    QPushButton* keep_save_;
    QPushButton* delete_;
    QPushButton* undo_;
};

}  // namespace

void show_states(QWidget* parent, Player& player) {
    open_for(player, new StatesDialog(parent, player));
}

}  // namespace dotwire
