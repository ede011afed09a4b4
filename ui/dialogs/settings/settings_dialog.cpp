#include "ui/dialogs/settings/settings_dialog.h"

#include <QApplication>
#include <QBoxLayout>
#include <QKeyEvent>
#include <QLabel>
#include <QPushButton>
#include <QShortcut>
#include <QTabWidget>

#include "ui/dialogs/settings/beside.h"
#include "ui/dialogs/settings/pages.h"
#include "ui/input/gamepads.h"
#include "ui/settings/settings.h"

namespace dotwire {
namespace {

constexpr QColor warning_color(0xFF, 0xC8, 0x4A);

}  // namespace

SettingsDialog::SettingsDialog(Settings& settings, Gamepads& pads, QWidget* parent)
    : QDialog(parent),
      settings_(settings),
      rebinder_(settings),
      tabs_(new QTabWidget),
      prompt_(new QLabel),
      swap_(new QPushButton),
      cancel_(new QPushButton(tr("Cancel"))) {
    setWindowTitle(tr("Settings"));
    tabs_->setAccessibleName(tr("Pages"));
    tabs_->addTab(make_controls_page(settings, rebinder_, pads), tr("Controls"));
    tabs_->addTab(make_shortcuts_page(settings, rebinder_), tr("Shortcuts"));
    tabs_->addTab(make_video_page(settings), tr("Video"));
    tabs_->addTab(make_super_game_boy_page(settings), tr("Super Game Boy"));
    tabs_->addTab(make_audio_page(settings), tr("Audio"));
    tabs_->addTab(make_speed_page(settings), tr("Speed"));
    tabs_->addTab(make_system_page(settings), tr("System"));
    tabs_->addTab(make_network_page(settings), tr("Network"));

    prompt_->setObjectName("prompt");
    prompt_->setTextFormat(Qt::PlainText);
    prompt_->setWordWrap(true);
    prompt_->setMargin(6);
    auto* close_button = new QPushButton(tr("Close"));
    auto* foot = new QHBoxLayout;
    foot->addWidget(prompt_, 1);
    foot->addWidget(swap_);
    foot->addWidget(cancel_);
    foot->addWidget(close_button);
    auto* column = new QVBoxLayout(this);
    column->addWidget(tabs_, 1);
    column->addLayout(foot);
    for (QPushButton* button : findChildren<QPushButton*>()) {
        button->setAutoDefault(false);
    }

    connect(close_button, &QPushButton::clicked, this, &QDialog::accept);
    connect(swap_, &QPushButton::clicked, &rebinder_, &Rebinder::swap);
    connect(cancel_, &QPushButton::clicked, &rebinder_, &Rebinder::cancel);
    connect(tabs_, &QTabWidget::currentChanged, &rebinder_, &Rebinder::cancel);
    connect(&pads, &Gamepads::pressed, &rebinder_, [this](HostInput input) { rebinder_.take(input); });
    connect(&pads, &Gamepads::states_changed, &rebinder_, [this, &pads] {
        if (pads.states() == PadStates{}) {
            rebinder_.finish_chord();
        }
    });
    connect(&rebinder_, &Rebinder::changed, this, &SettingsDialog::show_prompt);
    connect(&settings, &Settings::changed, this, &SettingsDialog::show_prompt);
    // A combo box with the focus would keep these keys from the tabs.
    for (const auto& [keys, step] :
         {std::pair(QKeySequence::NextChild, 1), {QKeySequence::PreviousChild, -1}}) {
        connect(new QShortcut(keys, this), &QShortcut::activated, this, [this, by = step] {
            tabs_->setCurrentIndex((tabs_->currentIndex() + tabs_->count() + by) % tabs_->count());
        });
    }
    qApp->installEventFilter(this);
    show_prompt();
}

void SettingsDialog::show_controls() {
    tabs_->setCurrentIndex(0);
    if (!isVisible()) {
        place_beside_games(*this);
    }
    show();
    raise();
    activateWindow();
}

void SettingsDialog::show_prompt() {
    const bool busy = rebinder_.target().has_value();
    const QString idle = settings_.trouble().isEmpty() ? tr("Changes apply at once.") : settings_.trouble();
    const bool warns = rebinder_.has_clash();
    prompt_->setText((warns ? "⚠ " : "") + (busy ? rebinder_.prompt() : idle));
    QPalette colors;
    if (warns) {
        colors.setColor(QPalette::Highlight, warning_color);
        colors.setColor(QPalette::HighlightedText, Qt::black);
    }
    prompt_->setPalette(colors);
    prompt_->setAutoFillBackground(busy);
    prompt_->setBackgroundRole(busy ? QPalette::Highlight : QPalette::Window);
    prompt_->setForegroundRole(busy ? QPalette::HighlightedText : QPalette::WindowText);

    swap_->setText(rebinder_.can_swap() ? tr("Swap them") : tr("Use it here instead"));
    if (rebinder_.has_clash() && swap_->isHidden()) {
        focus_before_clash_ = focusWidget();
        swap_->show();
        swap_->setFocus();
    } else if (!rebinder_.has_clash() && focus_before_clash_ != nullptr) {
        std::exchange(focus_before_clash_, nullptr)->setFocus();
    }
    swap_->setVisible(rebinder_.has_clash());
    cancel_->setVisible(busy);
}

bool SettingsDialog::eventFilter(QObject* watched, QEvent* event) {
    const bool is_key = event->type() == QEvent::KeyPress || event->type() == QEvent::ShortcutOverride;
    // The Return that began the wait is still on its way up from the focus.
    if (!is_key || watched != (focusWidget() != nullptr ? focusWidget() : this) || !rebinder_.listening()) {
        return false;
    }
    if (event->type() == QEvent::KeyPress) {
        take_key(*static_cast<QKeyEvent*>(event));
    }
    event->accept();
    return true;
}

void SettingsDialog::take_key(const QKeyEvent& event) {
    const auto key = static_cast<Qt::Key>(event.key());
    const bool is_modifier = (key >= Qt::Key_Shift && key <= Qt::Key_Alt) || key == Qt::Key_AltGr ||
                             key == Qt::Key_Super_L || key == Qt::Key_Super_R;
    const bool for_shortcut = rebinder_.target().value_or(BindTarget()).action != nullptr;
    if (key == Qt::Key_Escape) {
        rebinder_.cancel();
    } else if (!event.isAutoRepeat() && (for_shortcut || event.nativeScanCode() != 0)) {
        const Qt::KeyboardModifiers modifiers =
            for_shortcut ? event.modifiers() & ~Qt::KeypadModifier : Qt::NoModifier;
        const bool is_sequence = !is_modifier && key != Qt::Key_unknown;
        rebinder_.take(event.nativeScanCode(),
                       is_sequence ? QKeySequence(QKeyCombination(modifiers, key)) : QKeySequence());
    }
}

void SettingsDialog::keyPressEvent(QKeyEvent* event) {
    auto* button = qobject_cast<QAbstractButton*>(focusWidget());
    if (event->key() == Qt::Key_Escape && rebinder_.has_clash()) {
        rebinder_.cancel();
    } else if (event->key() != Qt::Key_Return && event->key() != Qt::Key_Enter) {
        QDialog::keyPressEvent(event);
    } else if (button != nullptr && !event->isAutoRepeat()) {
        button->click();
    }
}

}  // namespace dotwire
