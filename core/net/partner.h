#pragma once

#include <memory>

#include "core/net/audit.h"
#include "core/net/pace_keeper.h"
#include "core/net/rollback.h"
#include "core/net/transport.h"

namespace dotwire::net {

// A computer that this one talks to in a match. It sends the inputs of its players, and gets all the others.
class Partner {
public:
    // A guest's one partner, the host, speaks for everyone else.
    Partner(std::shared_ptr<Transport> transport, Players players)
        : transport_(std::move(transport)), players_(players) {}

    Transport& transport() const { return *transport_; }
    Players players() const { return players_; }
    // For a new epoch.
    void restart(Players present) { *this = Partner(transport_, players_ & present); }

    void send_inputs(u32 epoch, const Rollback& rollback) const;
    // What it may lack before that frame.
    std::vector<InputRun> runs_until(i64 frame, const Rollback& rollback) const;
    // These throw MalformedData, as for the inputs of somebody else's player. The first says whether any were
    // new.
    bool take(const Inputs& inputs, Rollback& rollback);
    void take(const Departure& departure, Rollback& rollback);

    bool began() const { return began_; }
    // It is known to have all inputs before this frame.
    i64 acknowledged(const Lineup& lineup) const;
    // From its Departure.
    std::optional<i64> left_at() const { return left_at_; }

    Audit audit;
    PaceKeeper pace;

private:
    bool add(const std::vector<InputRun>& runs, Rollback& rollback) const;

    std::shared_ptr<Transport> transport_;
    Players players_;
    std::array<i64, most_players> acknowledged_{};
    bool began_ = false;
    std::optional<i64> left_at_;
};

}  // namespace dotwire::net
