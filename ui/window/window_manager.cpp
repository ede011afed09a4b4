#include "ui/window/window_manager.h"

#include <QApplication>
#include <QFileInfo>
#include <QMenu>

#include "ui/actions/window_actions.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debugging.h"
#include "ui/dialogs/dialogs.h"
#include "ui/dialogs/settings/settings_dialog.h"
#include "ui/play/captures.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_commands.h"
#include "ui/window/game_window.h"
#include "ui/window/remembered_place.h"
#include "ui/window/start_page.h"

namespace dotwire {
namespace {

bool can_link(const GameWindow& window) {
    return window.player() != nullptr && window.player()->partner() == nullptr &&
           !window.player()->playback()->network().active();
}

bool is_folder(const QString& path) {
    std::error_code error;
    return std::filesystem::is_directory(to_path(path), error);
}

void present(GameWindow& window) {
    window.show();
    window.activateWindow();
}

bool runs_game(const GameWindow* window) {
    const Player* player = window->player();
    return player != nullptr && !player->session().status().paused && !player->playback()->pacing().suspended;
}

}  // namespace

WindowManager::WindowManager(Settings& settings)
    : settings_(settings), input_(settings, windows_), link_layout_(settings, windows_) {}

WindowManager::~WindowManager() {
    if (!windows_.empty()) {
        remember_place(*windows_.front(), settings_);
    }
    for (GameWindow* window : std::exchange(windows_, {})) {
        window->stop();
        delete window;
    }
}

void WindowManager::start(const QString& path, const QString& linked_path, bool full_screen) {
    GameWindow& window = make_window();
    if (linked_path.isEmpty() && is_folder(path)) {
        open(window, path);
    } else if (!path.isEmpty()) {
        load_game(&window, path, [this, &window, linked_path](Game game) {
            window.play(std::move(game));
            if (!linked_path.isEmpty()) {
                open_linked(window, linked_path);
            }
        });
    }
    if (linked_path.isEmpty()) {
        restore_place(window, settings_);
    }
    if (full_screen) {
        window.set_full_screen(true);
    }
    window.show();
    if (QApplication::activeModalWidget() == nullptr) {
        window.activateWindow();
    }
}

GameWindow& WindowManager::make_window() {
    auto* window = new GameWindow(settings_, library_);
    windows_.push_back(window);
    link_layout_.watch(*window);
    connect(window, &GameWindow::changed, this, &WindowManager::keep_screen_awake);
    connect(window, &GameWindow::triggered, this,
            [this, window](Action action, int value) { perform(*window, action, value); });
    connect(window, &GameWindow::file_chosen, this,
            [this, window](const QString& path) { open(*window, path); });
    connect(window, &GameWindow::rumbled, this,
            [this, window](float strength) { input_.rumble(*window->player(), strength); });
    connect(window, &GameWindow::closed, this, [this, window] {
        std::erase(windows_, window);
        keep_screen_awake();
        window->deleteLater();
    });
    connect(&window->commands().menu(Action::ConnectMenu), &QMenu::aboutToShow, this,
            [this, window] { fill_connect_menu(*window); });
    return *window;
}

void WindowManager::perform(GameWindow& window, Action action, int value) {
    switch (action) {
    case Action::Open:
        choose_cartridge_file(&window, last_folder(),
                              [this, &window](const QString& path) { open(window, path); });
        break;
    case Action::PlayDemo: window.play(Game::demo()); break;
    case Action::LinkDemo: play_linked_demo(window); break;
    case Action::NewWindow: present(make_window()); break;
    case Action::OpenSettings: show_settings(window); break;
    case Action::CloseWindow: window.close(); break;
    case Action::Quit: QCoreApplication::exit(0); break;
    case Action::Mute: settings_.set_muted(value != 0); break;
    case Action::FullScreen: window.set_full_screen(value != 0); break;
    case Action::ShareWindow: settings_.set(setting::share_window, value != 0); break;
    case Action::Keys: show_keys(&window, settings_); break;
    case Action::About: show_about(&window); break;
    case Action::Scale:
        settings_.set_scale(value);
        window.setWindowState(Qt::WindowNoState);
        window.set_scale(value);
        break;
    case Action::AutomaticModel:
    case Action::ChooseModel: {
        const ModelChoice model = action == Action::ChooseModel ? ModelChoice(Model(value)) : std::nullopt;
        if (window.player() != nullptr) {
            window.player()->open_game().settings()->set_model(model);
            window.player()->change_model(model);
        } else {
            settings_.set_model(model);
        }
        break;
    }
    default:
        if (window.player() != nullptr) {
            perform_on_player(window, *window.player(), action, value);
        } else if (action == Action::Host || action == Action::Join) {
            choose_game_for(window, action);
        }
    }
}

void WindowManager::choose_game_for(GameWindow& window, Action action) {
    choose_cartridge_file(&window, last_folder(), [this, &window, action](const QString& path) {
        load_game(&window, path, [this, &window, action](Game game) {
            window.play(std::move(game));
            perform(window, action, 0);
        });
    });
}

void WindowManager::perform_on_player(GameWindow& window, Player& player, Action action, int value) {
    switch (action) {
    case Action::CloseGame: window.close_game(); break;
    case Action::Debug: open_debugger(player); break;
    case Action::ScreenshotAsShown: Captures::save_picture(player, window.picture_as_shown()); break;
    case Action::CopyPicture: Captures::copy_picture(player, window.picture_as_shown()); break;
    case Action::LinkSame: play_linked(window, player.game()); break;
    case Action::LinkOther:
        choose_cartridge_file(&window, last_folder(),
                              [this, &window](const QString& path) { open_linked(window, path); });
        break;
    default: perform_in_game(&window, player, settings_, action, value);
    }
}

void WindowManager::show_settings(GameWindow& window) {
    if (settings_dialog_ == nullptr) {
        settings_dialog_ = new SettingsDialog(settings_, input_.pads(), &window);
        settings_dialog_->setAttribute(Qt::WA_DeleteOnClose);
    }
    settings_dialog_->show_controls();
}

void WindowManager::open(GameWindow& window, const QString& path) {
    if (is_folder(path)) {
        // A game in progress is left alone.
        GameWindow& shown = window.player() == nullptr ? window : make_window();
        shown.start_page().open_folder(path);
        present(shown);
        return;
    }
    load_game(&window, path, [&window](Game game) { window.play(std::move(game)); });
}

void WindowManager::open_linked(GameWindow& first, const QString& path) {
    load_game(&first, path, [this, &first](Game game) { play_linked(first, std::move(game)); });
}

void WindowManager::play_linked(GameWindow& first, Game game) {
    // Another window may have connected to this one while a dialog was open.
    if (!can_link(first)) {
        return;
    }
    GameWindow& second = make_window();
    second.play(std::move(game), first.player());
    first.player()->session().set_paused(false);
    link_layout_.arrange(first, second).activateWindow();
}

void WindowManager::play_linked_demo(GameWindow& window) {
    // A game in progress is left alone.
    GameWindow& first = window.player() == nullptr ? window : make_window();
    first.play(Game::demo());
    play_linked(first, Game::demo());
}

void WindowManager::connect_windows(GameWindow& first, GameWindow& second) {
    if (can_link(first) && can_link(second)) {
        second.player()->plug_into(*first.player());
        link_layout_.arrange(first, second).raise();
        first.raise();
    }
}

void WindowManager::fill_connect_menu(GameWindow& window) {
    QMenu& menu = window.commands().menu(Action::ConnectMenu);
    menu.clear();
    int number = 0;
    for (GameWindow* other : windows_) {
        if (other != &window && can_link(*other)) {
            const QString name = literal_label(other->game_name());
            menu.addAction(tr("&%1  %2").arg(QString::number(++number), name), other,
                           [this, &window, other] { connect_windows(window, *other); });
        }
    }
    if (menu.isEmpty()) {
        menu.addAction(tr("No other window has a game that can be linked"))->setEnabled(false);
    }
}

void WindowManager::keep_screen_awake() {
    screen_saver_.set_inhibited(std::ranges::any_of(windows_, runs_game));
}

QString WindowManager::last_folder() const {
    const QStringList recent = settings_.recent_files();
    return recent.isEmpty() ? QString() : QFileInfo(Game::file_in(recent.front())).path();
}

}  // namespace dotwire
