#pragma once

#include <QObject>
#include <QPointer>
#include <QTimer>
#include <filesystem>
#include <future>

#include "core/runtime/debug_request.h"

namespace dotwire {

class Playback;
class Player;

// The GUI thread's end of a session's debugger, which is attached for as long as this lives. Commands go
// to the worker and copies come back; nothing here waits for either.
class DebugLink : public QObject {
    Q_OBJECT

public:
    using Echo = DebugRequest::Echo;

    explicit DebugLink(Player& player);
    ~DebugLink() override;

    Player& player() const;
    // The player whose console is in focus.
    Player& player_in_focus() const;

    void send(const QString& command, Echo echo = Echo::Answer);
    // As open_debugger() says.
    void open_on(std::size_t console, bool stop, const QStringList& breakpoints);

    // For good. The game plays on.
    void detach();

    // Takes effect with the next inspection.
    debug::Viewpoint viewpoint;
    // Null until the first has come.
    const debug::Inspection* latest() const { return latest_.get(); }

signals:
    void inspected(const dotwire::debug::Inspection& inspection);

private:
    // When a cartridge's file was written: the one in play, and the one last seen on the disk.
    struct Build {
        QString path;
        std::filesystem::file_time_type playing;
        std::filesystem::file_time_type seen;
    };

    void post(DebugRequest::What what);
    void poll();
    void reload_rebuilt_cartridges();

    QPointer<Player> player_;
    // Where the debugger is attached. A partner keeps it when the player has gone.
    std::weak_ptr<Playback> playback_;
    QTimer poll_timer_;
    QTimer build_timer_;
    std::array<Build, Session::most_consoles> builds_;
    std::future<std::unique_ptr<debug::Inspection>> coming_;
    std::unique_ptr<debug::Inspection> latest_;
    debug::Viewpoint asked_;
    // Whether the session may have changed since the last inspection was asked for.
    bool outdated_ = true;
    int quiet_polls_ = 0;
    bool detached_ = false;
};

}  // namespace dotwire
