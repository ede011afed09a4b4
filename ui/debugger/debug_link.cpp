#include "ui/debugger/debug_link.h"

#include "core/debug/commands/typing.h"
#include "core/runtime/worker.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"
#include "ui/text/file_names.h"
#include "ui/text/messages.h"

namespace dotwire {
namespace {

using namespace std::chrono_literals;

// An inspection is asked for in one poll and shown in the next.
constexpr auto poll_interval = 20ms;
// A stopped game changes only by a reset, or by a state being loaded.
constexpr int polls_between_looks_when_stopped = 15;
// A file counts as rebuilt once it has stayed the same for this long.
constexpr auto build_interval = 400ms;

debug::ProjectFiles files_of(const Game& game) {
    if (game.path.isEmpty()) {
        return {};
    }
    const std::string stem = game.loaded.stem.native();
    return {stem + ".sym", stem + ".breakpoints"};
}

}  // namespace

DebugLink::DebugLink(Player& player) : player_(&player), paused_(player.playback().paused()) {
    connect(&player, &Player::changed, this, &DebugLink::follow_pause);
    connect(&poll_timer_, &QTimer::timeout, this, &DebugLink::poll);
    connect(&build_timer_, &QTimer::timeout, this, &DebugLink::reload_rebuilt_cartridges);
    poll_timer_.start(poll_interval);
    build_timer_.start(build_interval);
    reload_rebuilt_cartridges();
}

DebugLink::~DebugLink() {
    if (player_) {
        player_->playback().worker().post([](LiveSession& session) { session.debugging().detach(); });
        player_->playback().set_paused(false);
    }
}

Player& DebugLink::player() const {
    return *player_;
}

Player& DebugLink::player_in_focus() const {
    const std::vector<Player*>& players = player_->playback().players();
    return *players[std::min(latest_ ? latest_->console : 0, players.size() - 1)];
}

void DebugLink::post(std::function<void(debug::Shell&)> job) {
    std::vector<debug::ProjectFiles> files;
    for (const Player* each : player_->playback().players()) {
        files.push_back(files_of(each->game()));
    }
    player_->playback().worker().post([files, job = std::move(job)](LiveSession& session) {
        debug::Shell& shell = session.debugger();
        for (std::size_t index = 0; index < files.size(); ++index) {
            shell.use_files(index, files[index]);
        }
        try {
            job(shell);
        } catch (const std::runtime_error& error) {
            shell.say(error.what());
        }
    });
}

void DebugLink::send(const QString& command, Echo echo) {
    outdated_ = true;
    post([line = command.toStdString(), echo](debug::Shell& shell) {
        std::vector<std::string>& output = shell.debugger().control().output;
        if (echo == Echo::Everything) {
            shell.say("> " + line);
        }
        const std::size_t before = output.size();
        shell.execute(line);
        output.resize(echo == Echo::Errors ? before : output.size());
    });
}

void DebugLink::open_on(std::size_t console, bool stop, const QStringList& breakpoints) {
    outdated_ = true;
    post([console, stop, breakpoints](debug::Shell& shell) {
        debug::Debugger& debugger = shell.debugger();
        debugger.set_focus(console);
        // A breakpoint that cannot be set leaves the game stopped, beside the reason.
        for (const QString& address : breakpoints) {
            shell.execute("break " + debug::option_address(address.toStdString(), shell.symbols()));
        }
        if (!stop) {
            debugger.resume();
        } else if (debugger.running()) {
            shell.execute("pause");
        } else {
            debugger.stop("");
        }
    });
}

void DebugLink::poll() {
    if (coming_.valid()) {
        if (coming_.wait_for(0s) != std::future_status::ready) {
            return;
        }
        latest_ = coming_.get();
        if (!outdated_ && paused_ == latest_->running) {
            paused_ = !paused_;
            player_->playback().set_paused(paused_);
        }
        emit inspected(*latest_);
    } else if (outdated_ || !paused_ || viewpoint != asked_ ||
               ++quiet_polls_ > polls_between_looks_when_stopped) {
        outdated_ = false;
        quiet_polls_ = 0;
        asked_ = viewpoint;
        const auto promise = std::make_shared<std::promise<std::unique_ptr<debug::Inspection>>>();
        coming_ = promise->get_future();
        post([promise, wanted = viewpoint](debug::Shell& shell) {
            promise->set_value(std::make_unique<debug::Inspection>(shell, wanted));
        });
    }
}

void DebugLink::follow_pause() {
    if (player_->playback().paused() != paused_) {
        paused_ = !paused_;
        send(paused_ ? "pause" : "continue");
    }
}

void DebugLink::reload_rebuilt_cartridges() {
    for (Player* each : player_->playback().players()) {
        const QString path = each->game().path;
        std::error_code missing;
        const auto written = std::filesystem::last_write_time(to_path(path), missing);
        Build& build = builds_[each->index()];
        if (build.path != path) {
            build = {path, written, written};
        }
        if (std::exchange(build.seen, written) != written || written == build.playing || missing) {
            continue;
        }
        build.playing = written;
        QString news = tr("%1 was rebuilt, and has started again.").arg(each->game().name);
        try {
            each->change_game(Game::open(path));
        } catch (const Error& error) {
            news = translated(error.message());
        }
        post([text = news.toStdString()](debug::Shell& shell) { shell.say(text); });
    }
}

}  // namespace dotwire
