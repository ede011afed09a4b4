#include "core/formats/battery/battery_store.h"

#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <QTest>
#include <atomic>
#include <csignal>
#include <random>
#include <thread>

#include "tests/core/formats/battery/stored_game.h"

using namespace dotwire;
using namespace dotwire::test;
namespace fs = std::filesystem;

class BatteryStoreTest : public QObject {
    Q_OBJECT

private slots:
    void a_save_is_there_next_time_and_nothing_else_is() {
        const Scratch folder;
        QVERIFY(Game(folder).store.store(save(1)).saved);
        const Game next(folder);
        QCOMPARE(next.loaded, save(1));
        QCOMPARE(next.notes, "");
        QCOMPARE(folder.listing("games"), "a.sav");
    }

    void an_srm_file_is_loaded_and_left_alone() {
        const Scratch folder;
        folder.write("games/a.srm", save(1));
        QCOMPARE(Game(folder).loaded, save(1));
        Game(folder).store.store(save(2));
        QCOMPARE(Game(folder).loaded, save(2));
        QCOMPARE(folder.read("games/a.srm"), save(1));
    }

    void a_save_is_copied_before_it_is_shortened_and_no_copy_is_lost() {
        const Scratch folder;
        for (const unsigned seed : {1, 2}) {
            folder.write("games/a.sav", noise(4 * save_size, seed));
            Game game(folder);
            VERIFY_SAYS(joined(game.store.store(save(1)).notes), "a.sav.bak");
            QCOMPARE(joined(game.store.store(save(2)).notes), "");
            QCOMPARE(folder.read("games/a.sav.bak"), noise(4 * save_size, seed));
        }
        QCOMPARE(folder.read("games/a.sav.bak1"), noise(4 * save_size, 1));
    }

    void a_second_copy_has_its_own_save_and_finds_it_again() {
        const Scratch folder;
        for (const u8 round : {0, 2}) {
            Game first(folder);
            Game second(folder);
            VERIFY_SAYS(second.notes, "a.player2.sav");
            QCOMPARE(second.loaded, save(round == 0 ? 0xFF : 2));
            first.store.store(save(round + 1));
            second.store.store(save(round + 2));
        }
        QCOMPARE(Game(folder).loaded, save(3));
        QCOMPARE(folder.read("games/a.player2.sav"), save(4));
    }

    void a_save_is_in_use_by_every_name_that_leads_to_it() {
        for (const bool exists : {false, true}) {
            const Scratch folder;
            folder.write(exists ? "games/a.sav" : "games/a.gb", save(1));
            fs::create_directory(folder / "other");
            fs::create_directory_symlink("games", folder / "linked");
            fs::create_symlink("../games/a.sav", folder / "other/b.sav");
            fs::create_symlink("a.sav", folder / "games/c.sav");
            std::vector<fs::path> names{"games/a.sav", "linked/a.sav", "other/b.sav", "linked/c.sav"};
            if (exists) {
                fs::create_hard_link(folder / "games/a.sav", folder / names.emplace_back("other/d.sav"));
            }
            for (const fs::path& first : names) {
                const Game game(folder, first);
                QCOMPARE(game.store.player(), 1);
                for (const fs::path& second : names) {
                    QCOMPARE(Game(folder, second).store.player(), 2);
                    VERIFY_SAYS(error_of([&] { SaveClaim::exactly(folder / second); }), ".sav is in use");
                }
            }
        }
    }

    void a_hard_link_is_in_use_until_a_write_parts_it_from_the_save() {
        const Scratch folder;
        Game game(folder);
        game.store.store(save(1));
        fs::create_hard_link(folder / "games/a.sav", folder / "games/b.sav");
        QCOMPARE(Game(folder, "games/b.sav").store.player(), 2);
        game.store.store(save(2));
        QCOMPARE(Game(folder, "games/b.sav").loaded, save(1));
    }

    void what_another_program_writes_in_play_is_kept() {
        const Scratch folder;
        Game game(folder);
        game.store.store(save(1));
        folder.write("games/a.sav", save(7));
        VERIFY_SAYS(joined(game.store.store(save(2)).notes), "Another program changed");
        QCOMPARE(folder.read(game.store.older_saves().front()), save(7));
        QCOMPARE(joined(game.store.store(save(3)).notes), "");
    }

    void another_game_in_the_folder_takes_nothing_away() {
        const Scratch folder;
        const SaveClaim other(folder / "games/b.sav");
        QCOMPARE(Game(folder).store.path(), folder / "games/a.sav");
    }

    void a_read_only_folder_is_told_at_once_and_the_save_is_found_next_time() {
        const Unprivileged user;
        const Scratch folder;
        fs::last_write_time(folder.write("games/a.sav", save(1)),
                            fs::file_time_type::clock::now() + std::chrono::hours(9));
        fs::permissions(folder / "games", fs::perms::owner_write, fs::perm_options::remove);
        {
            Game game(folder);
            VERIFY_SAYS(game.notes, "read-only");
            VERIFY_SAYS(game.notes, "data/saves/a-");
            QCOMPARE(game.loaded, save(1));
            const BatteryStore::Outcome outcome = game.store.store(save(2));
            QVERIFY(outcome.saved && outcome.notes.empty());
        }
        fs::permissions(folder / "games", fs::perms::owner_write, fs::perm_options::add);
        Game game(folder);
        QCOMPARE(game.loaded, save(2));
        game.store.store(save(3));
        QCOMPARE(folder.read("games/a.sav"), save(3));
        QCOMPARE(folder.listing("data/saves"), "");
    }

