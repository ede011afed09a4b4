#pragma once

#include <QWidget>

#include "ui/actions/action_list.h"

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace dotwire {

class Settings;

// What a window shows before it has a game.
class StartPage : public QWidget {
    Q_OBJECT

public:
    explicit StartPage(const Settings& settings);

signals:
    void triggered(dotwire::Action action);
    void file_chosen(const QString& path);

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    QPushButton* make_button(const QString& text, Action action);
    void show_settings();

    const Settings& settings_;
    QLabel* recent_heading_;
    QVBoxLayout* recent_list_;
    QLabel* keys_;
};

}  // namespace dotwire
