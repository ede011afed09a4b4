#pragma once

#include <QOffscreenSurface>
#include <QOpenGLContext>
#include <map>

#include "ui/video/frame.h"
#include "ui/video/gpu/shader_text.h"

namespace dotwire {

// Draws frames with OpenGL, in a context of its own, with which all that it made goes.
class GpuRenderer {
public:
    GpuRenderer();

    // Once it has failed, it draws no more.
    bool failed() const { return failed_; }
    QString driver_name();

    // Makes this what Filter::Shader draws with. After errors, the one before stays.
    QList<ShaderError> use_shader(const QByteArray& look);
    void forget_shader();

    // `area` is in real pixels. `labels` is null, or covers the window.
    void present(QWindow& window, const Frame& frame, Filter filter, QRect area, const QImage& labels);
    // Null after a failure.
    QImage render(const Frame& frame, Filter filter, QSize size);

private:
    bool enter(QSurface& surface);
    void check();
    GLuint link(const QByteArray& look, QList<ShaderError>& errors);
    GLuint program_for(Filter filter, int scale);
    GLuint new_texture();
    void upload(const QImage& image);
    void draw_frame(const Frame& frame, Filter filter, QRect viewport);
    void draw(GLuint program, const Frame& frame, QRect viewport);

    QOffscreenSurface offscreen_;
    QOpenGLContext context_;
    QOpenGLExtraFunctions* gl_ = nullptr;
    bool failed_ = false;
    std::map<Filter, GLuint> programs_;
    GLuint picture_texture_ = 0;
    GLuint labels_texture_ = 0;
    qint64 uploaded_labels_ = 0;
};

}  // namespace dotwire
