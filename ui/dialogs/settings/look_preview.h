#pragma once

#include <QWidget>

#include "ui/video/frame_mixer.h"
#include "ui/video/presenter.h"

namespace dotwire {

// A small moving scene in a look: on the left as a Game Boy's game, on the right as a Game Boy Color's.
class LookPreview : public QWidget {
public:
    LookPreview();

    void set_look(Look look);
    const Presenter& presenter() const { return presenter_; }

protected:
    void paintEvent(QPaintEvent* event) override;
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void advance();

    std::array<FrameMixer, 2> mixers_;
    Presenter presenter_;
    QTimer timer_;
    int time_ = 0;
};

}  // namespace dotwire
