#pragma once

#include <QTimer>
#include <functional>

class QWidget;
class QWindow;

namespace dotwire {

// A window for OpenGL that lies over a widget and lets its input through. Unlike a QOpenGLWidget, it can
// come and go without the whole top-level window being made anew. Nothing can be painted on top of it,
// so it steps aside while another widget overlaps.
class GpuView : public QObject {
public:
    GpuView(QWidget& host, std::function<void(QWindow&)> draw);
    ~GpuView() override;

    // Has the window drawn soon, or the host while that shows instead.
    void update();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    bool is_overlapped() const;
    void refresh();

    QWidget& host_;
    std::function<void(QWindow&)> draw_;
    QWindow* window_;
    QWidget* container_;
    QTimer soon_;
};

}  // namespace dotwire
