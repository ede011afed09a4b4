#include <QTest>

#include "tests/core/formats/battery/stored_game.h"

using namespace dotwire;
using namespace dotwire::test;
namespace fs = std::filesystem;

namespace {

// Leaves save 1 in the folder "moved", and save 2 in the data folder.
void rename_folder_in_play(const Scratch& folder) {
    Game game(folder);
    game.store.store(save(1));
    fs::rename(folder / "games", folder / "moved");
    game.store.store(save(2));
}

// Empty if there is no offer.
Bytes offered(const Scratch& folder, const Game& game) {
    return game.store.offer() ? folder.read(game.store.offer()->file) : Bytes();
}

void accept(Game& game) {
    game.store.import_save(game.store.offer().value_or(SaveOffer()).file, WordOrder::LowFirst, game.cartridge,
                           0);
}

}  // namespace

class SaveOfferTest : public QObject {
    Q_OBJECT

private slots:
    void a_save_left_behind_by_a_renamed_folder_is_offered_and_the_stale_one_is_kept() {
        const Scratch folder;
        rename_folder_in_play(folder);
        fs::rename(folder / "moved/a.sav", folder / "moved/b.sav");
        {
            Game game(folder, "moved/b.sav");
            QCOMPARE(game.loaded, save(1));
            QCOMPARE(offered(folder, game), save(2));
            QVERIFY(game.store.offer().value_or(SaveOffer()).newer);
            accept(game);
            QCOMPARE(game.cartridge.ram()[0], 2);
            QCOMPARE(folder.read(game.store.older_saves().front()), save(1));
        }
        const Game next(folder, "moved/b.sav");
        QCOMPARE(next.loaded, save(2));
        QVERIFY(!next.store.offer());
        QCOMPARE(folder.listing("data/saves"), "");
    }

    void an_offer_outlasts_any_play_until_it_is_answered() {
        const Scratch folder;
        rename_folder_in_play(folder);
        Game(folder, "moved/a.sav").store.store(save(3));
        fs::last_write_time(folder / "moved/a.sav", fs::file_time_type::clock::now() + std::chrono::hours(1));
        QCOMPARE(offered(folder, Game(folder, "moved/a.sav")), save(2));
        Game(folder, "moved/a.sav").store.decline_offer();

        const Game next(folder, "moved/a.sav");
        QVERIFY(!next.store.offer());
        QCOMPARE(next.loaded, save(3));
        QCOMPARE(folder.read(next.store.older_saves().front()), save(2));
        QCOMPARE(offered(folder, Game(folder, "elsewhere/a.sav")), save(2));
    }

    void neither_another_cartridge_nor_another_player_gets_the_offer() {
        const Scratch folder;
        rename_folder_in_play(folder);
        QVERIFY(!Game(folder, "other/a.sav", {.type = 0x03, .ram_code = 3, .title = "OTHER"}).store.offer());
        const Game first(folder, "moved/a.sav");
        QVERIFY(first.store.offer() && !Game(folder, "moved/a.sav").store.offer());
    }

    void another_playthrough_in_the_old_place_is_not_replaced() {
        const Scratch folder;
        rename_folder_in_play(folder);
        fs::last_write_time(folder.write("games/a.sav", save(7)),
                            fs::file_time_type::clock::now() - std::chrono::hours(1));
        {
            Game other(folder);
            QCOMPARE(other.loaded, save(7));
            other.store.store(save(8));
        }
        QCOMPARE(offered(folder, Game(folder, "moved/a.sav")), save(2));
    }

    void a_folder_that_gets_its_name_back_goes_on_without_a_question() {
        const Scratch folder;
        rename_folder_in_play(folder);
        fs::rename(folder / "moved", folder / "games");
        const Game game(folder);
        QCOMPARE(game.loaded, save(2));
        QVERIFY(!game.store.offer());
    }

    void a_save_that_is_moved_out_of_its_folder_in_play_is_followed_too() {
        const Scratch folder;
        {
            Game game(folder);
            game.store.store(save(1));
            fs::rename(folder / "games/a.sav", folder / "a.sav");
            game.store.store(save(2));
            game.store.store(save(3));
        }
        QCOMPARE(offered(folder, Game(folder, "a.sav")), save(3));
    }

    void a_playthrough_in_a_read_only_folder_keeps_its_save_and_is_declined_once() {
        const Unprivileged user;
        const Scratch folder;
        folder.write("games/a.sav", save(1));
        fs::permissions(folder / "games", fs::perms::owner_write, fs::perm_options::remove);
        Game(folder).store.store(save(2));
        {
            Game copy(folder, "copy/a.sav");
            accept(copy);
        }
        QCOMPARE(Game(folder).loaded, save(2));
        Game(folder, "other/a.sav").store.decline_offer();
        Game(folder).store.store(save(3));
        QVERIFY(!Game(folder, "other/a.sav").store.offer());
        fs::permissions(folder / "games", fs::perms::owner_write, fs::perm_options::add);
    }

    void a_fallback_of_an_earlier_release_is_loaded_in_its_place_and_offered_by_its_name() {
        const Scratch folder;
        QCOMPARE(name_in_data_folder("/no-such-folder/a.sav"), "a-7ebcd2e1");
        const std::string name = name_in_data_folder(folder / "games/a.sav");
        folder.write("data/saves/" + name + ".sav", save(2));
        folder.write("data/older-saves/" + name + "/3.sav", save(1));
        QCOMPARE(Game(folder).loaded, save(2));
        QCOMPARE(Game(folder).store.older_saves().size(), 1U);
        QCOMPARE(offered(folder, Game(folder, "moved/a.sav")), save(2));
        QVERIFY(!Game(folder, "moved/b.sav").store.offer());
    }

    void an_import_that_cannot_keep_the_present_save_changes_nothing() {
        const Scratch folder;
        rename_folder_in_play(folder);
        Game game(folder, "moved/a.sav");
        const NoRoomOnDisk full;
        const QString error = error_of([&] { accept(game); });
        QVERIFY(error.contains("no room") && game.store.offer());
        QCOMPARE(game.cartridge.ram()[0], 1);
        QCOMPARE(folder.read("moved/a.sav"), save(1));
    }

    void an_mbc7_save_is_imported_in_either_order() {
        const Scratch folder;
        Game game(folder, "games/a.sav", {.type = 0x22});
        const Bytes other = noise(256);
        for (const WordOrder order : {WordOrder::LowFirst, WordOrder::HighFirst}) {
            game.store.import_save(folder.write("other.sav", other), order, game.cartridge, 0);
            QCOMPARE(folder.read("games/a.sav")[6], other[order == WordOrder::LowFirst ? 6 : 7]);
        }
    }
};

QTEST_APPLESS_MAIN(SaveOfferTest)
#include "save_offer_test.moc"
