#pragma once

#include <QWidget>

#include "core/runtime/accessory_status.h"

class QLabel;

namespace dotwire {

// The strip below the picture while another program is on the link port, or is waited for. It says what is
// off meanwhile, and tells why a link has ended.
class ProgramBar : public QWidget {
    Q_OBJECT

public:
    explicit ProgramBar(QWidget* parent = nullptr);

    // Returns whether there is anything to show.
    bool follow(const AccessoryStatus& status);

signals:
    void unplug_clicked();

private:
    QLabel* text_;
    std::shared_ptr<const Message> ending_told_;
};

}  // namespace dotwire
