#pragma once

#include <QCoreApplication>

#include "ui/input/keymap.h"

namespace dotwire {

// What the user's keyboard layout prints on its keys.
class KeyNames {
    Q_DECLARE_TR_FUNCTIONS(KeyNames)

public:
    explicit KeyNames(Keymap keymap = Keymap::current()) : keymap_(std::move(keymap)) {}

    // Also of a part of a pad.
    QString name(HostInput key) const;
    static QString name(Control control);
    // The names of all the keys, or all the parts of a pad, that are bound to a player's control.
    QString list(const Bindings& bindings, std::size_t player, Control control, bool pad) const;
    // The name of the first key that is bound to a player's control, or a dash.
    QString name(const Bindings& bindings, std::size_t player, Control control) const;
    // A player's keys on one line.
    QString summary(const Bindings& bindings, std::size_t player) const;

private:
    Keymap keymap_;
};

}  // namespace dotwire
