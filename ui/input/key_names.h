#pragma once

#include <QCoreApplication>
#include <memory>

#include "ui/input/bindings.h"

struct xkb_state;

namespace dotwire {

// What the user's keyboard layout prints on its keys. Making one reads the layout as it is now.
class KeyNames {
    Q_DECLARE_TR_FUNCTIONS(KeyNames)

public:
    KeyNames();

    // Also of a part of a pad.
    QString name(Input key) const;
    static QString name(Control control);
    // The names of all the keys, or all the parts of a pad, that are bound to a player's control.
    QString list(const Bindings& bindings, std::size_t player, Control control, bool pad) const;
    // The name of the first key that is bound to a player's control, or a dash.
    QString name(const Bindings& bindings, std::size_t player, Control control) const;
    // A player's keys on one line.
    QString summary(const Bindings& bindings, std::size_t player) const;

private:
    std::unique_ptr<xkb_state, void (*)(xkb_state*)> state_;
};

}  // namespace dotwire
