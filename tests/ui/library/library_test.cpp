#include "ui/library/library.h"

#include <sys/stat.h>

#include <QTest>

#include "core/runtime/library/title_picture.h"
#include "tests/support/archives.h"
#include "tests/support/panel.h"
#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "ui/common/file_names.h"
#include "ui/library/game_list.h"
#include "ui/play/game.h"

using namespace dotwire;
using namespace dotwire::test;
namespace fs = std::filesystem;

class LibraryTest : public QObject {
    Q_OBJECT

    static constexpr int patience_ms = 60'000;

    std::optional<Scratch> home_;
    std::optional<Library> library_;

    QString path(const char* name) const { return to_qstring(fs::canonical(*home_ / ".") / name); }
    void put(const fs::path& name, const Bytes& bytes = make_rom()) const {
        fs::create_directories((*home_ / "games" / name).parent_path());
        home_->write("games" / name, bytes);
    }
    Library& restart() { return library_.emplace(LibraryPlaces{*home_ / "data", *home_ / "cache"}); }

    void scan() {
        library_->add_viewer();
        library_->add_folder(path("games"));
        QVERIFY(QTest::qWaitFor([&] { return !library_->scanner().progress().running; }, patience_ms));
    }

    // A damaged one has "!" before it.
    QString titles(const GameFilter& filter = {}) {
        GameList list;
        list.fill(library_->scanner().games(), library_->records(), filter);
        QStringList titles;
        for (int row = 0; row < list.rowCount(); ++row) {
            titles << (list.row(row).game->damaged ? "!" : "") + list.row(row).game->title;
        }
        return titles.join(", ");
    }

    const Picture* picture_of(const LibraryGame& game) {
        library_->pictures().want({game});
        std::ignore =
            QTest::qWaitFor([&] { return library_->pictures().find(game) != nullptr; }, patience_ms);
        return library_->pictures().find(game);
    }

private slots:
    void init() {
        home_.emplace();
        restart();
    }
    void cleanup() { library_.reset(); }

