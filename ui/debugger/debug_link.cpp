#include "ui/debugger/debug_link.h"

#include "ui/common/file_names.h"
#include "ui/common/messages.h"
#include "ui/play/playback.h"
#include "ui/play/player.h"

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
    return {game.loaded.file_with(".sym"), game.loaded.file_with(".breakpoints"), to_path(game.path)};
}

bool differs_from_its_file(const Game& game) {
    try {
        return !game.path.isEmpty() && !std::ranges::equal(Game::open(game.location()).loaded.cartridge.rom(),
                                                           game.loaded.cartridge.rom());
    } catch (const Error&) {
        return false;
    }
}

}  // namespace

DebugLink::DebugLink(Player& player) : player_(&player) {
    connect(&player, &Player::changed, this, [this] {
        outdated_ = true;
        playback_ = detached_ ? nullptr : player_->playback();
    });
    connect(&poll_timer_, &QTimer::timeout, this, &DebugLink::poll);
    connect(&build_timer_, &QTimer::timeout, this, &DebugLink::reload_rebuilt_cartridges);
    poll_timer_.start(poll_interval);
    build_timer_.start(build_interval);
    reload_rebuilt_cartridges();
}

DebugLink::~DebugLink() {
    detach();
}

void DebugLink::detach() {
    detached_ = true;
    poll_timer_.stop();
    build_timer_.stop();
    if (const std::shared_ptr<Playback> playback = std::exchange(playback_, {}).lock()) {
        playback->session().close_debugger();
    }
}

Player& DebugLink::player() const {
    return *player_;
}

Player& DebugLink::player_in_focus() const {
    const std::vector<Player*> players = player_->players();
    return *players[std::min(latest_ ? latest_->console : 0, players.size() - 1)];
}

void DebugLink::post(DebugRequest::What what) {
    if (detached_) {
        return;
    }
    DebugRequest request{{}, std::move(what)};
    for (const Player* each : player_->players()) {
        request.files.push_back(files_of(each->game()));
    }
    playback_ = player_->playback();
    player_->session().debug(request);
}

void DebugLink::send(const QString& command, Echo echo) {
    outdated_ = true;
    post(DebugRequest::Execute{command.toStdString(), echo});
}

void DebugLink::open_on(std::size_t console, bool stop, const QStringList& breakpoints) {
    outdated_ = true;
    DebugRequest::Open open{console, stop, {}};
    std::ranges::transform(breakpoints, std::back_inserter(open.breakpoints), &QString::toStdString);
    post(std::move(open));
}

void DebugLink::poll() {
    if (coming_.valid()) {
        if (coming_.wait_for(0s) == std::future_status::ready) {
            latest_ = coming_.get();
            emit inspected(*latest_);
        }
    } else if (outdated_ || latest_->running || viewpoint != asked_ ||
               ++quiet_polls_ > polls_between_looks_when_stopped) {
        outdated_ = false;
        quiet_polls_ = 0;
        asked_ = viewpoint;
        const auto promise = std::make_shared<std::promise<std::unique_ptr<debug::Inspection>>>();
        coming_ = promise->get_future();
        post(DebugRequest::Inspect{viewpoint, promise});
    }
}

void DebugLink::reload_rebuilt_cartridges() {
    for (Player* each : player_->players()) {
        const QString path = each->game().path;
        std::error_code missing;
        const auto written = std::filesystem::last_write_time(to_path(path), missing);
        Build& build = builds_[each->seat()];
        if (build.path != path) {
            build = {path, written, written};
            // Starting it again unasked would lose what the debugger was opened for.
            if (differs_from_its_file(each->game())) {
                const QString news =
                    tr("%1 has been rebuilt since it was opened, so the symbols may not fit the game "
                       "that is running. Open it again to run the new one.");
                post(DebugRequest::Say{news.arg(each->game().name).toStdString()});
            }
        }
        if (std::exchange(build.seen, written) != written || written == build.playing || missing) {
            continue;
        }
        build.playing = written;
        QString news = tr("%1 was rebuilt, and has started again.").arg(each->game().name);
        try {
            each->change_game(Game::open(each->game().location()));
        } catch (const Error& error) {
            news = translated(error.message());
        }
        post(DebugRequest::Say{news.toStdString()});
    }
}

}  // namespace dotwire
