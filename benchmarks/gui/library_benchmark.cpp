// Measures a window with a library of many small cartridges, one in ten of them zipped and one in a hundred
// damaged. The disk's cache is warm. Usage: library_benchmark [COUNT]

#include <sys/resource.h>

#include <QApplication>
#include <QElapsedTimer>
#include <QTest>
#include <QTimer>
#include <cstdio>

#include "tests/support/archives.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "ui/common/file_names.h"
#include "ui/library/game_view.h"
#include "ui/library/library.h"
#include "ui/settings/settings.h"
#include "ui/window/game_window.h"
#include "ui/window/start_page.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

void write_games(const std::filesystem::path& folder, int count) {
    const Bytes rom = read_file(build_path("cartridges/demo.gb"), std::size_t{1} << 20);
    const Bytes zip = make_archive("zip", {{"game.gb", rom}});
    const Bytes damaged = noise(1000);
    for (int number = 0; number < count; ++number) {
        const auto shelf = folder / std::to_string(number / 500);
        std::filesystem::create_directories(shelf);
        const bool zipped = number % 10 == 1;
        const auto file = shelf / ("The Long Adventure " + std::to_string(number) + " (Europe)" +
                                   (zipped ? ".zip" : ".gb"));
        write_all(create_file(file), zipped ? zip : number % 100 == 2 ? damaged : rom, file);
    }
}

double peak_megabytes() {
    rusage usage{};
    getrusage(RUSAGE_SELF, &usage);
    return static_cast<double>(usage.ru_maxrss) * 1024 / 1e6;
}

// Runs the event loop until `done`, and prints how long that took and how long the loop was held up at most.
void measure(const char* name, const std::function<void()>& begin, const std::function<bool()>& done) {
    QElapsedTimer whole;
    QElapsedTimer turn;
    qint64 longest = 0;
    QEventLoop loop;
    QTimer tick;
    QObject::connect(&tick, &QTimer::timeout, [&] {
        longest = std::max(longest, turn.restart());
        if (done()) {
            loop.quit();
        }
    });
    whole.start();
    begin();
    turn.start();
    tick.start(1);
    loop.exec();
    std::printf("%-34s %6lld ms; longest wait for the window %lld ms\n", name, whole.elapsed(), longest);
}

// One start of the program.
struct Run {
    explicit Run(Settings& settings) : window(settings, library) { window.show(); }

    Library library;
    GameWindow window;
    GameView& view = *window.findChild<GameView*>();
};

}  // namespace

int main(int argc, char** argv) {
    const Scratch home;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("XDG_DATA_HOME", (home / "data").c_str());
    qputenv("XDG_CACHE_HOME", (home / "cache").c_str());
    const QApplication application(argc, argv);
    const int count = QApplication::arguments().value(1, "10000").toInt();
    write_games(home / "games", count);
    Settings settings(to_qstring(home / "settings.ini"));

    std::optional<Run> run(std::in_place, settings);
    QTest::qWait(200);
    const double empty = peak_megabytes();
    const auto listed = [&] { return run->view.model()->rowCount() == count; };
    const auto scanned = [&] { return !run->library.scanner().progress().running; };
    const auto nothing = [] {};
    measure(
        "First start: all listed", [&] { run->window.start_page().open_folder(to_qstring(home / "games")); },
        listed);
    measure("First start: all checked", nothing, scanned);
    run.reset();
    measure(
        "Next start: all shown", [&] { run.emplace(settings); }, listed);
    measure("Next start: all checked", nothing, scanned);

    // Past so many that memory holds all the pictures it ever will.
    int row = 0;
    const int rows = std::min(count * 9 / 10, Pictures::most_in_memory + 100);
    measure("Title pictures of 700 games", nothing, [&] {
        while (row < rows && run->library.pictures().find(*run->view.current()->game) != nullptr) {
            run->view.go_to(++row);
        }
        return row == rows;
    });
    measure(
        "A letter typed", [&] { QTest::keyClick(&run->view, 'e'); }, [] { return true; });
    std::printf("%-34s %6.1f MB, over %.1f MB with none\n", "Peak memory added", peak_megabytes() - empty,
                empty);
}
