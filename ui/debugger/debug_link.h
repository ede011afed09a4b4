#pragma once

#include <QObject>
#include <QPointer>
#include <QTimer>
#include <filesystem>
#include <future>

#include "core/debug/inspection.h"

namespace dotwire {

class Player;

// The GUI thread's end of a session's debugger, which is attached for as long as this lives. Commands go
// to the worker and copies come back; nothing here waits for either.
class DebugLink : public QObject {
    Q_OBJECT

public:
    enum class Echo : u8 { Everything, Answer, Errors };

    explicit DebugLink(Player& player);
    ~DebugLink() override;

    Player& player() const;
    // The player whose console is in focus.
    Player& player_in_focus() const;

    void send(const QString& command, Echo echo = Echo::Answer);
    // As open_debugger() says.
    void open_on(std::size_t console, bool stop, const QStringList& breakpoints);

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

    void post(std::function<void(debug::Shell&)> job);
    void poll();
    void follow_pause();
    void reload_rebuilt_cartridges();

    QPointer<Player> player_;
    QTimer poll_timer_;
    QTimer build_timer_;
    std::array<Build, Session::most_consoles> builds_;
    std::future<std::unique_ptr<debug::Inspection>> coming_;
    std::unique_ptr<debug::Inspection> latest_;
    debug::Viewpoint asked_;
    // Whether a command was sent after the last inspection was asked for.
    bool outdated_ = true;
    int quiet_polls_ = 0;
    // The playback's pause mirrors the debugger's stop. This tells a change of the player's from our own.
    bool paused_;
};

}  // namespace dotwire
