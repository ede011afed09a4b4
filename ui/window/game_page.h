#pragma once

#include <QTimer>
#include <QWidget>

namespace dotwire {

class LinkBar;
class Player;
class ProgramBar;
class SaveOfferBar;
class Screen;
class Settings;

// One console's picture, with the labels on it and the bars below it.
class GamePage : public QWidget {
    Q_OBJECT

public:
    explicit GamePage(const Settings& settings);

    // Null for none. The player must stay until another is shown.
    void show_player(Player* player);
    // Takes away what is left of the last player.
    void clear();
    // For a game that has just been opened: shows its offer to resume, if it has one, for a while.
    void offer_to_resume();

    Screen& picture() const { return *screen_; }
    int bars_height() const;

signals:
    void resume_clicked();
    // A bar has come or gone. The window follows, so that the picture keeps its size.
    void resize_wanted(QSize size);

private:
    void show_state();
    void show_settings();
    void show_labels();
    void show_link();
    void show_save_offer();
    void show_bar(QWidget& bar, bool wanted);
    int height_of(const QWidget& bar) const;

    const Settings& settings_;
    Player* player_ = nullptr;
    Screen* screen_;
    SaveOfferBar* save_offer_bar_;
    LinkBar* link_bar_;
    ProgramBar* program_bar_;
    // While it runs, the offer to resume shows. The menu has it for longer.
    QTimer offer_timer_;
};

}  // namespace dotwire
