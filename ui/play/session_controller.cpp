#include "ui/play/session_controller.h"

#include <QScopeGuard>
#include <QSocketNotifier>

#include "core/net/match.h"
#include "core/runtime/debug_request.h"
#include "core/runtime/worker.h"

namespace dotwire {
namespace {

auto to_match(auto command) {
    return [command](LiveSession& live, auto argument) {
        if (net::Match* match = live.match()) {
            std::invoke(command, *match, argument);
        }
    };
}

}  // namespace

auto SessionController::call(auto command, auto&&... arguments) {
    const auto then = qScopeGuard([this] { read_status(); });
    return worker_->call([&](LiveSession& live) {
        return std::invoke(command, live, std::forward<decltype(arguments)>(arguments)...);
    });
}

void SessionController::post(auto command, auto... arguments) {
    worker_->post([=](LiveSession& live) { std::invoke(command, live, arguments...); });
}

SessionController::SessionController(SeatedConsole first)
    : channels_{&first.seat.channels()},
      worker_(std::make_unique<Worker>(std::move(first))),
      notifier_(
          std::make_unique<QSocketNotifier>(worker_->status_event().native_handle(), QSocketNotifier::Read)) {
    connect(notifier_.get(), &QSocketNotifier::activated, this, [this] {
        worker_->status_event().clear();
        read_status();
    });
    status_ = call(&LiveSession::status);
}

SessionController::~SessionController() = default;

void SessionController::read_status() {
    if (const SessionStatus before = status_; worker_->take_status(status_)) {
        emit changed(before);
    }
}

std::size_t SessionController::seat_of(const FrontendChannels& channels) const {
    const auto found = std::ranges::find(channels_, &channels);
    return found != channels_.end() ? found - channels_.begin() : 0;
}

std::size_t SessionController::controls_of(std::size_t seat) const {
    return channels_.size() > 1 && !in_match() ? status_.seats[seat].port : seat;
}

void SessionController::set_pacing(const Pacing& pacing) {
    post(&LiveSession::set_pacing, pacing);
}

void SessionController::set_paused(bool paused) {
    post(&LiveSession::set_paused, paused);
}

void SessionController::advance_frame() {
    post(&LiveSession::advance_frame);
}

void SessionController::refresh() {
    // That follows any command.
    worker_->post([](LiveSession& /*live*/) {});
}

void SessionController::attach(SeatedConsole console) {
    FrontendChannels* channels = &console.seat.channels();
    // Before the new status is told.
    call([&](LiveSession& live) {
        channels_.insert(channels_.begin() + static_cast<std::ptrdiff_t>(live.attach(std::move(console))),
                         channels);
    });
}

SeatedConsole SessionController::detach(std::size_t seat) {
    channels_.erase(channels_.begin() + static_cast<std::ptrdiff_t>(seat));
    return call(&LiveSession::detach, seat);
}

void SessionController::replace(std::size_t seat, SeatedConsole console) {
    call(&LiveSession::replace, seat, std::move(console));
}

void SessionController::reset(std::size_t seat, const ConsoleOptions& options) {
    call(&LiveSession::reset, seat, options);
}

ClosedGame SessionController::close_game(std::size_t seat) {
    return call(&LiveSession::close_game, seat);
}

void SessionController::decline_save_offer(std::size_t seat) {
    post(&LiveSession::decline_save_offer, seat);
}

void SessionController::use_adapter(bool adapter) {
    call(&LiveSession::use_adapter, adapter);
}

void SessionController::replug() {
    post(&LiveSession::replug);
}

void SessionController::plug_in_printer() {
    call(&LiveSession::plug_in_printer);
}

void SessionController::plug_in_program(bgb::Side side, net::Address address) {
    call(&LiveSession::plug_in_program, side, address);
}

void SessionController::unplug_accessory() {
    call(&LiveSession::unplug_accessory);
}

std::vector<u8> SessionController::encode() {
    return call(&LiveSession::encode);
}

Notes SessionController::load(std::span<const u8> state, const std::filesystem::path& name, KeptOnLoad kept) {
    return call(&LiveSession::load, state, name, kept);
}

Notes SessionController::undo_load() {
    return call(&LiveSession::undo_load);
}

bool SessionController::can_resume(std::span<const u8> state) {
    return call(&LiveSession::can_resume, state);
}

void SessionController::checkpoint(std::size_t seat, const std::function<void(const Checkpoint&)>& taken) {
    worker_->post([this, seat, taken](LiveSession& live) {
        QMetaObject::invokeMethod(
            this, [taken, checkpoint = live.checkpoint(seat)] { taken(checkpoint); }, Qt::QueuedConnection);
    });
}

Cartridge SessionController::cartridge(std::size_t seat) {
    return call(&LiveSession::cartridge, seat);
}

void SessionController::set_cheats(std::size_t seat, const ActiveCheats& cheats) {
    post(&LiveSession::set_cheats, seat, cheats);
}

void SessionController::record_sound(std::size_t seat, std::shared_ptr<WavWriter> file) {
    call(&LiveSession::record_sound, seat, std::move(file));
}

std::vector<u8> SessionController::record_buttons(const std::vector<std::filesystem::path>& files) {
    return call(&LiveSession::record_buttons, files);
}

void SessionController::stop_recording_buttons() {
    call(&LiveSession::stop_recording_buttons);
}

SeatStatistics SessionController::statistics(std::size_t seat, bool count_blocks) {
    return call(&LiveSession::statistics, seat, count_blocks);
}

void SessionController::debug(const DebugRequest& request) {
    post(&LiveSession::debug, request);
}

void SessionController::close_debugger() {
    post(&LiveSession::close_debugger);
}

std::string SessionController::crash_report(std::size_t seat, const debug::Symbols& symbols) {
    return call(&LiveSession::crash_report, seat, symbols);
}

net::Address SessionController::start_network(net::Role role, net::Address address, const std::string& code) {
    return call(&LiveSession::start_network, role, address, code);
}

void SessionController::set_hosting(net::Terms terms, bool announce) {
    call(&LiveSession::set_hosting, terms, announce);
}

void SessionController::leave_network() {
    call(&LiveSession::leave_network);
}

bool SessionController::offer_cartridge(const Cartridge& cartridge) {
    return call(&LiveSession::offer_cartridge, cartridge);
}

void SessionController::ask_to_rewind(int seconds) {
    call(to_match(&net::Match::ask_to_rewind), seconds);
}

void SessionController::answer_partner(bool yes) {
    call(to_match(&net::Match::answer), yes);
}

}  // namespace dotwire
