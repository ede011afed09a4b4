#include "tests/support/ui/window_faults.h"

#include <QAbstractButton>
#include <QCoreApplication>
#include <QDockWidget>
#include <QLabel>
#include <QLayout>
#include <QMenuBar>
#include <QTabBar>
#include <QTreeView>
#include <algorithm>

namespace dotwire::test {
namespace {

bool takes_tab(const QWidget& widget) {
    return widget.isVisible() && (widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr;
}

QString text_of(const QWidget& widget) {
    return widget.inherits("QAbstractButton") || widget.inherits("QLabel")
               ? widget.property("text").toString()
               : QString();
}

// As Qt finds one for a screen reader.
QString name_of(const QWidget& widget) {
    for (const QLabel* label : widget.window()->findChildren<QLabel*>()) {
        if (label->buddy() == &widget) {
            return label->text();
        }
    }
    if (const auto* bar = qobject_cast<const QTabBar*>(&widget)) {
        return bar->tabText(bar->currentIndex());
    }
    return widget.accessibleName().isEmpty() ? text_of(widget) : widget.accessibleName();
}

void find_clashes(const QStringList& texts, QStringList& faults) {
    QMap<QKeySequence, QString> owners;
    for (const QString& text : texts) {
        const QKeySequence key = QKeySequence::mnemonic(text);
        if (!key.isEmpty() && owners.contains(key)) {
            faults << "One mnemonic: " + owners[key] + " and " + text;
        }
        owners[key] = text;
    }
}

QStringList action_texts(const QWidget& menu) {
    QStringList texts;
    for (const QAction* action : menu.actions()) {
        texts << action->text();
    }
    return texts;
}

bool is_cut_off(const QWidget& widget) {
    // Fractional display scaling may take a pixel off a window.
    constexpr int rounding = 1;
    if (const auto* table = qobject_cast<const QTreeView*>(&widget)) {
        const QAbstractItemView& view = *table;
        for (int column = 0; column < table->model()->columnCount(); ++column) {
            if (view.sizeHintForColumn(column) > table->columnWidth(column)) {
                return true;
            }
        }
    }
    // Those that ignore their hint are captions, which give way on purpose.
    if (text_of(widget).isEmpty() || widget.sizePolicy().horizontalPolicy() == QSizePolicy::Ignored) {
        return false;
    }
    return widget.property("wordWrap").toBool()
               ? widget.heightForWidth(widget.width()) > widget.height()
               : widget.minimumSizeHint().width() > widget.width() + rounding;
}

// Its rows then lie over each other.
bool is_squeezed(const QWidget& widget) {
    return widget.layout() != nullptr && widget.layout()->minimumSize().height() > widget.height() + 1;
}

// The user arranges docks, so each has an order of its own.
const QWidget* pane_of(const QWidget* widget) {
    while (!widget->isWindow() && qobject_cast<const QDockWidget*>(widget) == nullptr) {
        widget = widget->parentWidget();
    }
    return widget;
}

// From the first control, Tab may go along a row, down, or up to the head of a column further right.
void check_tab_order(QWidget& window, QStringList& faults) {
    const auto place = [&](const QWidget* widget) {
        return QRect(widget->mapTo(&window, QPoint()), widget->size());
    };
    QMap<const QWidget*, QWidgetList> rounds;
    for (QWidget* next = window.nextInFocusChain(); next != &window; next = next->nextInFocusChain()) {
        // The buttons of the console's picture go by their meaning.
        if (next->window() == &window && takes_tab(*next) && !next->objectName().startsWith("button-")) {
            rounds[pane_of(next)] << next;
        }
    }
    const auto height = [&](const QWidget* widget) {
        return std::pair(place(widget).top(), place(widget).left());
    };
    for (QWidgetList& round : rounds) {
        std::rotate(round.begin(), std::ranges::min_element(round, {}, height), round.end());
        for (qsizetype index = 1; index < round.size(); ++index) {
            const QRect from = place(round[index - 1]);
            const QRect to = place(round[index]);
            if (to.top() < from.bottom() && to.left() < from.right()) {
                faults << "Tab goes back: from " + name_of(*round[index - 1]) + " to " +
                              name_of(*round[index]);
            }
        }
    }
}

}  // namespace

QStringList faults_in(QWidget& window) {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest);
    QStringList faults;
    QStringList texts;
    for (const QWidget* widget : window.findChildren<QWidget*>()) {
        if (widget->inherits("QMenu")) {
            find_clashes(action_texts(*widget), faults);
        }
        if (widget->window() != &window || !widget->isVisible()) {
            continue;
        }
        const auto* label = qobject_cast<const QLabel*>(widget);
        if (widget->inherits("QMenuBar")) {
            texts << action_texts(*widget);
        } else if (label == nullptr || label->buddy() != nullptr) {
            texts << text_of(*widget);
        }
        if (takes_tab(*widget) && name_of(*widget).isEmpty()) {
            faults << QString("No name: %1 %2").arg(widget->metaObject()->className(), widget->objectName());
        }
        if (is_cut_off(*widget)) {
            faults << "Cut off: " + name_of(*widget);
        }
        if (is_squeezed(*widget)) {
            faults << QString("Squeezed: %1").arg(widget->metaObject()->className());
        }
    }
    find_clashes(texts, faults);
    check_tab_order(window, faults);
    return faults;
}

}  // namespace dotwire::test
