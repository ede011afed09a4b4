#include "ui/debugger/debugger_window.h"

#include <QDockWidget>
#include <QMenuBar>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

#include "ui/common/plain_text.h"
#include "ui/debugger/debugging.h"
#include "ui/debugger/views/views.h"
#include "ui/play/player.h"

namespace dotwire {
namespace {

constexpr QSize usual_size(1240, 800);

struct CommandAction {
    const char* command;
    const char* text;
    const char* shortcut;
    bool while_running = false;
};

constexpr auto command_actions = std::to_array<CommandAction>({
    {"continue", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Continue"), "F5"},
    {"pause", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Pause"), "F12", true},
    {"step", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Step"), "F11"},
    {"next", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Next"), "F10"},
    {"finish", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Finish"), "Shift+F11"},
    {"frame", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "Fra&me"), "F6"},
    {"reverse-step", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "Step &back"), "F9"},
    {"reverse-continue", QT_TRANSLATE_NOOP("dotwire::DebuggerWindow", "&Run back"), "Shift+F5"},
});

// Where the window's size and its docks are kept, apart from the settings that a player edits.
QSettings layout_store() {
    return {QSettings::IniFormat, QSettings::UserScope, "dotwire", "debugger"};
}

}  // namespace

DebuggerWindow::DebuggerWindow(Player& player) : link_(player), status_(new QLabel) {
    setAttribute(Qt::WA_DeleteOnClose);
    setAttribute(Qt::WA_QuitOnClose, false);
    setWindowTitle(tr("Debugger"));
    setDockNestingEnabled(true);
    setTabPosition(Qt::AllDockWidgetAreas, QTabWidget::North);
    statusBar()->addWidget(status_);
    resize(usual_size.boundedTo(screen()->availableSize() - QSize(0, 40)));
    add_commands();
    add_views();

    first_layout_ = saveState();
    const QSettings store = layout_store();
    restoreGeometry(store.value("geometry").toByteArray());
    restoreState(store.value("docks").toByteArray());

    connect(&link_, &DebugLink::inspected, this, &DebuggerWindow::show_inspection);
    connect(&player, &QObject::destroyed, this, [this] { delete this; });
}

DebuggerWindow::~DebuggerWindow() {
    QSettings store = layout_store();
    store.setValue("geometry", saveGeometry());
    store.setValue("docks", saveState());
    // The views use the link, which would otherwise go first.
    qDeleteAll(findChildren<QDockWidget*>(Qt::FindDirectChildrenOnly));
}

// At once, so that the game neither stays stopped nor stops again before this is deleted.
void DebuggerWindow::closeEvent(QCloseEvent* event) {
    link_.detach();
    QMainWindow::closeEvent(event);
}

void DebuggerWindow::add_commands() {
    QMenu* menu = menuBar()->addMenu(tr("&Debug"));
    QToolBar* bar = addToolBar(tr("Commands"));
    bar->setObjectName("commands");
    for (const CommandAction& entry : command_actions) {
        QAction* action = menu->addAction(tr(entry.text), QKeySequence(entry.shortcut), this,
                                          [this, &entry] { link_.send(entry.command); });
        action->setIconText(without_mnemonic(action->text()));
        action->setToolTip(action->shortcut().toString(QKeySequence::NativeText));
        bar->addAction(action);
        commands_.emplace_back(action, entry.while_running);
    }
    menu->addSeparator();
    other_console_ = menu->addAction(tr("&Other console"), QKeySequence("F4"), this, [this] {
        const std::size_t next = (link_.player_in_focus().seat() + 1) % link_.player().players().size();
        link_.send("console " + QString::number(next + 1));
    });
    other_console_->setIconText(without_mnemonic(other_console_->text()));
    other_console_->setVisible(false);
    bar->addAction(other_console_);
    menu->addAction(tr("Rese&t the game"), QKeySequence("Ctrl+R"), this,
                    [this] { link_.player_in_focus().reset(); });
    menu->addAction(tr("&Undo patch"), QKeySequence::Undo, this, [this] { link_.send("undo"); });
    menu->addAction(tr("Sa&ve crash report…"), this,
                    [this] { save_crash_report(this, link_.player_in_focus()); });
    menu->addSeparator();
    menu->addAction(tr("C&lose and play on"), QKeySequence("Ctrl+W"), this, &QWidget::close);
}

void DebuggerWindow::add_views() {
    QMenu* menu = menuBar()->addMenu(tr("&View"));
    const auto dock = [&](const char* id, const QString& title, ViewMaker* make) {
        return add_dock(*menu, id, title, make(link_));
    };
    QDockWidget* code = dock("code", tr("Disassembly"), make_code_view);
    QDockWidget* command = dock("command", tr("Command line"), make_command_view);
    QDockWidget* registers = dock("registers", tr("Registers"), make_register_view);
    QDockWidget* calls = dock("calls", tr("Call stack"), make_call_view);
    memory_dock_ = dock("memory", tr("Memory"), make_memory_view);
    QDockWidget* tile_maps = dock("tile-maps", tr("Tile maps"), make_tile_map_view);
    splitDockWidget(code, registers, Qt::Horizontal);
    splitDockWidget(code, command, Qt::Vertical);
    splitDockWidget(registers, memory_dock_, Qt::Vertical);
    splitDockWidget(memory_dock_, tile_maps, Qt::Vertical);
    splitDockWidget(registers, calls, Qt::Horizontal);

    for (QDockWidget* tab : {dock("history", tr("History"), make_history_view),
                             dock("hardware", tr("Hardware"), make_hardware_view),
                             dock("link", tr("Link cable"), make_link_view),
                             dock("super-game-boy", tr("Super Game Boy"), make_super_game_boy_view)}) {
        tabifyDockWidget(memory_dock_, tab);
    }
    for (QDockWidget* tab :
         {dock("tiles", tr("Tiles"), make_tile_view), dock("objects", tr("Objects"), make_object_view),
          dock("palettes", tr("Palettes"), make_palette_view), dock("audio", tr("Audio"), make_audio_view),
          dock("memory-map", tr("Memory map"), make_memory_map_view)}) {
        tabifyDockWidget(tile_maps, tab);
    }
    memory_dock_->raise();
    tile_maps->raise();
    resizeDocks({code, memory_dock_}, {width() * 42 / 100, width() * 58 / 100}, Qt::Horizontal);
    resizeDocks({registers, calls}, {width() * 22 / 100, width() * 36 / 100}, Qt::Horizontal);
    resizeDocks({code, command}, {height() * 2 / 3, height() / 3}, Qt::Vertical);
    resizeDocks({registers, memory_dock_, tile_maps}, {height() / 7, height() * 3 / 8, height() / 2},
                Qt::Vertical);
    command->widget()->setFocus();

    menu->addSeparator();
    menu->addAction(tr("Show &all views at once"), this, &DebuggerWindow::spread_views);
    menu->addAction(tr("&Reset the layout"), this, [this] { restoreState(first_layout_); });
}

void DebuggerWindow::spread_views() {
    const QList<QStringList> columns{{"code", "history", "command"},
                                     {"registers", "calls", "memory", "hardware"},
                                     {"tile-maps", "tiles", "objects"},
                                     {"memory-map", "palettes", "audio", "link"}};
    const auto dock = [this](const QString& id) { return findChild<QDockWidget*>(id); };
    for (QDockWidget* each : findChildren<QDockWidget*>()) {
        each->setFloating(false);
        removeDockWidget(each);
    }
    QList<QDockWidget*> heads;
    for (const QStringList& column : columns) {
        addDockWidget(Qt::TopDockWidgetArea, heads.emplace_back(dock(column.front())));
        heads.back()->show();
    }
    showMaximized();
    for (const QStringList& column : columns) {
        for (qsizetype row = 1; row < column.size(); ++row) {
            splitDockWidget(dock(column[row - 1]), dock(column[row]), Qt::Vertical);
            dock(column[row])->show();
        }
        QList<QDockWidget*> docks;
        QList<int> heights;
        for (const QString& id : column) {
            docks << dock(id);
            heights << (id == "registers" || id == "calls" ? height() / 3 : height());
        }
        resizeDocks(docks, heights, Qt::Vertical);
    }
    resizeDocks(heads, QList<int>(heads.size(), width()), Qt::Horizontal);
    dock("command")->widget()->setFocus();
}

QDockWidget* DebuggerWindow::add_dock(QMenu& menu, const char* id, const QString& title, View* view) {
    auto* dock = new QDockWidget(title, this);
    dock->setObjectName(id);
    dock->setWidget(view);
    for (QAbstractScrollArea* area : view->findChildren<QAbstractScrollArea*>(Qt::FindDirectChildrenOnly)) {
        if (area->accessibleName().isEmpty()) {
            area->setAccessibleName(title);
        }
    }
    addDockWidget(Qt::TopDockWidgetArea, dock);
    menu.addAction(dock->toggleViewAction());
    views_.push_back(view);
    connect(dock, &QDockWidget::visibilityChanged, view, [this, view](bool visible) {
        if (visible && link_.latest() != nullptr) {
            view->present(*link_.latest());
        }
    });
    return dock;
}

void DebuggerWindow::show_inspection(const debug::Inspection& inspection) {
    if (inspection.wants_to_quit) {
        close();
        return;
    }
    for (View* view : views_) {
        view->take(inspection);
    }
    if (inspection.memory_to_show) {
        memory_dock_->show();
        memory_dock_->raise();
    }
    for (View* view : views_) {
        if (!view->visibleRegion().isEmpty()) {
            view->present(inspection);
        }
    }
    for (const auto& [action, while_running] : commands_) {
        action->setEnabled(inspection.running == while_running);
    }
    other_console_->setVisible(inspection.linked);

    const QString place =
        inspection.running ? tr("Running") : tr("Stopped at %1").arg(text_of(inspection.pc));
    const QString name = literal_title(link_.player_in_focus().game().name);
    setWindowTitle(inspection.linked
                       ? tr("%1 - Debugger: %2 (Player %3)")
                             .arg(place, name, QString::number(link_.player_in_focus().status().port + 1))
                       : tr("%1 - Debugger: %2").arg(place, name));
    status_->setText(tr("%1, frame %2").arg(place).arg(inspection.frames));
}

}  // namespace dotwire
