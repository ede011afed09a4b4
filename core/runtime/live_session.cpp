#include "core/runtime/live_session.h"

#include <ctime>

#include "core/debug/trace/crash_report.h"
#include "core/formats/state/resuming.h"
#include "core/runtime/drivers/debug_driver.h"
#include "core/runtime/drivers/network_driver.h"

namespace dotwire {

LiveSession::LiveSession(SeatedConsole first) : seated_(std::move(first)) {
    drive_locally(false);
}

LiveSession::~LiveSession() {
    leave_network();
    seated_.flush_saves();
}

SessionStatus LiveSession::status() const {
    SessionStatus status;
    status.paused = forward_->paused();
    status.rewinding = rewind_.has_value();
    status.debugging = debugger() != nullptr;
    status.can_undo_load = static_cast<bool>(undo_);
    status.adapter = seated_.has_adapter();
    std::ranges::transform(seated_.seats(), status.seats.begin(), &Seat::status);
    if (network() != nullptr) {
        status.network = network()->status();
        // In a match each seat has one pad, which answers to everyone's keys.
        status.seats[0].pads = network()->match() != nullptr ? 1 : status.seats[0].pads;
    }
    status.network.ending = network_ending_;
    status.accessory = accessories_.status();
    return status;
}

Driver& LiveSession::driver() {
    return rewind_ ? static_cast<Driver&>(*rewind_) : *forward_;
}

DebugDriver* LiveSession::debugger() const {
    return dynamic_cast<DebugDriver*>(forward_.get());
}

NetworkDriver* LiveSession::network() const {
    return dynamic_cast<NetworkDriver*>(forward_.get());
}

void LiveSession::drive_locally(bool paused) {
    forward_ = std::make_unique<LocalDriver>(seated_, paused);
}

void LiveSession::follow_commands() {
    forward_->follow_session();
    for (Seat& seat : seated_.seats()) {
        seat.follow_console(false);
        if (!driver().running()) {
            seat.output().show_picture(seat.shown_console());
        }
    }
}

void LiveSession::set_pacing(const Pacing& pacing) {
    const bool was_running = driver().running();
    seated_.pacing = pacing;
    if (!pacing.rewinding || (network() != nullptr && network()->holds_session())) {
        rewind_.reset();
    } else if (!seated_.seats().empty() && !seated_.session().can_undo()) {
        seated_.seat(0).note(
            Message(translatable("LiveSession", "You cannot rewind while another program is plugged in")));
    } else if (!rewind_) {
        rewind_.emplace(seated_);
    }
    if (was_running && !driver().running() && match() == nullptr) {
        seated_.flush_saves();
    }
}

void LiveSession::set_paused(bool paused) {
    forward_->set_paused(paused);
    if (paused && match() == nullptr) {
        seated_.flush_saves();
    }
}

void LiveSession::advance_frame() {
    if (!driver().running()) {
        forward_->advance_frame(HostClock::now());
    }
    set_paused(true);
}

std::size_t LiveSession::attach(SeatedConsole console) {
    leave_network();
    accessories_.unplug();
    rewind_.reset();
    undo_.clear();
    return seated_.attach(std::move(console));
}

SeatedConsole LiveSession::detach(std::size_t seat) {
    leave_network();
    accessories_.unplug();
    drive_locally(forward_->paused());
    undo_.clear();
    return seated_.detach(seat);
}

void LiveSession::replace(std::size_t seat, SeatedConsole console) {
    leave_network();
    seated_.replace(seat, std::move(console));
    undo_.clear();
}

void LiveSession::reset(std::size_t seat, const ConsoleOptions& options) {
    leave_network();
    undo_.set_before_reset(seated_);
    seated_.reset(seat, options);
}

ClosedGame LiveSession::close_game(std::size_t seat) {
    leave_network();
    accessories_.unplug();
    return {encode_alone(seated_.session(), seat, std::time(nullptr)), seated_.seat(seat).release_battery()};
}

void LiveSession::replug() {
    if (match() != nullptr) {
        match()->replug();
    } else {
        seated_.stop_recording_buttons();
        seated_.session().replug();
    }
}

void LiveSession::use_adapter(bool adapter) {
    if (network() == nullptr) {
        seated_.session().use_adapter(adapter);
        seated_.consoles_changed();
    }
}

void LiveSession::plug_in_printer() {
    leave_network();
    accessories_.plug_in_printer();
}

void LiveSession::plug_in_program(bgb::Side side, net::Address address) {
    leave_network();
    accessories_.plug_in_program(side, address);
}

std::vector<u8> LiveSession::encode() {
    std::vector<u8> state;
    const auto encode = [&state](Session& session) { state = encode_state(session, std::time(nullptr)); };
    match() != nullptr ? match()->look_at_confirmed(encode) : encode(seated_.session());
    return state;
}

Notes LiveSession::load(std::span<const u8> state, const std::filesystem::path& name, KeptOnLoad kept) {
    if (match() != nullptr) {
        match()->ask_to_load(state, name);
        return {};
    }
    leave_network();
    std::vector<u8> before = encode();
    seated_.before_going_back();
    const auto loader = kept == KeptOnLoad::Nothing ? load_state
                        : kept == KeptOnLoad::Clock ? resume
                                                    : load_keeping_saves;
    Notes notes = loader(seated_.session(), state, name);
    undo_.set(std::move(before));
    accessories_.follow_state();
    seated_.consoles_changed();
    seated_.flush_saves();
    std::ranges::for_each(seated_.seats(), &Seat::count_as_played);
    return notes;
}

Notes LiveSession::undo_load() {
    return undo_ ? load(std::vector(undo_.state()), {}, KeptOnLoad::Nothing) : Notes();
}

bool LiveSession::can_resume(std::span<const u8> state) {
    return dotwire::can_resume(seated_.seat(0).console().cartridge(), state);
}

Checkpoint LiveSession::checkpoint(std::size_t seat) {
    Checkpoint taken;
    const auto take = [&](Session& /*played*/) {
        Session& session = seated_.seat(seat).session();
        taken = {session.now(), encode_alone(session, seated_.seat(seat).place(), std::time(nullptr))};
    };
    if (match() != nullptr) {
        match()->look_at_confirmed(take);
    } else {
        take(seated_.session());
        seated_.seat(seat).flush_save();
    }
    return taken;
}

Cartridge LiveSession::cartridge(std::size_t seat) {
    Console& console = seated_.seat(seat).console();
    console.cartridge().catch_up(console.now());
    return console.cartridge();
}

void LiveSession::set_cheats(std::size_t seat, ActiveCheats cheats) {
    seated_.seat(seat).set_cheats(std::move(cheats));
    if (match() == nullptr) {
        seated_.seat(seat).apply_cheats();
    }
}

void LiveSession::record_sound(std::size_t seat, std::shared_ptr<WavWriter> file) {
    seated_.seat(seat).record_sound(std::move(file));
}

std::vector<u8> LiveSession::record_buttons(const std::vector<std::filesystem::path>& files) {
    for (std::size_t seat = 0; seat < files.size() && match() == nullptr; ++seat) {
        seated_.seat(seat).record_buttons(files[seat]);
    }
    return encode();
}

SeatStatistics LiveSession::statistics(std::size_t seat, bool count_blocks) {
    Console& console = seated_.seat(seat).console();
    SeatStatistics statistics{seated_.seat(seat).output().pictures_finished(),
                              console.options().engine == Engine::Jit, console.engine_stats()};
    console.count_blocks(count_blocks);
    return statistics;
}

void LiveSession::debug(const DebugRequest& request) {
    leave_network();
    if (debugger() == nullptr) {
        const debug::FrontEnd front_end{
            .reset =
                [this](std::size_t seat) {
                    reset(seat, ConsoleOptions(seated_.seat(seat).console().options()));
                },
            .load_state = [this](auto state,
                                 const auto& name) { return load(state, name, KeptOnLoad::Nothing); }};
        forward_ = std::make_unique<DebugDriver>(seated_, forward_->paused(), front_end);
    }
    debugger()->obey(request);
}

void LiveSession::close_debugger() {
    if (network() == nullptr) {
        drive_locally(false);
    }
}

std::string LiveSession::crash_report(std::size_t seat, const debug::Symbols& symbols) {
    Session& session = seated_.session();
    const std::size_t place = seated_.seat(seat).place();
    return debug::make_crash_report(
        session, place,
        debugger() != nullptr ? debugger()->trail(place) : seated_.recent_past.trail(session, place),
        symbols);
}

net::Address LiveSession::start_network(net::Role role, net::Address address, const std::string& code) {
    if (debugger() != nullptr) {
        throw Error(translatable("net", "Close the debugger first: it cannot stop your partner’s computer."));
    }
    if (seated_.seats().size() == most_consoles) {
        throw Error(translatable("net", "Four games are linked already, so there is no room for another."));
    }
    leave_network();
    accessories_.unplug();
    // The last connection may still have the port.
    goodbye_ = {};
    forward_ = std::make_unique<NetworkDriver>(seated_, forward_->paused(), role, address, code);
    for (Seat& seat : seated_.seats()) {
        seat.shut_camera(true);
    }
    return network()->endpoint().connection().address();
}

void LiveSession::set_hosting(net::Terms terms, bool announce) {
    if (network() != nullptr) {
        network()->endpoint().set_hosting(terms, announce);
    }
}

NativeHandle LiveSession::serve_network(HostClock::time_point now) {
    if (network() == nullptr) {
        const NativeHandle program = accessories_.serve(now, !driver().running());
        // A program may call in the middle of a rewind.
        if (rewind_ && program != no_handle && !seated_.session().can_undo()) {
            rewind_.reset();
        }
        return program;
    }
    try {
        network()->serve(now);
    } catch (const Error& error) {
        end_network(&error);
        return no_handle;
    }
    if (network()->holds_session()) {
        rewind_.reset();
        undo_.clear();
    }
    return network()->endpoint().connection().native_handle();
}

void LiveSession::end_network(const Error* reason) {
    if (network() == nullptr) {
        return;
    }
    const bool paused = forward_->paused();
    NetworkDriver::End end = network()->end(reason);
    goodbye_ = std::move(end.goodbye);
    if (end.ending) {
        network_ending_ = std::move(end.ending);
    }
    for (Seat& seat : seated_.seats()) {
        seat.shut_camera(false);
    }
    drive_locally(paused);
    follow_commands();
}

bool LiveSession::offer_cartridge(const Cartridge& cartridge) {
    return network() != nullptr && network()->endpoint().handshake().offer(cartridge);
}

net::Match* LiveSession::match() {
    return network() != nullptr ? network()->match() : nullptr;
}

}  // namespace dotwire
