#pragma once

#include <QTimer>
#include <memory>

#include "ui/video/frame.h"
#include "ui/video/look.h"

class QPainter;
class QWindow;

namespace dotwire {

class GpuRenderer;
class ShaderFile;

// Draws frames with a look. It starts with the painter, takes up the GPU once that has proved to work, and
// goes back after any failure.
class Presenter : public QObject {
    Q_OBJECT

public:
    Presenter();
    ~Presenter() override;

    void set_look(const Look& look);
    // Until this, nothing is asked of OpenGL.
    void start();

    bool has_gpu() const { return gpu_ != nullptr; }
    // Why the user's shader is not what shows, as plain text; or empty.
    QString trouble() const;

    // `area` is in real pixels, as the painter's coordinates must be.
    void paint(QPainter& painter, QRect area, const Frame& frame) const;
    // With the GPU, if there is one. `labels` is null, or covers the window.
    void present(QWindow& window, QRect area, const Frame& frame, const QImage& labels) const;

signals:
    // The presenter, the shader or the trouble is another.
    void changed();

private:
    void seek_gpu();
    void use_gpu(bool wanted);
    void load_shader();
    void notice_failure() const;

    Look look_;
    bool started_ = false;
    // Lives while an answer about OpenGL is awaited.
    std::unique_ptr<QObject> question_;
    std::unique_ptr<GpuRenderer> gpu_;
    std::unique_ptr<ShaderFile> shader_;
    QTimer reload_timer_;
    mutable QTimer failure_timer_;
};

}  // namespace dotwire
