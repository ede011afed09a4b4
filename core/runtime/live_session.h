#pragma once

#include <thread>

#include "core/net/lineup.h"
#include "core/net/wire/address.h"
#include "core/net/wire/key_exchange.h"
#include "core/runtime/accessories.h"
#include "core/runtime/drivers/rewind_driver.h"
#include "core/runtime/undo_point.h"

namespace dotwire {

class DebugDriver;
class NetworkDriver;
struct DebugRequest;
namespace debug {
class Symbols;
}
namespace net {
class Match;
}

// A session as it is played. It takes a front end's commands, and keeps the driver that they call for.
// It has no thread and no pace of its own: Worker adds those. Seats count from 0.
class LiveSession {
public:
    // Stands still until it is given a Pacing.
    explicit LiveSession(SeatedConsole first);
    ~LiveSession();

    SessionStatus status() const;
    SeatedSession& seated() { return seated_; }

    // The rewind while there is one, else local play, the debugger or the network.
    Driver& driver();
    // Needed after any command, before the next slice.
    void follow_commands();
    // Returns a socket that is readable when this is due before Connection::serving_interval has
    // passed, or no_handle if there is no network to serve.
    NativeHandle serve_network(HostClock::time_point now);

    void set_pacing(const Pacing& pacing);
    void set_paused(bool paused);
    // Pauses a session that runs; takes any other one frame on.
    void advance_frame();

    // As in SeatedSession. Each of these leaves the network.
    std::size_t attach(SeatedConsole console);
    SeatedConsole detach(std::size_t seat);
    void replace(std::size_t seat, SeatedConsole console);
    void reset(std::size_t seat, const ConsoleOptions& options);
    // Ends the saving of a game that is about to be detached or replaced.
    ClosedGame close_game(std::size_t seat);
    void decline_save_offer(std::size_t seat) { seated_.seat(seat).battery()->decline_offer(); }
    void replug();
    // As in Session. A match keeps what it has.
    void use_adapter(bool adapter);

    // As in Accessories. Linking the console, or closing its game, unplugs them too.
    void plug_in_printer();
    void plug_in_program(bgb::Side side, net::Address address);
    void unplug_accessory() { accessories_.unplug(); }

    // In a match it is of the last confirmed frame.
    std::vector<u8> encode();
    // Throws what load_state() throws. In a match it only asks the partner.
    Notes load(std::span<const u8> state, const std::filesystem::path& name, KeptOnLoad kept);
    // Goes back to before the last load or reset. That is a load too, so twice is a redo.
    Notes undo_load();
    bool can_resume(std::span<const u8> state);
    // Also starts a write of the battery save, so that the two on disk agree.
    Checkpoint checkpoint(std::size_t seat);
    // A copy, with its RAM and clock as they are now.
    Cartridge cartridge(std::size_t seat);

    void set_cheats(std::size_t seat, ActiveCheats cheats);
    void record_sound(std::size_t seat, std::shared_ptr<WavWriter> file);
    // One file for each seat. Returns the state that the recording starts from.
    std::vector<u8> record_buttons(const std::vector<std::filesystem::path>& files);
    void stop_recording_buttons() { seated_.stop_recording_buttons(); }
    // Also sets whether blocks are counted from now on, which costs a little speed.
    SeatStatistics statistics(std::size_t seat, bool count_blocks);

    // Attaches a debugger if there is none. A console that leaves the session detaches it.
    void debug(const DebugRequest& request);
    // The game plays on.
    void close_debugger();
    std::string crash_report(std::size_t seat, const debug::Symbols& symbols);

    // Hosts at `address`, or calls it. Returns where a host listens, or throws Error.
    net::Address start_network(net::Role role, net::Address address, const std::string& code);
    // For a host that still waits, which at first is for one guest, unannounced. Throws Error.
    void set_hosting(net::Terms terms, bool announce);
    void leave_network() { end_network(nullptr); }
    // Returns false unless it is another player's cartridge, and was missing.
    bool offer_cartridge(const Cartridge& cartridge);
    // Null unless one is played.
    net::Match* match();

private:
    DebugDriver* debugger() const;
    NetworkDriver* network() const;
    void drive_locally(bool paused);
    void end_network(const Error* reason);

    SeatedSession seated_;
    Accessories accessories_{seated_};
    std::unique_ptr<ForwardDriver> forward_;
    std::optional<RewindDriver> rewind_;
    UndoPoint undo_;
    std::shared_ptr<const NetEnding> network_ending_;
    std::jthread goodbye_;
};

}  // namespace dotwire
