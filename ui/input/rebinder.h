#pragma once

#include <QKeySequence>
#include <QObject>
#include <deque>
#include <optional>

#include "ui/actions/action_list.h"
#include "ui/settings/bindings.h"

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
    // Settles a clash: the other target gets what this one had, if it can.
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
    };

    std::optional<BindTarget> owner_of(HostInput input, const QKeySequence& keys) const;
    std::optional<HostInput> replaced_by(HostInput input) const;
    void assign(const Press& press);
    static QString name_of(const BindTarget& target);

    Settings& settings_;
    std::deque<BindTarget> targets_;
    Mode mode_ = Mode::Replace;
    std::optional<Press> clash_;
};

}  // namespace dotwire
