#include <QAbstractButton>
#include <QBoxLayout>
#include <QCoreApplication>
#include <QDialog>
#include <QDialogButtonBox>
#include <QLabel>
#include <QPushButton>
#include <QTabWidget>

#include "ui/common/plain_text.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/settings/pages.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

// Pages of the general settings, tied to one game's view of them.
class GameSettingsDialog : public QDialog {
    Q_DECLARE_TR_FUNCTIONS(GameSettingsDialog)

public:
    GameSettingsDialog(QWidget* parent, const OpenGame& game) : QDialog(parent), settings_(game.settings()) {
        setWindowTitle(tr("Settings for %1").arg(literal_title(game.game().name)));
        auto* tabs = new QTabWidget;
        tabs->setAccessibleName(tr("Pages"));
        tabs->addTab(make_video_page(*settings_), tr("Video"));
        tabs->addTab(make_super_game_boy_page(*settings_), tr("Super Game Boy"));
        tabs->addTab(make_console_page(*settings_), tr("Console"));
        summary_->setObjectName("summary");
        summary_->setTextFormat(Qt::PlainText);
        summary_->setWordWrap(true);
        // A window doesn't grow for wrapped text by itself, and the pages would be squeezed.
        constexpr int most_lines = 3;
        summary_->setMinimumHeight(most_lines * summary_->fontMetrics().lineSpacing());
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
        buttons->addButton(give_up_, QDialogButtonBox::ResetRole);
        give_up_->setObjectName("use-general");

        auto* column = new QVBoxLayout(this);
        column->addWidget(tabs, 1);
        column->addWidget(summary_);
        column->addWidget(buttons);
        setTabOrder(give_up_, buttons->button(QDialogButtonBox::Close));
        for (QPushButton* button : findChildren<QPushButton*>()) {
            button->setAutoDefault(false);
        }
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        connect(give_up_, &QPushButton::clicked, this, [this] {
            for (const std::string& key : own_keys()) {
                settings_->give_up(key);
            }
        });
        connect(settings_.get(), &Settings::changed, this, &GameSettingsDialog::mark_own);
        mark_own();
    }

private:
    // The slot is the game's whatever happens.
    std::vector<std::string> own_keys() const {
        std::vector<std::string> keys = settings_->own_keys();
        std::erase(keys, setting::state_slot.key);
        return keys;
    }

    // A field's object name is its key.
    void mark_own() {
        const std::vector<std::string> keys = own_keys();
        QStringList names;
        for (QWidget* widget : findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            const QWidget* field = label != nullptr ? label->buddy() : widget;
            const bool names_field = label != nullptr || widget->inherits("QCheckBox");
            if (names_field && field != nullptr) {
                QFont font = widget->font();
                font.setBold(std::ranges::count(keys, field->objectName().toStdString()) > 0);
                widget->setFont(font);
                if (font.bold()) {
                    names << without_mnemonic(widget->property("text").toString());
                }
            }
        }
        names.sort();
        const QString summary =
            keys.empty()
                ? tr("This game uses the general settings. What you change here applies to it alone.")
                : tr("This game has settings of its own, shown in bold:") + '\n' + names.join("  •  ");
        summary_->setText(settings_->trouble().isEmpty() ? summary : settings_->trouble());
        give_up_->setEnabled(!keys.empty());
    }

    std::shared_ptr<Settings> settings_;
    QLabel* summary_ = new QLabel;
    // The pages may take any letter, so this has no mnemonic.
    QPushButton* give_up_ = new QPushButton(tr("Use the general settings"));
};

}  // namespace

void show_game_settings(QWidget* parent, Player& player) {
    open_for(player, new GameSettingsDialog(parent, player.open_game()));
}

}  // namespace dotwire
