#pragma once

#include <QObject>
#include <filesystem>
#include <memory>
#include <span>
#include <vector>

#include "core/net/lineup.h"
#include "core/net/wire/address.h"
#include "core/net/wire/key_exchange.h"
#include "core/runtime/commands.h"
#include "core/runtime/session_status.h"

class QSocketNotifier;

namespace dotwire {

class ActiveCheats;
class WavWriter;
class Worker;
struct ConsoleOptions;
struct DebugRequest;
struct FrontendChannels;
struct SeatedConsole;
namespace bgb {
enum class Side : u8;
}
namespace debug {
class Symbols;
}

// The GUI thread's one way to a running session: commands go to its worker, and its status comes back.
// LiveSession says what each command does. Those with a result, and those that change the consoles, wait
// for the worker: a slice at the most.
class SessionController : public QObject {
    Q_OBJECT

public:
    explicit SessionController(SeatedConsole first);
    ~SessionController() override;

    const SessionStatus& status() const { return status_; }
    bool in_match() const { return status_.network.stage == NetStatus::Stage::Playing; }
    // Of each seat.
    const std::vector<FrontendChannels*>& channels() const { return channels_; }
    std::size_t seat_of(const FrontendChannels& channels) const;
    // Whose keys and pad play a seat, from 0. Linked windows keep theirs when another leaves.
    std::size_t controls_of(std::size_t seat) const;

    void set_pacing(const Pacing& pacing);
    void set_paused(bool paused);
    void advance_frame();
    // Has a session that stands still send its pictures again.
    void refresh();

    void attach(SeatedConsole console);
    SeatedConsole detach(std::size_t seat);
    void replace(std::size_t seat, SeatedConsole console);
    void reset(std::size_t seat, const ConsoleOptions& options);
    ClosedGame close_game(std::size_t seat);
    void decline_save_offer(std::size_t seat);
    void replug();
    void use_adapter(bool adapter);

    void plug_in_printer();
    void plug_in_program(bgb::Side side, net::Address address);
    void unplug_accessory();

    std::vector<u8> encode();
    Notes load(std::span<const u8> state, const std::filesystem::path& name, KeptOnLoad kept);
    Notes undo_load();
    bool can_resume(std::span<const u8> state);
    // Does not wait: `taken` is called later, on this thread.
    void checkpoint(std::size_t seat, const std::function<void(const Checkpoint&)>& taken);
    Cartridge cartridge(std::size_t seat);

    void set_cheats(std::size_t seat, const ActiveCheats& cheats);
    void record_sound(std::size_t seat, std::shared_ptr<WavWriter> file);
    std::vector<u8> record_buttons(const std::vector<std::filesystem::path>& files);
    void stop_recording_buttons();
    SeatStatistics statistics(std::size_t seat, bool count_blocks);

    void debug(const DebugRequest& request);
    void close_debugger();
    std::string crash_report(std::size_t seat, const debug::Symbols& symbols);

    net::Address start_network(net::Role role, net::Address address, const std::string& code);
    void set_hosting(net::Terms terms, bool announce);
    void leave_network();
    bool offer_cartridge(const Cartridge& cartridge);
    // These do nothing if the match has ended meanwhile. The first throws Error.
    void ask_to_rewind(int seconds);
    void answer_partner(bool yes);

signals:
    void changed(const dotwire::SessionStatus& before);

private:
    auto call(auto command, auto&&... arguments);
    void post(auto command, auto... arguments);
    void read_status();

    std::vector<FrontendChannels*> channels_;
    std::unique_ptr<Worker> worker_;
    std::unique_ptr<QSocketNotifier> notifier_;
    SessionStatus status_;
};

}  // namespace dotwire
