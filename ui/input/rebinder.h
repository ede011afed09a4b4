#pragma once

#include <QKeySequence>
#include <QObject>
#include <deque>
#include <optional>

#include "ui/actions/action_list.h"
#include "ui/settings/pad_chord.h"

namespace dotwire {

class Settings;

// Something that can be given a key: a player's control, or else a menu item.
struct BindTarget {
    Control control = Control::A;
    std::size_t player = 0;
    const ActionEntry* action = nullptr;

    bool operator==(const BindTarget&) const = default;
};

// The steps of changing controls and shortcuts: it waits for a key or a part of a pad, asks what to
// do if that is in use, and stores the result.
class Rebinder : public QObject {
    Q_OBJECT

public:
    enum class Mode : u8 {
        // A key takes the place of the control's keys, and a part of a pad that of its other parts.
        Replace,
        Add,
    };

    explicit Rebinder(Settings& settings) : settings_(settings) {}

    void listen(BindTarget target, Mode mode = Mode::Replace);
    // For each of the console's buttons in turn.
    void listen_for_all(std::size_t player);
    // `keys` is the same press as a shortcut sees it; a pad has none.
    void take(HostInput input, const QKeySequence& keys = {});
    // A command takes all the parts of a pad that were pressed, once they have been let go.
    void finish_chord();
    // Settles a clash: the other target gets what this one had, if it can. While all of a player's buttons
    // are asked for, one answer holds for every clash with the other player.
    void swap();
    void cancel();
    void clear(BindTarget target);

    bool listening() const { return !targets_.empty() && !clash_; }
    bool has_clash() const { return clash_.has_value(); }
    // Whether swap() would leave the other target something in return.
    bool can_swap() const;
    std::optional<BindTarget> target() const;
    // What the user is to do now, as plain text. Empty if nothing.
    QString prompt() const;

signals:
    void changed();

private:
    struct Press {
        HostInput input;
        QKeySequence keys;
        std::optional<BindTarget> owner;
        // For a command, in place of the first two.
        PadChord chord = 0;
    };

    std::optional<BindTarget> owner_of(HostInput input, const QKeySequence& keys) const;
    std::optional<BindTarget> owner_of(PadChord chord) const;
    bool is_other_players(const Press& press) const;
    bool takes_spare_key(const Press& press) const;
    void settle(const Press& press);
    void assign_chord(const Press& press);
    void take_chord_from(const ActionEntry& command, PadChord chord);
    std::optional<HostInput> replaced_by(HostInput input) const;
    void assign(const Press& press);
    static QString name_of(const BindTarget& target);

    Settings& settings_;
    std::deque<BindTarget> targets_;
    Mode mode_ = Mode::Replace;
    std::optional<Press> clash_;
    PadChord chord_ = 0;
    bool may_take_from_other_player_ = false;
};

}  // namespace dotwire
