#include "core/net/partner.h"

#include "core/text/bytes.h"

namespace dotwire::net {
namespace {

// So many fit one datagram.
constexpr std::size_t most_inputs_in_a_packet = 240;
// Nobody's inputs are further ahead of their confirmed frame, so a departure takes no more than this back.
constexpr i64 most_frames_taken_back = 128;

}  // namespace

void Partner::send_inputs(u32 epoch, const Rollback& rollback) const {
    Inputs packet{.epoch = epoch,
                  .frame = rollback.frame(),
                  .lead = pace.lead_at(rollback.frame()),
                  .runs = runs_until(last_frame, rollback)};
    for (InputRun& run : packet.runs) {
        run.inputs.resize(std::min(run.inputs.size(), most_inputs_in_a_packet / packet.runs.size()));
    }
    for (const std::size_t player : each_of(players_)) {
        packet.acknowledged[player] = rollback.inputs(player).count();
    }
    transport_->send(std::move(packet));
}

std::vector<InputRun> Partner::runs_until(i64 frame, const Rollback& rollback) const {
    std::vector<InputRun> runs;
    for (const std::size_t player : each_of(rollback.lineup().present & ~players_)) {
        const InputLog& log = rollback.inputs(player);
        InputRun& run = runs.emplace_back(InputRun{static_cast<u8>(player), acknowledged_[player], {}});
        for (i64 each = run.first; each < std::min({frame, log.count(), run.first + InputRun::longest});
             ++each) {
            run.inputs.push_back(log.at(each));
        }
    }
    return runs;
}

bool Partner::take(const Inputs& inputs, Rollback& rollback) {
    for (const std::size_t player : each_of(~players_)) {
        require_well_formed(inputs.acknowledged[player] <= static_cast<u64>(rollback.inputs(player).count()));
        acknowledged_[player] =
            std::max(acknowledged_[player], static_cast<i64>(inputs.acknowledged[player]));
    }
    pace.hear(inputs);
    began_ = true;
    return add(inputs.runs, rollback);
}

void Partner::take(const Departure& departure, Rollback& rollback) {
    add(departure.runs, rollback);
    require_well_formed(departure.frame <= rollback.known() &&
                        departure.frame >= rollback.known() - most_frames_taken_back);
    left_at_ = departure.frame;
}

bool Partner::add(const std::vector<InputRun>& runs, Rollback& rollback) const {
    bool grew = false;
    for (const InputRun& run : runs) {
        InputLog& log = rollback.inputs(run.player);
        require_well_formed(players_[run.player] && run.first <= log.count());
        // The log has to keep enough of the past for a departure. The rest will be sent again.
        const i64 end =
            std::min(run.first + std::ssize(run.inputs), rollback.confirmed() + InputLog::kept / 2);
        for (; log.count() < end; grew = true) {
            log.push(run.inputs[log.count() - run.first]);
        }
    }
    return grew;
}

i64 Partner::acknowledged(const Lineup& lineup) const {
    i64 least = last_frame;
    for (const std::size_t player : each_of(lineup.present & ~players_)) {
        least = std::min(least, acknowledged_[player]);
    }
    return least;
}

}  // namespace dotwire::net
