#pragma once

#include <QTimer>
#include <functional>

#include "ui/settings/pad_chord.h"

class QWidget;

namespace dotwire {

// Lets pads work menus, dialogs and the start page, by pressing keys in them.
class PadNavigator : public QObject {
public:
    // Gives the widget that is to get the keys, or null while the pads are in other use.
    using Target = std::function<QWidget*()>;

    explicit PadNavigator(Target target);

    void update(const PadStates& pads);
    // Whether any of these stands for a key.
    static bool uses(PadChord parts);

private:
    void press(Qt::Key key, bool repeated) const;

    Target target_;
    PadChord held_ = 0;
    Qt::Key repeating_key_ = Qt::Key_unknown;
    PadChord repeating_part_ = 0;
    QTimer repeat_;
};

}  // namespace dotwire
