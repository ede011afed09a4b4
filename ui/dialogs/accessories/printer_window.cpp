#include <QBoxLayout>
#include <QDesktopServices>
#include <QLabel>
#include <QPointer>
#include <QPushButton>
#include <QScreen>
#include <QShortcut>
#include <QUrl>

#include "ui/common/file_names.h"
#include "ui/common/tab_order.h"
#include "ui/dialogs/accessories/accessory_dialogs.h"
#include "ui/dialogs/accessories/paper_view.h"
#include "ui/play/captures.h"
#include "ui/play/game_files.h"
#include "ui/play/player.h"
#include "ui/play/printouts.h"
#include "ui/play/session_controller.h"

namespace dotwire {
namespace {

// It is no QDialog: the game goes on beside it, also when it was opened from the menu over the game.
class PrinterWindow : public QWidget {
    Q_DECLARE_TR_FUNCTIONS(PrinterWindow)

public:
    PrinterWindow(QWidget* parent, Player& player) : QWidget(parent, Qt::Dialog), player_(&player) {
        setObjectName("printer-window");
        setWindowTitle(tr("Game Boy Printer"));
        setAttribute(Qt::WA_DeleteOnClose);
        // The keys stay with the game.
        setAttribute(Qt::WA_ShowWithoutActivating);
        lay_out();

        connect(&player, &Player::changed, this, &PrinterWindow::follow_printer);
        connect(&player.printouts(), &Printouts::changed, this, &PrinterWindow::show_paper);
        connect(&player, &QObject::destroyed, this, &QWidget::close);
        new QShortcut(QKeySequence::Copy, this, copy_, &QPushButton::click);
        new QShortcut(QKeySequence::Cancel, this, this, &QWidget::close);
        show_paper();
    }

    // Beside the game if there is room, and else away from its menus.
    void place() {
        const QRect game = parentWidget()->window()->frameGeometry();
        const QRect room = screen()->availableGeometry();
        adjustSize();
        const bool only_left = game.right() + width() > room.right() && game.left() - width() >= room.left();
        move(only_left ? game.left() - width() : std::min(game.right(), room.right() - width()), game.top());
    }

private:
    void lay_out() {
        state_->setObjectName("state");
        state_->setWordWrap(true);
        state_->setAlignment(Qt::AlignTop);
        state_->setMinimumHeight(2 * fontMetrics().lineSpacing());
        copy_->setObjectName("copy");
        auto* folder = new QPushButton(tr("Open &folder"));
        auto* unplug = new QPushButton(tr("&Unplug"));
        auto* buttons = new QHBoxLayout;
        buttons->addWidget(copy_);
        buttons->addWidget(folder);
        buttons->addStretch();
        buttons->addWidget(unplug);
        auto* column = new QVBoxLayout(this);
        column->addWidget(paper_, 1);
        column->addWidget(state_);
        column->addLayout(buttons);
        order_tabs_by_layout(*this);

        connect(copy_, &QPushButton::clicked, this,
                [this] { Captures::copy_picture(*player_, paper_->current_sheet()); });
        connect(folder, &QPushButton::clicked, this, [this] {
            const auto path = in_made_folder(screenshots_folder(player_->settings()) / "");
            QDesktopServices::openUrl(QUrl::fromLocalFile(to_qstring(path)));
        });
        connect(unplug, &QPushButton::clicked, this, &QWidget::close);
    }

    void closeEvent(QCloseEvent* /*event*/) override {
        if (player_ != nullptr && shown_.kind == AccessoryStatus::Kind::Printer) {
            player_->disconnect(this);
            player_->session().unplug_accessory();
        }
    }

    void follow_printer() {
        const AccessoryStatus status = player_->session().status().accessory;
        if (std::exchange(shown_, status) == status) {
            return;
        }
        if (status.kind == AccessoryStatus::Kind::Printer) {
            show_paper();
        } else {
            player_->disconnect(this);
            close();
        }
    }

    void show_paper() {
        int count = 0;
        for (const Sheet& sheet : player_->printouts().sheets()) {
            paper_->set_sheet(count++, sheet);
        }
        if (shown_.hanging) {
            paper_->set_sheet(count++, *shown_.hanging);
        }
        paper_->keep_first(count);
        copy_->setEnabled(count != 0);
        state_->setText(shown_.printing  ? tr("Printing…")
                        : shown_.hanging ? tr("This sheet may get more parts. Unplugging saves it as it is.")
                                         : tr("Ready. Print from the game, and each sheet is saved with your "
                                              "screenshots."));
    }

    QPointer<Player> player_;
    AccessoryStatus shown_ = player_->session().status().accessory;
    PaperView* paper_ = new PaperView;
    QLabel* state_ = new QLabel;
    QPushButton* copy_ = new QPushButton(tr("&Copy"));
};

}  // namespace

void show_printer(QWidget* parent, Player& player) {
    player.attempt({}, [&] {
        player.session().plug_in_printer();
        auto* window = new PrinterWindow(parent, player);
        window->place();
        window->show();
    });
}

}  // namespace dotwire
