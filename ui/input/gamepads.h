#pragma once

#include <QTimer>
#include <optional>

#include "ui/settings/bindings.h"

struct _SDL_GameController;

namespace dotwire {

class Settings;

// The players' gamepads, as they come and go. A process has at most one of these.
class Gamepads : public QObject {
    Q_OBJECT

public:
    explicit Gamepads(const Settings& settings);
    ~Gamepads() override;

    const PadStates& states() const { return states_; }
    // Empty if the player has no pad. Untrusted text.
    QString name(std::size_t player) const;
    std::optional<std::size_t> first_with_pad() const;
    void swap_players(std::size_t one, std::size_t other);
    // Shakes the pad for a little longer than a frame. 1 is full strength.
    void rumble(std::size_t player, float strength);

    // A timer calls this.
    void poll();

signals:
    void states_changed();
    // On any pad, and firmly: a stick that is only brushed doesn't count.
    void pressed(dotwire::HostInput input);
    void plugged(std::size_t player, bool in);

private:
    struct Place {
        _SDL_GameController* pad = nullptr;
        // Of the last pad that was here, which gets its place back.
        QString identity;
    };

    void drop_unplugged();
    void seat_new_pads();
    PadState read(const Place& place) const;

    const Settings& settings_;
    bool started_ = false;
    std::array<Place, player_count> places_;
    PadStates states_{};
    QTimer timer_;
};

}  // namespace dotwire
