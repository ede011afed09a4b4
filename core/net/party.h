#pragma once

#include "core/net/partner.h"

namespace dotwire::net {

// The players of a match and their consoles. It puts everyone's into this computer's session, and takes
// them out again. Seats count this computer's players from 0.
class Party {
public:
    using Consoles = std::array<std::unique_ptr<Console>, most_players>;

    // Where a seat's own console is.
    struct Place {
        Session& session;
        std::size_t index;

        Console& console() const { return session.console(index); }
    };

    // `session` has the consoles of the roster's own players, and `others` has those of the rest. If all play
    // on one console, any other of this computer's is set aside until the end.
    Party(Session& session, const Roster& roster, Consoles others, std::vector<Partner> partners);

    Session& session() const { return *session_; }
    const Lineup& lineup() const { return lineup_; }
    std::vector<Partner>& partners() { return partners_; }
    const std::vector<Partner>& partners() const { return partners_; }
    void tell_all(const Packet& packet, const Partner* except = nullptr) const;

    std::size_t player_at(std::size_t seat) const { return each_of(lineup_.own).at(seat); }
    Place place_of(std::size_t seat) const;

    // The other consoles keep their ports.
    void unplug(Players players);
    // Leaves the session with this computer's consoles, linked as they were before.
    void disband();

private:
    Session* session_;
    Lineup lineup_;
    std::vector<Partner> partners_;
    std::array<std::unique_ptr<Session>, most_players> set_aside_;
    bool had_adapter_;
};

}  // namespace dotwire::net
