#include "tests/support/app/gui/random_user.h"

#include <bit>

namespace dotwire::test {
namespace {

constexpr int game_count = 6;
constexpr std::size_t most_windows = 4;
constexpr int patience_ms = 30'000;

constexpr std::array<std::array<const char*, button_count>, 2> players_keys{
    {{"Right", "Left", "Up", "Down", "x", "z", "BackSpace", "Return"},
     {"d", "a", "w", "s", "g", "f", "r", "t"}}};

QString game_name(int number) {
    return QString("game%1").arg(number);
}

}  // namespace

RandomUser::RandomUser(unsigned seed) : random_(seed) {
    for (int number = 0; number < game_count; ++number) {
        write_panel_rom(program_.file(game_name(number) + ".gb").toStdString());
    }
    program_.start({program_.file("game0.gb")});
    seats_.push_back({program_.playing("game0.gb"), "game0", "game0.sav"});
    desktop_.tap("ctrl+2");
}

std::vector<std::pair<QString, RandomUser::Action>> RandomUser::actions() {
    const auto keys = [this](const QStringList& choices) -> Action {
        return [this, choices](Seat&) {
            desktop_.tap(choices[below(choices.size())]);
            return true;
        };
    };
    return {{"open", [this](Seat& seat) { return open(seat); }},
            {"new window", [this](Seat&) { return open_window(); }},
            {"connect", [this](Seat& seat) { return connect(seat); }},
            {"unlink", [this](Seat& seat) { return unlink(seat); }},
            {"link", [this](Seat& seat) { return link(seat); }},
            {"play", [this](Seat& seat) { return play(seat, below(button_count)).showing; }},
            {"save", keys({"F2", "alt+1 F2", "alt+2 F2", "shift+F2"})},
            {"load", keys({"F3", "alt+1 F3", "alt+2 F3", "shift+F3", "F6"})},
            {"rewind", [this](Seat&) { return hold_briefly("grave"); }},
            {"fast-forward", [this](Seat&) { return hold_briefly("Tab"); }},
            {"pause", keys({"ctrl+p", "F8"})},
            {"reset", keys({"ctrl+r", "ctrl+r", "alt+g o g", "alt+g o c"})},
            {"settings", [this](Seat&) { return change_settings(); }},
            {"debugger", [this](Seat&) { return debug(); }},
            {"close", [this](Seat& seat) { return close(seat); }}};
}

QString RandomUser::act() {
    const auto all = actions();
    while (true) {
        const auto& [name, action] = all[below(all.size())];
        Seat& seat = *std::next(seats_.begin(), below(seats_.size()));
        desktop_.focus(seat.window);
        if (action(seat)) {
            return name;
        }
    }
}

void RandomUser::try_everything() {
    for (const auto& [name, action] : actions()) {
        desktop_.focus(seats_.front().window);
        action(seats_.front());
    }
}

void RandomUser::tidy_up() {
    while (close(seats_.back())) {
    }
    open(seats_.front());
}

void RandomUser::quit() {
    std::vector<std::pair<QString, int>> saves;
    for (const Seat& seat : seats_) {
        saves.emplace_back(seat.save, finish_playing(seat));
    }
    desktop_.tap("ctrl+q");
    if (program_.process->exit_status() != 0) {
        throw std::runtime_error("the program did not quit in good order");
    }
    for (const auto& [save, expected] : saves) {
        check_save(save, expected);
    }
}

bool RandomUser::open(Seat& seat) {
    const int last_saved = seat.game.isEmpty() ? 0 : finish_playing(seat);
    const QString last_save = std::exchange(seat.save, "");
    for (const QString last_game = seat.game; seat.game == last_game;) {
        seat.game = game_name(below(game_count));
    }
    seat.save = free_save(seat.game);
    const int saved_before = program_.saved_in(seat.save);

    const WindowId dialog = new_window_after("ctrl+o");
    desktop_.type(program_.file(seat.game + ".gb"));
    desktop_.tap("Return");
    await("the new game",
          [&] { return desktop_.focused() != dialog && desktop_.title(seat.window).startsWith(seat.game); });
    if (!last_save.isEmpty()) {
        check_save(last_save, last_saved);
    }
    check_start(seat, saved_before);
    return true;
}

bool RandomUser::open_window() {
    return seats_.size() < most_windows && open(seats_.emplace_back(Seat{new_window_after("ctrl+n")}));
}

bool RandomUser::link(Seat& seat) {
    if (seat.partner != 0 || seats_.size() == most_windows) {
        return false;
    }
    const QString save = free_save(seat.game);
    const int saved_before = program_.saved_in(save);
    seat.partner = new_window_after("ctrl+l");
    check_start(seats_.emplace_back(Seat{seat.partner, seat.game, save, seat.window}), saved_before);
    return true;
}

bool RandomUser::connect(Seat& seat) {
    const auto other =
        std::ranges::find_if(seats_, [&](const Seat& each) { return &each != &seat && each.partner == 0; });
    if (seat.partner != 0 || other == seats_.end()) {
        return false;
    }
    // The menu lists every other window, since a pair has room for more.
    const auto place =
        1 + std::count_if(seats_.begin(), other, [&](const Seat& each) { return &each != &seat; });
    desktop_.tap("alt+l c " + QString::number(place));
    await("the cable", [&] { return desktop_.title(other->window).contains("Player 2"); });
    seat.partner = other->window;
    other->partner = seat.window;
    return true;
}

bool RandomUser::unlink(Seat& seat) {
    if (seat.partner == 0) {
        return false;
    }
    desktop_.tap("alt+l d");
    await("the end of the link", [&] { return !desktop_.title(seat.window).contains("Player"); });
    std::ranges::find(seats_, std::exchange(seat.partner, 0), &Seat::window)->partner = 0;
    return true;
}

bool RandomUser::close(Seat& seat) {
    if (seats_.size() == 1) {
        return false;
    }
    const Seat closed = seat;
    const int saved = finish_playing(closed);
    desktop_.tap("ctrl+w");
    seats_.remove_if([&](const Seat& each) { return each.window == closed.window; });
    for (Seat& each : seats_) {
        each.partner = each.partner == closed.window ? 0 : each.partner;
    }
    await("the window to go", [&] { return desktop_.windows("- Dotwire").size() == seats_.size(); });
    check_save(closed.save, saved);
    return true;
}

// The debugger stays open.
bool RandomUser::debug() {
    desktop_.tap("F12");
    await("the debugger", [&] { return desktop_.title(desktop_.focused()).startsWith("Stopped at"); });
    desktop_.tap(QStringList{"F11", "F11 F11 F9", "F5"}[below(3)]);
    return true;
}

bool RandomUser::change_settings() {
    desktop_.tap(QStringList{"ctrl+m", "ctrl+2", "ctrl+3"}[below(3)]);
    new_window_after("ctrl+comma");
    desktop_.tap(QString("ctrl+Tab ").repeated(below(5)) + "Escape");
    await("the settings to close", [&] { return desktop_.windows("Settings").empty(); });
    return true;
}

bool RandomUser::hold_briefly(const char* key) {
    desktop_.hold(key);
    QTest::qWait(below(300));
    desktop_.release(key);
    return true;
}

Panel RandomUser::play(const Seat& seat, int button) {
    for (const WindowId debugger : desktop_.windows("Debugger")) {
        desktop_.focus(debugger);
        desktop_.tap("alt+F4");
        await("the debugger to close", [&] { return desktop_.title(debugger).isEmpty(); });
    }
    desktop_.focus(seat.window);
    const char* key = players_keys[desktop_.title(seat.window).contains("Player 2") ? 1 : 0][button];
    Panel panel;
    const auto shows = [&](Buttons held, int wait_ms) {
        return QTest::qWaitFor(
            [&] { return (panel = desktop_.panel(seat.window)).showing && panel.held == held; }, wait_ms);
    };
    // A game that doesn't answer is either paused or slow.
    for (int wait_ms = 300; wait_ms < patience_ms; wait_ms += wait_ms / 2) {
        desktop_.hold(key);
        const bool pressed = shows(mask_of(static_cast<Button>(button)), wait_ms);
        desktop_.release(key);
        if (pressed && shows(0, wait_ms)) {
            return panel;
        }
        desktop_.tap("ctrl+p");
    }
    throw std::runtime_error("the game in " + desktop_.title(seat.window).toStdString() + " does not answer");
}

int RandomUser::finish_playing(const Seat& seat) {
    const int saved = play(seat, below(button_count)).saved;
    if (const int way = below(4); way == 0) {
        desktop_.tap("ctrl+p");
    } else if (way == 1) {
        debug();
        desktop_.focus(seat.window);
    }
    return saved;
}

void RandomUser::check_start(const Seat& seat, int saved_before) {
    const int button = below(button_count);
    if (play(seat, button).saved != (std::max(saved_before, 0) | 1 << button)) {
        throw std::runtime_error("a game has started without what was in " + seat.save.toStdString());
    }
}

void RandomUser::check_save(const QString& save, int expected) {
    await("the progress in " + save, [&] { return program_.saved_in(save) == expected; });
    // A save only gains buttons, so a full one could not show a loss.
    if (std::popcount(static_cast<unsigned>(expected)) > button_count / 2) {
        QFile::remove(program_.file(save));
    }
}

QString RandomUser::free_save(const QString& game) const {
    QString save = game + ".sav";
    for (int player = 2; std::ranges::count(seats_, save, &Seat::save) != 0; ++player) {
        save = QString("%1.player%2.sav").arg(game).arg(player);
    }
    return save;
}

WindowId RandomUser::new_window_after(const QString& keys) {
    desktop_.tap(keys);
    WindowId window = 0;
    await("a window after " + keys, [&] {
        window = desktop_.focused();
        const QString title = desktop_.title(window);
        return !title.isEmpty() && !title.contains("Debugger") &&
               std::ranges::count(seats_, window, &Seat::window) == 0;
    });
    return window;
}

void RandomUser::await(const QString& what, const std::function<bool()>& condition) const {
    if (!QTest::qWaitFor(condition, patience_ms)) {
        throw std::runtime_error("waited in vain for " + what.toStdString() + "; the focus is on " +
                                 desktop_.title(desktop_.focused()).toStdString());
    }
}

}  // namespace dotwire::test
