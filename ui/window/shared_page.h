#pragma once

#include <QWidget>
#include <vector>

namespace dotwire {

class GameWindow;

// Where a window stands among linked `windows`, which are in the order of their players. In two rows each
// player has a corner of their own, so nobody moves when another leaves.
QPoint cell_among(const std::vector<GameWindow*>& windows, std::size_t index);

// The pages of linked windows, all shown in one of them. The others stay hidden, and only lend their pages.
// A click on a page makes the menus act on its console.
class SharedPage : public QObject {
public:
    // `windows` has the host among them.
    SharedPage(GameWindow& host, std::vector<GameWindow*> windows);
    // Gives each page back. The other windows stay hidden.
    ~SharedPage() override;

    GameWindow& host() const { return host_; }
    const std::vector<GameWindow*>& windows() const { return windows_; }
    bool shows(const GameWindow& window) const;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    GameWindow& host_;
    std::vector<GameWindow*> windows_;
    std::vector<QWidget*> pages_;
};

}  // namespace dotwire