    void games_are_found_in_folders_and_archives_and_other_files_are_not() {
        put("Part 10.GB");
        put("deep/er/Part 2.gbc");
        put("bare");
        put("caf\xE9.gb");
        put("lone.zip", make_archive("zip", {{"x.gb", make_rom()}}));
        put("pack.7z",
            make_archive("7zip", {{"in/Ant.gb", make_rom({.title = "A"})}, {"Zoo.gb", make_rom()}}));
        for (const char* other : {"notes.txt", "firmware.bin", "README", "._Part 10.GB", ".hidden/a.gb"}) {
            put(other, noise(40'001));
        }
        scan();
        QCOMPARE(titles(), "Ant, bare, caf\uFFFD, lone, Part 2, Part 10, Zoo");
        for (const LibraryGame& game : *library_->scanner().games()) {
            QCOMPARE(Game::open(game.location).location(), game.location);
        }
    }

    void damaged_files_are_marked_and_nothing_stops_the_scan() {
        put("good.gb");
        put("empty.gb", {});
        Bytes cut = make_archive("zip", {{"x.gb", noise(40'000)}});
        cut.resize(200);
        put("cut.zip", cut);
        fs::create_directory_symlink(*home_ / "games", *home_ / "games/circle");
        fs::create_symlink("self.gb", *home_ / "games/self.gb");
        QCOMPARE(mkfifo((*home_ / "games/pipe.gb").c_str(), 0600), 0);
        scan();
        QCOMPARE(titles(), "good, !cut, !empty");
        // QTemporaryDir stumbles over these.
        fs::remove_all(*home_ / "games");
        VERIFY_SAYS(joined({library_->scanner().games()->at(1).fault.value()}), "empty.gb is empty");
    }

    void a_folder_that_cannot_be_read_is_passed_over() {
        put("open/a.gb");
        put("shut/b.gb");
        fs::permissions(*home_ / ".", fs::perms::all);
        fs::permissions(*home_ / "games/shut", fs::perms::none);
        {
            const Unprivileged user;
            QCOMPARE(list_folder(path("games"), {}, {}).value().size(), 1);
            QVERIFY(!list_folder(path("games/shut"), {}, {}));
        }
        fs::permissions(*home_ / "games/shut", fs::perms::all);
    }

    void the_next_start_shows_the_cache_first_and_then_what_has_changed() {
        put("gone.gb");
        put("mended.gb", {});
        scan();
        fs::remove(*home_ / "games/gone.gb");
        put("mended.gb");
        put("new.gb");
        QStringList shown;
        connect(&restart().scanner(), &Scanner::games_changed, this, [&] { shown << titles(); });
        library_->add_viewer();
        QTRY_VERIFY_WITH_TIMEOUT(!library_->scanner().progress().running, patience_ms);
        QCOMPARE(shown.front(), "gone, !mended");
        QCOMPARE(shown.back(), "mended, new");
    }

    void a_damaged_cache_costs_nothing_but_time() {
        put("a.gb", panel_rom());
        scan();
        QVERIFY(picture_of(library_->scanner().games()->front()) != nullptr);
        library_.reset();
        for (const auto& file : fs::recursive_directory_iterator(*home_ / "cache")) {
            if (file.is_regular_file()) {
                fs::resize_file(file, file.file_size() / 2);
            }
        }
        restart();
        scan();
        QCOMPARE(titles(), "a");
        QVERIFY(picture_of(library_->scanner().games()->front()) != nullptr);
    }

    void a_game_that_two_folders_lead_to_shows_once() {
        put("a.gb");
        put("inner/b.gb");
        library_->add_folder(path("games/inner"));
        scan();
        QCOMPARE(titles(), "a, b");
        QCOMPARE(titles({.folder = path("games/inner")}), "b");
    }

    void a_search_ignores_case_accents_and_order_and_prefers_beginnings() {
        for (const char* name : {"Big Café.gb", "Café Racer.gb", "Link's Walk (EU).gb"}) {
            put(name);
        }
        scan();
        QCOMPARE(titles({"CAFE"}), "Café Racer, Big Café");
        QCOMPARE(titles({"eu links"}), "Link's Walk (EU)");
        QCOMPARE(titles({"nothing"}), "");
    }

    void games_sort_by_last_played_and_by_time_played() {
        for (const char* name : {"a.gb", "b.gb", "c.gb"}) {
            put(name);
        }
        scan();
        Records& records = library_->records();
        records.add_play(path("games/b.gb"), 10, 2000);
        records.add_play(path("games/c.gb"), 50, 1000);
        records.set_favourite(path("games/c.gb"), true);
        QCOMPARE(titles(), "a, b, c");
        records.set_order(GameOrder::LastPlayed);
        QCOMPARE(titles(), "b, c, a");
        records.set_order(GameOrder::TimePlayed);
        QCOMPARE(titles(), "c, b, a");
        QCOMPARE(titles({.only_favourites = true}), "c");
    }

    void a_game_that_is_moved_keeps_its_record_and_a_namesake_does_not_take_it() {
        put("new/moved.gb");
        put("namesake.gb");
        home_->write("namesake.gb", make_rom());
        Picture last{};
        last[3][4] = 5;
        library_->pictures().set_last_played(path("games/moved.gb"), last);
        library_->records().set_favourite(path("games/moved.gb"), true);
        library_->records().set_favourite(path("namesake.gb"), true);
        scan();
        QCOMPARE(titles({.only_favourites = true}), "moved");
        QVERIFY(*picture_of(library_->scanner().games()->front()) == last);
    }

    void a_title_picture_is_made_with_no_save_and_gives_way_to_the_last_screen() {
        put("panel.gb", panel_rom());
        scan();
        const LibraryGame game = library_->scanner().games()->front();
        const Picture* title = picture_of(game);
        QVERIFY(title != nullptr && read_panel(*title).showing);
        QCOMPARE(home_->listing("games"), "panel.gb");

        Picture last{};
        last[1][2] = 0x1234;
        library_->pictures().set_last_played(game.location, last);
        QVERIFY(*picture_of(game) == last);
        library_.reset();
        fs::remove_all(*home_ / "cache");
        restart();
        QVERIFY(*picture_of(game) == last);
    }

    void a_cartridge_that_shows_nothing_has_no_title_picture() {
        // xor a; ldh [LCDC],a; jr @
        QVERIFY(!make_title_picture(Cartridge(make_rom({.program = {0xAF, 0xE0, 0x40, 0x18, 0xFE}}))));
    }

    void the_records_of_each_release_open_whole() {
        const Records records(source_path("tests/fixtures/files/0.3.0/library.json"));
        QCOMPARE(records.folders(), QStringList({"/games/handheld", "/media/Spiele für unterwegs"}));
        QCOMPARE(records.order(), GameOrder::TimePlayed);
        QVERIFY(records.shows_list());
        QCOMPARE(records.games()["/games/handheld/Quest.gb"], GameRecord({true, 7380, 1798000000}));
        QCOMPARE(records.games()["/games/handheld/pack.zip/puzzles/Blocks.gbc"],
                 GameRecord({false, 45, 1797000000}));
    }

    void two_programs_at_once_both_keep_their_changes() {
        const fs::path file = *home_ / "library.json";
        {
            Records one(file);
            Records other(file);
            for (int turn = 0; turn < 5; ++turn) {
                one.add_play("/a.gb", 1, 100);
                other.add_play("/a.gb", 10, 100);
            }
            one.add_folder("/one");
            other.set_favourite("/a.gb", true);
        }
        QCOMPARE(Records(file).games()["/a.gb"], GameRecord({true, 55, 100}));
        QCOMPARE(Records(file).folders(), QStringList{"/one"});
    }

    void damaged_records_are_kept_aside_and_newer_ones_are_left_alone() {
        Records damaged(home_->write("damaged.json", "{\"games\": {"));
        damaged.add_folder("/one");
        QTRY_VERIFY(damaged.trouble().contains("damaged.json.bak"));
        QCOMPARE(text_of(home_->read("damaged.json.bak")), "{\"games\": {");
        QCOMPARE(Records(*home_ / "damaged.json").folders(), QStringList{"/one"});

        Records newer(home_->write("newer.json", "{\"version\": 2}"));
        newer.add_folder("/one");
        QTRY_VERIFY(newer.trouble().contains("newer Dotwire"));
        QCOMPARE(text_of(home_->read("newer.json")), "{\"version\": 2}");
    }

    void a_change_that_could_not_be_written_is_written_with_the_next() {
        const fs::path file = home_->write("blocked", "a file, not a folder") / "library.json";
        {
            Records records(file);
            records.add_folder("/one");
            QTRY_VERIFY(records.trouble().contains("library.json"));
            fs::remove(file.parent_path());
            records.add_folder("/two");
        }
        QCOMPARE(Records(file).folders(), QStringList({"/two", "/one"}));
    }
};

QTEST_MAIN(LibraryTest)
#include "library_test.moc"
