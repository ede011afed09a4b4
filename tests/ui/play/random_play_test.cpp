// Random sequences of what a player can do, with no window. Most faults hide where two features meet.
#include <QTest>
#include <random>

#include "tests/support/listing.h"
#include "tests/support/scratch.h"
#include "tests/support/ui/played.h"
#include "ui/audio/audio_output.h"
#include "ui/common/plain_text.h"
#include "ui/debugger/debug_link.h"
#include "ui/play/playback.h"
#include "ui/play/state_slots.h"

using namespace dotwire;
using namespace dotwire::test;

namespace {

constexpr std::size_t save_length = 4;

// Each press of A counts up in the save, and adds the frame in which it came. The picture changes with
// each frame.
Bytes saving_rom(const std::string& title) {
    Bytes rom =
        assemble_listing(
            "ld a, 10 | ld [$0000], a | ld a, 1 | ldh [$FFFF], a | ld a, $10 | ldh [$FF00], a | "
            "ld de, 0 | ld b, 1 | Frame: | xor a | ldh [$FF0F], a | halt | nop | inc de | ld a, e | "
            "ldh [$FF42], a | ldh a, [$FF00] | and 1 | cp b | ld b, a | jr nc, Frame | ld hl, $A000 | "
            "inc [hl] | inc l | ld [hl], e | inc l | ld [hl], d | inc l | ld a, [hl] | rlca | xor e | "
            "ld [hl], a | jr Frame")
            .rom;
    put_header(rom, 0, {.type = 0x03, .banks = 4, .ram_code = 2, .title = title});
    return rom;
}

Bytes save_of(Player& player) {
    const auto session = copy_of_session(player);
    const std::span<const u8> ram = session->console(player.seat()).cartridge().ram();
    return {ram.begin(), ram.begin() + save_length};
}

bool soon(const std::function<bool()>& condition) {
    return QTest::qWaitFor(condition, 20'000);
}

// Two windows' worth of players, and what should be true of them.
class Room {
public:
    explicit Room(unsigned seed) : random_(seed), settings_(to_qstring(home_ / "settings.ini")) {
        qputenv("XDG_DATA_HOME", to_qstring(home_ / "data").toUtf8());
        home_.write("red.gb", saving_rom("RED"));
        home_.write("blue.gb", saving_rom("BLUE"));
    }
    ~Room() { debugger_.reset(); }
    Room(const Room&) = delete;
    Room& operator=(const Room&) = delete;

    void step() {
        const std::size_t index = random_() % 2;
        history += QString(" %1:").arg(index);
        if (!players_[index]) {
            open(index);
        } else {
            act(*players_[index], index);
        }
    }

    // Empty if all is well.
    QString fault() {
        for (const auto& [copy, save] : newest_saves_) {
            if (!soon([&, wanted = save] { return is_on_disk(wanted); })) {
                return "the newest save of " + copy + " is nowhere";
            }
        }
        for (std::size_t index = 0; index < players_.size(); ++index) {
            if (const QString text = players_[index] ? fault_of(*players_[index], paused_[index]) : "";
                !text.isEmpty()) {
                return QString("player %1 %2").arg(index).arg(text);
            }
        }
        return troubles_;
    }

    QString history;

private:
    Game any_game() { return Game::open(to_qstring(home_ / (random_() % 3 == 0 ? "blue.gb" : "red.gb"))); }

    void expect_paused(const Player& player, bool paused) {
        for (std::size_t index = 0; index < players_.size(); ++index) {
            if (players_[index] && players_[index]->playback() == player.playback()) {
                paused_[index] = paused;
            }
        }
    }

    void open(std::size_t index) {
        Player* partner = players_[1 - index] && random_() % 2 == 0 ? &*players_[1 - index] : nullptr;
        history += partner != nullptr ? "link" : "open";
        Player& player = players_[index].emplace(any_game(), settings_, partner);
        QObject::connect(&player, &Player::trouble, [this](const QString& text) { troubles_ += text; });
        paused_[index] = partner != nullptr && paused_[1 - index];
    }

    void act(Player& player, std::size_t index) {
        const StateSlots states(player);
        const auto running = [&] { expect_paused(player, false); };
        const std::vector<std::pair<const char*, std::function<void()>>> actions{
            {"play", [&] { play(player, index); }},
            {"play", [&] { play(player, index); }},
            {"pause",
             [&] { player.session().set_paused(!paused_[index]), expect_paused(player, !paused_[index]); }},
            {"cable", [&] { change_cable(player, index); }},
            {"replug", [&] { player.session().replug(); }},
            {"reset", [&] { player.reset(), running(); }},
            {"model", [&] { change_model(player); }},
            {"other-game", [&] { player.change_game(any_game()), running(); }},
            {"save", [&] { states.save(1); }},
            {"load", [&] { states.load(1); }},
            {"undo", [&] { states.undo_load(); }},
            {"resume", [&] { states.resume(); }},
            {"rewind", [&] { rewind(player); }},
            {"debugger", [&] { switch_debugger(player); }},
            {"close", [&] { close(index); }},
        };
        const auto& [name, action] = actions[random_() % actions.size()];
        history += name;
        action();
    }

    void play(Player& player, std::size_t index) {
        const auto run = [&](int frames) {
            if (paused_[index]) {
                while (frames-- > 0) {
                    player.session().advance_frame();
                }
                // Or the key might go down and up before the first of those frames.
                player.session().encode();
            } else {
                soon([&, end = time_of(player) + frames * dots_per_frame] { return time_of(player) >= end; });
            }
        };
        run(3);
        hold_key(player, Control::A, true);
        run(3);
        hold_key(player, Control::A, false);
        run(3);
        newest_saves_[player.game().name + player.open_game().copy_name()] = save_of(player);
    }

    void change_cable(Player& player, std::size_t index) {
        if (player.has_partners()) {
            player.unplug();
        } else if (players_[1 - index]) {
            player.plug_into(*players_[1 - index]);
            paused_[index] = paused_[1 - index];
        }
    }

    void change_model(Player& player) {
        const Model model = models[random_() % models.size()].model;
        if (model != player.status().model) {
            expect_paused(player, false);
        }
        player.change_model(model);
    }

    void rewind(Player& player) {
        hold_key(player, Control::Rewind, true);
        QTest::qWait(static_cast<int>(random_() % 150));
        hold_key(player, Control::Rewind, false);
    }

    void switch_debugger(Player& player) {
        if (debugger_) {
            expect_paused(debugger_->player(), false);
            debugger_.reset();
        } else {
            const bool stop = random_() % 2 == 0;
            debugger_.emplace(player).open_on(player.seat(), stop, {});
            expect_paused(player, stop);
        }
    }

    void close(std::size_t index) {
        if (debugger_ && &debugger_->player() == &*players_[index]) {
            switch_debugger(*players_[index]);
        }
        players_[index].reset();
    }

    bool is_on_disk(const Bytes& save) const {
        std::error_code gone;
        for (std::filesystem::recursive_directory_iterator entry(home_ / "", gone), end; entry != end;
             entry.increment(gone)) {
            Bytes bytes;
            if (entry->path().extension() == ".sav" &&
                error_of([&] { bytes = read_file(entry->path(), 1 << 20); }).isEmpty() &&
                text_of(bytes).starts_with(text_of(save))) {
                return true;
            }
        }
        return false;
    }

    QString fault_of(Player& player, bool paused) {
        if (!soon([&] { return time_of(player), player.session().status().paused == paused; })) {
            return paused ? "is not shown as paused" : "is shown as paused";
        }
        const auto session = copy_of_session(player);
        const Console& console = session->console(player.seat());
        const bool debugged = debugger_ && debugger_->player().playback() == player.playback();
        if (!paused && !soon([&] { return time_of(player) > console.now(); })) {
            return "does not run";
        }
        if (paused && !soon([&] { return player.picture() == console.picture(); })) {
            return "shows another picture than its console's";
        }
        if (paused && time_of(player) != console.now()) {
            return "runs in a pause";
        }
        if (player.model().value_or(Model::Dmg) != console.options().model) {
            return "shows another model than its console's";
        }
        if (!soon([&] { return player.session().status().debugging == debugged; })) {
            return debugged ? "has no debugger attached" : "still has a debugger attached";
        }
        return player.status().place != player.seat() ? "has the wrong number" : "";
    }

    std::mt19937 random_;
    Scratch home_;
    Settings settings_;
    QString troubles_;
    std::array<std::optional<Player>, 2> players_;
    std::array<bool, 2> paused_{};
    std::optional<DebugLink> debugger_;
    // By the game and its copy.
    std::map<QString, Bytes> newest_saves_;
};

}  // namespace

class RandomPlayTest : public QObject {
    Q_OBJECT

    Scratch no_sound_;

private slots:
    void initTestCase() { qputenv("PULSE_SERVER", "unix:" + to_qstring(no_sound_ / "none").toUtf8()); }
    void cleanupTestCase() { let_audio_settle(); }

    // DOTWIRE_TEST_SEEDS asks for a longer hunt.
    void no_save_is_lost_and_what_should_run_does_and_is_shown_as_it_is() {
        const int seeds = std::max(4, qEnvironmentVariableIntValue("DOTWIRE_TEST_SEEDS"));
        for (int seed = 1; seed <= seeds; ++seed) {
            Room room(seed);
            for (int step = 0; step < 60; ++step) {
                room.step();
                const QString fault = room.fault();
                QVERIFY2(fault.isEmpty(),
                         qPrintable(
                             QString("seed %1: %2, after%3").arg(seed).arg(fault, room.history.right(300))));
            }
        }
    }
};

QTEST_MAIN(RandomPlayTest)
#include "random_play_test.moc"