    void a_save_that_cannot_be_read_is_never_replaced() {
        const Unprivileged user;
        const Scratch folder;
        fs::permissions(folder.write("games/a.sav", save(1)), fs::perms::owner_write);
        VERIFY_SAYS(Game(folder).notes, "a.sav cannot be read");
        QVERIFY(Game(folder).store.store(save(2)).saved);
        QCOMPARE(Game(folder).loaded, save(2));
        fs::permissions(folder / "games/a.sav", fs::perms::owner_all);
        QCOMPARE(folder.read("games/a.sav"), save(1));
    }

    void a_full_disk_sends_the_save_to_the_data_folder() {
        const Scratch folder;
        {
            Game game(folder);
            fs::create_symlink("/dev/full", folder / "games/a.sav");
            const BatteryStore::Outcome outcome = game.store.store(save(2));
            QVERIFY(outcome.saved);
            VERIFY_SAYS(joined(outcome.notes), "the disk is full");
            fs::remove(folder / "games/a.sav");
        }
        QCOMPARE(Game(folder).loaded, save(2));
    }

    void with_no_room_anywhere_the_old_save_stays_and_the_player_is_told() {
        const Scratch folder;
        folder.write("games/a.sav", save(1));
        Game game(folder);
        const BatteryStore::Outcome outcome = [&] {
            const NoRoomOnDisk full;
            return game.store.store(save(2));
        }();
        QVERIFY(!outcome.saved);
        VERIFY_SAYS(joined(outcome.notes), "not being saved");
        QCOMPARE(folder.read("games/a.sav"), save(1));
        QCOMPARE(folder.listing("games"), "a.sav");
        VERIFY_SAYS(joined(game.store.store(save(2)).notes), "a.sav again");
    }

    void a_linked_save_stays_a_link() {
        const Scratch folder;
        Game game(folder);
        fs::create_symlink(folder.write("cloud/a.sav", save(1)), folder / "games/a.sav");
        game.store.store(save(2));
        QCOMPARE(folder.read("cloud/a.sav"), save(2));
    }

    void the_saves_of_the_last_few_sessions_are_kept() {
        const Scratch folder;
        for (u8 session = 1; session <= 12; ++session) {
            Game game(folder);
            game.store.store(save(0));
            game.store.store(save(session));
        }
        const std::vector<fs::path> older = Game(folder).store.older_saves();
        QCOMPARE(std::ssize(older), OlderSaves::most_opening);
        QCOMPARE(folder.read(older.front()), save(11));
        QCOMPARE(folder.read(older.back()), save(12 - OlderSaves::most_opening));
    }

    void many_copies_in_one_sitting_push_out_no_save_that_a_sitting_began_with() {
        const Scratch folder;
        folder.write("games/a.sav", save(1));
        Game(folder).store.store(save(2));
        Game game(folder);
        for (u8 number = 10; number < 100; ++number) {
            game.store.keep_older_save(save(number));
            game.store.store(save(number + 100));
            game.store.keep_older_save();
        }
        const std::vector<fs::path> older = game.store.older_saves();
        QCOMPARE(std::ssize(older), 2 + OlderSaves::most_replaced);
        QCOMPARE(folder.read(older[0]), save(199));
        QCOMPARE(folder.read(older[1]), save(99));
        QCOMPARE(folder.read(older.end()[-2]), save(2));
        QCOMPARE(folder.read(older.back()), save(1));
    }

    void a_save_is_among_the_older_ones_only_once() {
        const Scratch folder;
        Game game(folder);
        for (const u8 number : {1, 2, 1}) {
            game.store.keep_older_save(save(number));
        }
        QCOMPARE(game.store.older_saves().size(), 2U);
        QCOMPARE(folder.read(game.store.older_saves().front()), save(1));
    }

    // Each save is filled with its own number.
    void two_hundred_kills_each_leave_the_last_save_whole() {
        const Scratch folder;
        Game(folder).store.store(save(0));
        void* memory = mmap(nullptr, 1, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
        auto& finished = *new (memory) std::atomic<int>;
        std::minstd_rand random(1);
        for (int round = 0; round < 200; ++round) {
            finished = -1;
            const pid_t child = fork();
            QVERIFY(child >= 0);
            if (child == 0) {
                Game game(folder);
                for (u8 number = game.loaded[0] + 1; game.store.store(save(number)).saved; ++number) {
                    finished = number;
                }
                _exit(1);
            }
            for (int waits = 0; finished < 0 && waits < 100'000; ++waits) {
                std::this_thread::sleep_for(std::chrono::microseconds(100));
            }
            const int second_player = Game(folder).notes.count("player2");
            std::this_thread::sleep_for(std::chrono::microseconds(random() % 3000));
            kill(child, SIGKILL);
            waitpid(child, nullptr, 0);

            QCOMPARE(second_player, 1);
            const Game next(folder);
            QCOMPARE(next.notes, "");
            QVERIFY(next.loaded == save(finished) || next.loaded == save(finished + 1));
        }
        munmap(memory, 1);
    }
};

QTEST_APPLESS_MAIN(BatteryStoreTest)
#include "battery_store_test.moc"
