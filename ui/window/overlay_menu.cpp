#include "ui/window/overlay_menu.h"

#include <QKeyEvent>
#include <QListWidget>
#include <QMenu>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/common/theme.h"

namespace dotwire {
namespace {

constexpr Action first_page[] = {Action::SaveState, Action::LoadState,  Action::ShowStates, Action::SlotMenu,
                                 Action::Reset,     Action::FullScreen, Action::CloseGame};

QString overlay_style(int letter_size) {
    return QStringLiteral(R"(
        #overlay-menu { background: rgba(0, 0, 0, 140); }
        QListWidget { background: %1; color: %2; border: none; border-radius: 8px; padding: 6px;
                      outline: none; font-size: %4px; }
        QListWidget::item { border-radius: 5px; padding: 0 8px; }
        QListWidget::item:selected { background: %3; color: %1; }
    )")
        .arg(theme::background.name(), theme::text.name(), theme::players[0].name(),
             QString::number(letter_size));
}

QString label_of(const QAction& action) {
    const QString label = without_mnemonic(action.text());
    if (const QMenu* menu = action.menu()) {
        const QList<QAction*> choices = menu->actions();
        const auto chosen = std::ranges::find_if(
            choices, [](const QAction* each) { return each->isChecked() && each->actionGroup() != nullptr; });
        return label + "  ›" +
               (chosen != choices.end() ? "  " + without_mnemonic((*chosen)->text()) : QString());
    }
    return action.isChecked() ? label + "  ✓" : label;
}

}  // namespace

OverlayMenu::OverlayMenu(QWidget& window, const WindowActions& actions)
    : QWidget(&window),
      actions_(actions),
      continue_(new QAction(tr("Continue"), this)),
      more_(new QAction(tr("More") + "  ›", this)),
      list_(new QListWidget(this)) {
    hide();
    setObjectName("overlay-menu");
    setAccessibleName(tr("Menu"));
    setAttribute(Qt::WA_StyledBackground);
    setFocusPolicy(Qt::ClickFocus);
    setCursor(Qt::ArrowCursor);
    list_->setFocusPolicy(Qt::NoFocus);
    list_->setMouseTracking(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    connect(list_, &QListWidget::itemEntered, list_,
            qOverload<QListWidgetItem*>(&QListWidget::setCurrentItem));
    // Queued, as the list must not change under its own click.
    connect(
        list_, &QListWidget::clicked, this, [this] { choose(list_->currentRow()); }, Qt::QueuedConnection);
    window.installEventFilter(this);
}

void OverlayMenu::open() {
    if (isVisible()) {
        return;
    }
    QList<QAction*> actions{continue_};
    for (const Action action : first_page) {
        actions.append(&actions_.item(entry_for(action)));
    }
    actions += {more_, &actions_.item(entry_for(Action::Quit))};
    pages_.clear();
    enter(actions);
    focus_before_ = window()->focusWidget();
    show();
    raise();
    setFocus();
}

void OverlayMenu::dismiss() {
    if (isVisible() && focus_before_ != nullptr) {
        focus_before_->setFocus();
    }
    hide();
}

void OverlayMenu::enter(const QList<QAction*>& actions) {
    Page page;
    std::ranges::copy_if(actions, std::back_inserter(page.actions), [](const QAction* action) {
        return action->isEnabled() && action->isVisible() && !action->isSeparator();
    });
    if (page.actions.empty()) {
        return;
    }
    for (int row = 0; const QAction* action : page.actions) {
        page.row = action->isChecked() && action->actionGroup() != nullptr ? row : page.row;
        ++row;
    }
    pages_.push_back(std::move(page));
    show_page();
}

void OverlayMenu::go_back() {
    if (pages_.size() > 1) {
        pages_.pop_back();
        show_page();
    } else {
        dismiss();
    }
}

void OverlayMenu::choose(int row) {
    if (!isVisible() || row < 0) {
        return;
    }
    pages_.back().row = row;
    const QPointer<QAction> action = pages_.back().actions.at(row);
    if (action == nullptr || !action->isEnabled()) {
        return;
    }
    if (action == more_) {
        enter(actions_.menu_titles());
    } else if (QMenu* menu = action->menu()) {
        // Some menus are filled only now. Qt's native menu bars ask for that in the same way.
        emit menu->aboutToShow();
        enter(menu->actions());
    } else if (pages_.size() == 2 && action->actionGroup() != nullptr) {
        // A slot is chosen in order to save or load it next.
        choosing_slot_ = true;
        action->trigger();
        choosing_slot_ = false;
        go_back();
    } else {
        emit item_chosen();
        dismiss();
        action->trigger();
    }
}

void OverlayMenu::follow_command() {
    if (!choosing_slot_) {
        dismiss();
    }
}

void OverlayMenu::step(int by) {
    list_->setCurrentRow((list_->currentRow() + list_->count() + by) % list_->count());
}

void OverlayMenu::show_page() {
    list_->clear();
    for (const QAction* action : pages_.back().actions) {
        list_->addItem(action != nullptr ? label_of(*action) : QString());
    }
    fit_window();
    list_->setCurrentRow(pages_.back().row);
}

void OverlayMenu::fit_window() {
    constexpr int padding = 6;
    setGeometry(parentWidget()->rect());
    const int letter_size = std::clamp(std::min(height() / 28, width() / 24), 12, 44);
    setStyleSheet(overlay_style(letter_size));
    list_->ensurePolished();
    const int row_height = letter_size * 7 / 4;
    int widest = letter_size * 12;
    for (int row = 0; row < list_->count(); ++row) {
        list_->item(row)->setSizeHint({0, row_height});
        widest = std::max(widest, list_->fontMetrics().horizontalAdvance(list_->item(row)->text()));
    }
    const QSize wanted(widest + 3 * letter_size, list_->count() * row_height + 2 * padding);
    QRect box(QPoint(), wanted.boundedTo(size()));
    box.moveCenter(rect().center());
    list_->setGeometry(box);
}

bool OverlayMenu::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize && isVisible()) {
        fit_window();
    }
    return false;
}

void OverlayMenu::keyPressEvent(QKeyEvent* event) {
    const QAction* current = pages_.back().actions.at(std::max(0, list_->currentRow()));
    switch (event->key()) {
    case Qt::Key_Up: step(-1); break;
    case Qt::Key_Down: step(1); break;
    case Qt::Key_PageUp: list_->setCurrentRow(0); break;
    case Qt::Key_PageDown: list_->setCurrentRow(list_->count() - 1); break;
    case Qt::Key_Right:
        if (current == more_ || (current != nullptr && current->menu() != nullptr)) {
            choose(list_->currentRow());
        }
        break;
    case Qt::Key_Left:
        if (pages_.size() > 1) {
            go_back();
        }
        break;
    case Qt::Key_Return:
    case Qt::Key_Enter:
    case Qt::Key_Space:
        if (!event->isAutoRepeat()) {
            choose(list_->currentRow());
        }
        break;
    case Qt::Key_Escape:
    case Qt::Key_Backspace: go_back(); break;
    case Qt::Key_Menu: event->ignore(); break;
    default: break;
    }
}

void OverlayMenu::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton) {
        dismiss();
    }
}

void OverlayMenu::contextMenuEvent(QContextMenuEvent* /*event*/) {
    go_back();
}

bool OverlayMenu::focusNextPrevChild(bool next) {
    step(next ? 1 : -1);
    return true;
}

}  // namespace dotwire
