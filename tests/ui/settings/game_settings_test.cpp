#include <QTest>

#include "tests/support/paths.h"
#include "tests/support/scratch.h"
#include "ui/common/file_names.h"
#include "ui/settings/settings.h"

using namespace dotwire;
using namespace dotwire::test;

class GameSettingsTest : public QObject {
    Q_OBJECT

    static constexpr int green = static_cast<int>(Palette::Green);
    static constexpr int pocket = static_cast<int>(Palette::Pocket);

    std::optional<Scratch> home_;
    std::optional<Settings> general_;

    void write_game_file(std::span<const u8> bytes) const {
        std::filesystem::create_directories(*home_ / "games");
        home_->write("games/a.ini", bytes);
    }

private slots:
    void init() { general_.emplace(to_qstring(home_.emplace() / "settings.ini")); }

    void a_game_follows_the_general_settings_except_where_it_has_its_own() {
        general_->for_game("a")->set(setting::palette, green);
        const auto game = general_->for_game("a");
        int changes = 0;
        connect(game.get(), &Settings::changed, [&] { ++changes; });
        general_->set(setting::palette, pocket);
        general_->set_model(Model::CgbC);
        QCOMPARE(changes, 2);
        QCOMPARE(game->get(setting::palette), green);
        QCOMPARE(game->model(), Model::CgbC);
        QCOMPARE(general_->for_game("b")->get(setting::palette), pocket);
        QVERIFY(general_->for_game("a") == game);
    }

    void choosing_the_general_value_gives_up_the_games_own() {
        general_->set_model(Model::Dmg);
        const auto game = general_->for_game("a");
        game->set_model(std::nullopt);
        game->set(setting::palette, green);
        QCOMPARE(game->model(), std::nullopt);
        QCOMPARE(game->own_keys().size(), 2U);
        game->set_model(Model::Dmg);
        game->set(setting::palette, general_->get(setting::palette));
        QVERIFY(game->own_keys().empty());
    }

    void a_bad_value_and_a_key_that_is_not_a_games_give_way_to_the_general_ones() {
        general_->set(setting::palette, pocket);
        write_game_file(bytes_of("[video]\npalette=plaid\n[files]\nsaves-folder=elsewhere\n"));
        const auto game = general_->for_game("a");
        QCOMPARE(game->get(setting::palette), pocket);
        QCOMPARE(game->get(setting::saves_folder), QString());
        VERIFY_SAYS(game->trouble(), "a.ini, line 2");
    }

    void the_file_of_a_release_is_read_whole() {
        general_->set(setting::frame_blending, true);
        write_game_file(read_file(source_path("tests/fixtures/files/0.3.0/game.ini"), 1 << 20));
        const auto game = general_->for_game("a");
        QCOMPARE(game->trouble(), QString());
        QCOMPARE(game->model(), Model::Dmg);
        QCOMPARE(game->get(setting::initial_ram), 1);
        QCOMPARE(game->get(setting::state_slot), 7);
        QCOMPARE(game->get(setting::palette), green);
        QVERIFY(!game->get(setting::frame_blending));
    }
};

QTEST_GUILESS_MAIN(GameSettingsTest)
#include "game_settings_test.moc"
