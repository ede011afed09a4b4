#pragma once

#include <QWidget>

#include "ui/actions/action_list.h"

class QLabel;
class QPushButton;
class QVBoxLayout;

namespace dotwire {

class Library;
class LibraryPage;
class Settings;

// What a window shows while it has no game: the library, or a welcome if that is empty.
class StartPage : public QWidget {
    Q_OBJECT

public:
    StartPage(const Settings& settings, Library& library);

    // Adds it to the library, and shows its games.
    void open_folder(const QString& folder);

signals:
    void triggered(dotwire::Action action);
    void file_chosen(const QString& path);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QPushButton* make_button(const QString& text, Action action);
    QWidget* make_welcome();
    void add_folder();
    void choose_page();
    void show_settings();

    const Settings& settings_;
    Library& library_;
    // Whether the library counts this page among its viewers.
    bool viewing_ = false;
    QPushButton* folder_button_;
    QLabel* folder_note_;
    QLabel* recent_heading_;
    QVBoxLayout* recent_list_;
    QLabel* keys_;
    QWidget* welcome_;
    LibraryPage* library_page_;
};

}  // namespace dotwire
