#include "cli/network_run.h"

#include <fmt/core.h>

#include "cli/console_files.h"
#include "cli/progress.h"
#include "cli/report.h"
#include "cli/signal_catcher.h"
#include "core/net/connection.h"
#include "core/net/handshake.h"
#include "core/net/match.h"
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
    NetworkRun(const NetworkOptions& options, net::Role role)
        : options_(options),
          role_(role),
          files_(options.run.consoles.front()),
          session_(files_.switch_on(options.run)) {
        if (!options.partner.file().empty()) {
            partner_cartridge_ = options.partner.load();
        }
    }

    void run(net::Address address) {
        const std::string code = options_.code.empty() ? net::make_join_code() : options_.code;
        connection_.emplace(role_, address, code);
        if (role_ == net::Role::Host) {
            print_note(fmt::format("Waiting at {} for a partner with the code{}",
                                   connection_->address().text(), options_.code.empty() ? " " + code : "."));
        }
        const SignalCatcher catcher({Signal::Interrupt, Signal::Terminate, Signal::HangUp});
        try {
            meet();
            play();
            await_agreement();
        } catch (const net::Disconnect& disconnect) {
            part(disconnect);
            return;
        } catch (const Interrupted&) {
            say_farewell();
            part({net::Cause::Left, Message({"", "Interrupted."})});
            return;
        }
        match_->leave();
        finish(net::Cause::Left);
    }

    Session& session() { return session_; }

private:
    void serve() {
        if (SignalCatcher::take()) {
            throw Interrupted();
        }
        connection_->serve(HostClock::now());
        for (const Message& note : connection_->take_notes()) {
            say(note.english());
        }
    }

    void say(const std::string& text) {
        progress_.wipe();
        print_note(text);
    }

    void meet() {
        for (serve(); !connection_->has_partner(); serve()) {
            connection_->wait();
        }
        for (net::Handshake handshake(*connection_, session_, role_); !handshake.proceed(); serve()) {
            if (handshake.wanted() && !(partner_cartridge_ && handshake.offer(*partner_cartridge_))) {
                throw net::Disconnect(net::Cause::NoCartridge, missing(*handshake.wanted()));
            }
            connection_->wait();
        }
        const auto note = [this](const Message& message) { say(message.english() + "."); };
        match_.emplace(*connection_, session_, role_, most_predictions, net::Match::Hooks{.note = note},
                       HostClock::now());
    }

    Message missing(const net::CartridgeId& wanted) const {
        if (partner_cartridge_) {
            return Message({"", "%1 is not your partner's cartridge, whose title is \"%2\"."},
                           options_.partner.file(), wanted.title);
        }
        return Message({"", "Your partner has another cartridge, titled \"%1\". Name a copy with --partner."},
                       wanted.title);
    }

    bool complete() const { return match_ && match_->progress().confirmed() >= options_.run.frames; }

    void exchange() {
        serve();
        match_->exchange(HostClock::now());
        // A partner in a window may ask to go back, which an input file cannot follow.
        match_->answer(false);
    }

    // A partner who plays on doesn't check this frame.
    void await_agreement() {
        const i64 last = options_.run.frames;
        for (match_->check_last_frame();
             !match_->agreed_on(last) &&
             (match_->progress().partner_inputs().count() <= last || match_->acknowledged() < last);
             exchange()) {
            connection_->wait();
        }
    }

    void play() {
        for (exchange(); !complete(); exchange()) {
            progress_.show(match_->progress().confirmed(), options_.run.frames, "frames");
            if (const i64 frame = match_->progress().frame();
                frame < options_.run.frames && match_->can_advance()) {
                match_->advance([&] { return Input{files_.input().held_at(frame)}; }, 0);
            } else {
                connection_->wait();
            }
        }
    }

    // The partner may have been interrupted too, and at an earlier frame.
    void say_farewell() {
        if (!match_) {
            return;
        }
        match_->leave();
        try {
            for (const auto deadline = HostClock::now() + longest_farewell; HostClock::now() < deadline;) {
                connection_->wait();
                connection_->serve(HostClock::now());
                match_->exchange(HostClock::now());
            }
        } catch (const net::Disconnect&) {
            // That is the answer.
        }
    }

    // A partner who has run the last frame may well leave first.
    void part(const net::Disconnect& disconnect) {
        finish(disconnect.cause());
        const bool mismatch = disconnect.cause() == net::Cause::Mismatch;
        if (complete() && !mismatch) {
            return;
        }
        std::string text = disconnect.what();
        if (match_) {
            text += fmt::format(" {} of {} frames were played.", match_->progress().confirmed(),
                                options_.run.frames);
        }
        if (match_ && mismatch && !options_.mismatch_report.empty()) {
            replace_file(options_.mismatch_report, bytes_of(match_->report()));
        } else if (match_ && mismatch) {
            fmt::print(stderr, "{}\n", match_->report());
        }
        throw std::runtime_error(text);
    }

    void finish(net::Cause cause) {
        progress_.wipe();
        connection_->hang_up(cause);
        if (match_) {
            match_->finish();
            files_.write_save(session_.console(role_ == net::Role::Host ? 0 : 1));
        }
    }

    const NetworkOptions& options_;
    net::Role role_;
    ConsoleFiles files_;
    Session session_;
    Progress progress_;
    std::optional<Cartridge> partner_cartridge_;
    std::optional<net::Connection> connection_;
    std::optional<net::Match> match_;
};

}  // namespace

void NetworkOptions::declare(Command& command, bool code_required) {
    run.video = run.audio = false;
    run.declare_basics(command);
    ConsoleArguments& console = run.consoles.emplace_back();
    console.declare_inputs(command, "");
    // The partner could not run it.
    std::erase_if(command.parameters, [](const Parameter& each) { return each.name == "--boot-rom"; });
    console.declare_save(command, "");
    partner.declare_option(command, "--partner", "The other player's cartridge, if it differs");
    command.parameters.push_back(file_parameter(
        "--mismatch-report", "Where the report goes if the two computers disagree. Default: standard error",
        mismatch_report));
    command.parameters.push_back(
        {"--code", "CODE",
         code_required ? "The host's code" : "What the partner must know. Default: a new one",
         [this](const std::string& text) {
             if (text.empty()) {
                 throw UsageError("the code is empty");
             }
             code = text;
         },
         code_required});
}

void run_over_network(const NetworkOptions& options, net::Role role, const net::Destination& destination) {
    options.run.check({options.mismatch_report}, {options.partner.file()});
    NetworkRun run(options, role);
    if (!options.mismatch_report.empty()) {
        check_writable(options.mismatch_report);
    }
    run.run(net::look_up(destination));
    print_report(run.session(), options.run, {});
}

}  // namespace dotwire::cli
