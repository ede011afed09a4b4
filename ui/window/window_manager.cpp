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
#include "ui/play/game_files.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/window/game_commands.h"
#include "ui/window/game_window.h"
#include "ui/window/remembered_place.h"
#include "ui/window/start_page.h"

namespace dotwire {
namespace {

bool has_free_port(const GameWindow& window) {
    return window.player() != nullptr && window.player()->has_free_port();
}

// One that is alone joins the other. Two that have partners stay apart.
bool can_connect(const GameWindow& one, const GameWindow& other) {
    return &one != &other && has_free_port(one) && has_free_port(other) &&
           !(one.player()->has_partners() && other.player()->has_partners());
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

void WindowManager::start(const QString& path, const QStringList& linked_paths, bool full_screen) {
    GameWindow& window = make_window();
    if (linked_paths.isEmpty() && is_folder(path)) {
        open(window, path);
    } else if (!path.isEmpty()) {
        load_game(&window, path, [this, &window, linked_paths](Game game) {
            window.play(std::move(game));
            if (!linked_paths.isEmpty()) {
                open_linked(window, linked_paths, {});
            }
        });
    }
    if (linked_paths.isEmpty()) {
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

GameWindow& WindowManager::subject_of(GameWindow& window) const {
    const auto found = std::ranges::find(windows_, window.menu_player(), &GameWindow::player);
    return window.player() != nullptr && found != windows_.end() ? **found : window;
}

void WindowManager::perform(GameWindow& window, Action action, int value) {
    switch (action) {
    case Action::Open:
        choose_cartridge_file(&window, last_folder(),
                              [this, &window](const QString& path) { open(window, path); });
        break;
    case Action::PlayDemo: subject_of(window).play(users_demo(settings_)); break;
    case Action::LinkDemo: play_linked_demo(window, 2); break;
    case Action::LinkDemoForFour: play_linked_demo(window, 4); break;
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
        if (Player* player = window.menu_player()) {
            player->open_game().settings()->set_model(model);
            player->change_model(model);
        } else {
            settings_.set_model(model);
        }
        break;
    }
    default:
        if (window.player() != nullptr) {
            perform_on_player(window, *window.menu_player(), action, value);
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
    case Action::CloseGame: link_layout_.close_game(subject_of(window)); break;
    case Action::ChooseMenuPlayer: window.set_menu_player(player.player_at(value)); break;
    case Action::Debug: open_debugger(player); break;
    case Action::ScreenshotAsShown:
        Captures::save_picture(player, subject_of(window).picture_as_shown());
        break;
    case Action::CopyPicture: Captures::copy_picture(player, subject_of(window).picture_as_shown()); break;
    case Action::LinkSame: play_linked(window, {player.game()}); break;
    case Action::LinkOther:
        choose_cartridge_file(&window, last_folder(),
                              [this, &window](const QString& path) { open_linked(window, {path}, {}); });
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
    load_game(&window, path, [this, &window](Game game) { subject_of(window).play(std::move(game)); });
}

// All are loaded before any is switched on, as loading may ask the player something.
void WindowManager::open_linked(GameWindow& first, QStringList paths, std::vector<Game> loaded) {
    if (paths.isEmpty()) {
        play_linked(first, std::move(loaded));
        return;
    }
    const QString path = paths.takeFirst();
    load_game(&first, path, [this, &first, paths, loaded](Game game) {
        std::vector<Game> games = loaded;
        games.push_back(std::move(game));
        open_linked(first, paths, std::move(games));
    });
}

void WindowManager::play_linked(GameWindow& first, std::vector<Game> games) {
    GameWindow* last = nullptr;
    // Other windows may have connected to this one while a dialog was open.
    for (auto game = games.begin(); game != games.end() && has_free_port(first); ++game) {
        last = &make_window();
        last->play(std::move(*game), first.player());
    }
    if (last != nullptr) {
        first.player()->session().set_paused(false);
        link_layout_.arrange(first);
        link_layout_.showing(*last).activateWindow();
    }
}

void WindowManager::play_linked_demo(GameWindow& window, std::size_t players) {
    // A game in progress is left alone.
    GameWindow& first = window.player() == nullptr ? window : make_window();
    const Game demo = players > 2 ? Game::demo() : users_demo(settings_);
    first.play(demo);
    play_linked(first, std::vector(players - 1, demo));
}

void WindowManager::connect_windows(GameWindow& first, GameWindow& second) {
    if (!can_connect(first, second)) {
        return;
    }
    const bool first_joins = second.player()->has_partners();
    GameWindow& staying = first_joins ? second : first;
    (first_joins ? first : second).player()->plug_into(*staying.player());
    link_layout_.arrange(staying);
    link_layout_.showing(second).raise();
    link_layout_.showing(first).raise();
}

void WindowManager::fill_connect_menu(GameWindow& window) {
    QMenu& menu = window.commands().menu(Action::ConnectMenu);
    menu.clear();
    int number = 0;
    for (GameWindow* other : windows_) {
        if (can_connect(window, *other) && !other->isHidden()) {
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
