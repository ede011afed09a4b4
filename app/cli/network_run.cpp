#include "cli/network_run.h"

#include <fmt/core.h>

#include "cli/console_files.h"
#include "cli/host_notices.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/signal_catcher.h"
#include "core/net/endpoint.h"
#include "core/platform/file_io.h"

namespace dotwire::cli {
namespace {

// Nobody sees a wrong guess here, and a slow connection allows only this many frames for each crossing.
constexpr int most_predictions = 32;
// How long one who leaves waits to hear that the partner has left too.
constexpr std::chrono::seconds longest_farewell{1};

struct Interrupted {};

class NetworkRun {
public:
    explicit NetworkRun(const NetworkOptions& options)
        : options_(options),
          files_(options.run.consoles.begin(), options.run.consoles.end()),
          session_(files_.front().switch_on(options.run)) {
        if (files_.size() > 1) {
            session_.attach(files_.back().switch_on(options.run));
        }
        if (options.one_console && !traits_of(session_.console(0).options().model).is_super_game_boy) {
            throw UsageError("--one-console needs --model sgb or sgb2");
        }
        for (const std::filesystem::path& file : options.partner_files) {
            partner_cartridges_.push_back(options.partner.for_file(file).load());
        }
    }

    void run(net::Role role, net::Address address) {
        const SignalCatcher catcher({Signal::Interrupt, Signal::Terminate, Signal::HangUp});
        open(role, address);
        try {
            meet();
            play();
        } catch (const net::Disconnect& disconnect) {
            part(disconnect);
            return;
        } catch (const Interrupted&) {
            say_farewell();
            part({net::Cause::Left, Message({"", "Interrupted."})});
            return;
        }
        match()->leave();
        finish(net::Cause::Left);
    }

    Session& session() { return session_; }

private:
    net::Match* match() const { return endpoint_->match(); }

    void open(net::Role role, net::Address address) {
        const std::string code = options_.code.empty() ? net::make_join_code() : options_.code;
        const auto note = [this](const Message& message) {
            const std::string text = message.english();
            say(text.ends_with('.') ? text : text + ".");
        };
        endpoint_.emplace(session_, role, address, code, most_predictions, net::Match::Hooks{.note = note});
        if (role == net::Role::Host) {
            endpoint_->set_hosting(options_.terms(), options_.announce);
            notices_.emplace(options_, endpoint_->connection().address(), code);
        }
    }

    void serve() {
        if (SignalCatcher::take()) {
            throw Interrupted();
        }
        endpoint_->serve(HostClock::now());
        if (notices_) {
            notices_->follow_router();
        }
    }

    void say(const std::string& text) {
        progress_.wipe();
        print_note(text);
    }

    void meet() {
        net::Handshake& handshake = endpoint_->handshake();
        for (std::size_t players = files_.size(); match() == nullptr; serve()) {
            const net::Roster& roster = handshake.roster();
            if (roster.terms.players > 2 &&
                std::exchange(players, roster.cartridges.size()) != roster.cartridges.size()) {
                say(fmt::format("{} of {} players are there.", players, roster.terms.players));
            }
            while (const net::CartridgeId* wanted = handshake.wanted()) {
                if (std::ranges::none_of(partner_cartridges_,
                                         [&](const auto& each) { return handshake.offer(each); })) {
                    throw net::Disconnect(net::Cause::NoCartridge, missing(*wanted));
                }
            }
            endpoint_->connection().wait();
        }
        match()->set_length(options_.run.frames);
        if (handshake.roster().terms.players > 2) {
            say(fmt::format("Playing as player {}.", match()->party().player_at(0) + 1));
        }
    }

    Message missing(const net::CartridgeId& wanted) const {
        if (partner_cartridges_.size() == 1 && endpoint_->handshake().roster().terms.players == 2) {
            return Message({"", "%1 is not your partner's cartridge, whose title is \"%2\"."},
                           options_.partner.file(), wanted.title);
        }
        return Message({"", "Your partner has another cartridge, titled \"%1\". Name a copy with --partner."},
                       wanted.title);
    }

    void play() {
        for (; !match()->is_over(); serve()) {
            // A partner in a window may ask to go back, which an input file cannot follow.
            match()->answer(false);
            progress_.show(match()->confirmed(), options_.run.frames, "frames");
            if (match()->can_advance()) {
                match()->advance(
                    [this](std::size_t seat) {
                        return Input{files_[seat].input().held_at(match()->frame())};
                    },
                    0);
            } else {
                endpoint_->connection().wait();
            }
        }
    }

    // The partner may have been interrupted too, and at an earlier frame.
    void say_farewell() {
        if (match() == nullptr) {
            return;
        }
        match()->leave();
        try {
            for (const auto deadline = HostClock::now() + longest_farewell; HostClock::now() < deadline;) {
                endpoint_->connection().wait();
                endpoint_->serve(HostClock::now());
            }
        } catch (const net::Disconnect&) {
            // That is the answer.
        }
    }

    // A partner who has run the last frame may well leave first.
    void part(const net::Disconnect& disconnect) {
        finish(disconnect.cause());
        if (match() == nullptr) {
            throw std::runtime_error(disconnect.what());
        }
        if (disconnect.cause() != net::Cause::Mismatch) {
            if (match()->confirmed() >= options_.run.frames) {
                return;
            }
        } else if (options_.mismatch_report.empty()) {
            fmt::print(stderr, "{}\n", match()->report());
        } else {
            replace_file(options_.mismatch_report, bytes_of(match()->report()));
        }
        throw std::runtime_error(fmt::format("{} {} of {} frames were played.", disconnect.what(),
                                             match()->confirmed(), options_.run.frames));
    }

    void finish(net::Cause cause) {
        progress_.wipe();
        endpoint_->connection().hang_up(cause);
        if (match() != nullptr) {
            match()->finish();
            for (std::size_t seat = 0; seat < files_.size(); ++seat) {
                files_[seat].write_save(match()->party().place_of(seat).console());
            }
        }
    }

    const NetworkOptions& options_;
    std::deque<ConsoleFiles> files_;
    Session session_;
    Progress progress_;
    std::vector<Cartridge> partner_cartridges_;
    std::optional<net::Endpoint> endpoint_;
    std::optional<HostNotices> notices_;
};

}  // namespace

void run_over_network(NetworkOptions& options, net::Role role, const net::Destination& destination) {
    options.check();
    NetworkRun run(options);
    if (!options.mismatch_report.empty()) {
        check_writable(options.mismatch_report);
    }
    run.run(role, net::look_up(destination));
    print_report(run.session(), options.run, {});
}

}  // namespace dotwire::cli
