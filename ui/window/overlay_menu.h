#pragma once

#include <QPointer>
#include <QWidget>
#include <vector>

class QListWidget;

namespace dotwire {

class WindowActions;

// A window's menus as a list over its game, large enough for a couch. It is no popup, since Wayland
// would not let a pad open one.
class OverlayMenu : public QWidget {
    Q_OBJECT

public:
    OverlayMenu(QWidget& window, const WindowActions& actions);

    void open();
    void dismiss();
    // Gets out of the way of any command that the window is given.
    void follow_command();

signals:
    // Just before the item's action is triggered.
    void item_chosen();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool focusNextPrevChild(bool next) override;

private:
    struct Page {
        std::vector<QPointer<QAction>> actions;
        int row = 0;
    };

    void enter(const QList<QAction*>& actions);
    void go_back();
    void choose(int row);
    void step(int by);
    void show_page();
    void fit_window();

    const WindowActions& actions_;
    QAction* continue_;
    QAction* more_;
    QListWidget* list_;
    std::vector<Page> pages_;
    QPointer<QWidget> focus_before_;
    bool choosing_slot_ = false;
};

}  // namespace dotwire
