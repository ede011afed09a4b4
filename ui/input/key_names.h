#pragma once

#include <QCoreApplication>
#include <memory>

#include "ui/input/key_bindings.h"

struct xkb_state;

namespace dotwire {

// What the user's keyboard layout prints on its keys. Making one reads the layout as it is now.
class KeyNames {
    Q_DECLARE_TR_FUNCTIONS(KeyNames)

public:
    KeyNames();

    QString name(KeyPlace key) const;
    // The name of the first key that is bound to a player's control, or a dash.
    QString name(const KeyBindings& bindings, std::size_t player, Control control) const;
    // A player's keys on one line.
    QString summary(const KeyBindings& bindings, std::size_t player) const;

private:
    std::unique_ptr<xkb_state, void (*)(xkb_state*)> state_;
};

}  // namespace dotwire
