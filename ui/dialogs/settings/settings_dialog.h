#pragma once

#include <QDialog>

#include "ui/input/rebinder.h"

class QLabel;
class QTabWidget;

namespace dotwire {

class Gamepads;
class Settings;

// The one dialog for all settings. Games go on while it is open, and show each change at once.
class SettingsDialog : public QDialog {
    Q_OBJECT

public:
    SettingsDialog(Settings& settings, Gamepads& pads, QWidget* parent);

    void show_controls();
    // A key or a part of a pad that is to be bound.
    bool awaits_input() const { return rebinder_.listening(); }

protected:
    // Takes every key in the dialog while one is awaited.
    bool eventFilter(QObject* watched, QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void take_key(const QKeyEvent& event);
    void show_prompt();

    const Settings& settings_;
    Rebinder rebinder_;
    QTabWidget* tabs_;
    QLabel* prompt_;
    QPushButton* swap_;
    QPushButton* cancel_;
    QWidget* focus_before_clash_ = nullptr;
};

}  // namespace dotwire
