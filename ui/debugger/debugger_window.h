#pragma once

#include <QMainWindow>

#include "ui/debugger/debug_link.h"

class QLabel;

namespace dotwire {

class View;

// The views of one session's debugger. It goes away when it is closed, or with its player.
class DebuggerWindow : public QMainWindow {
    Q_OBJECT

public:
    explicit DebuggerWindow(Player& player);
    ~DebuggerWindow() override;

    DebugLink& link() { return link_; }

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    void add_commands();
    void add_views();
    void spread_views();
    QDockWidget* add_dock(QMenu& menu, const char* id, const QString& title, View* view);
    void show_inspection(const debug::Inspection& inspection);

    DebugLink link_;
    std::vector<View*> views_;
    QDockWidget* memory_dock_ = nullptr;
    QLabel* status_;
    // Each is enabled only while the game runs, or only while it is stopped.
    std::vector<std::pair<QAction*, bool>> commands_;
    QAction* other_console_ = nullptr;
    QByteArray first_layout_;
};

}  // namespace dotwire
