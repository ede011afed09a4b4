#include "ui/video/gpu/renderer.h"

#include <QColor>
#include <QOpenGLExtraFunctions>
#include <QWindow>

#include "ui/video/cells.h"
#include "ui/video/gpu/probe.h"

namespace dotwire {

GpuRenderer::GpuRenderer() {
    context_.setFormat(opengl_format());
    failed_ = !context_.create() || context_.format().majorVersion() < 3;
    if (failed_) {
        return;
    }
    offscreen_.setFormat(opengl_format());
    offscreen_.create();
    if (enter(offscreen_)) {
        gl_ = context_.extraFunctions();
        GLuint vertices = 0;
        gl_->glGenVertexArrays(1, &vertices);
        gl_->glBindVertexArray(vertices);
        gl_->glBlendFunc(GL_ONE, GL_ONE_MINUS_SRC_ALPHA);
        picture_texture_ = new_texture();
        labels_texture_ = new_texture();
    }
}

bool GpuRenderer::enter(QSurface& surface) {
    failed_ = failed_ || !context_.makeCurrent(&surface);
    return !failed_;
}

void GpuRenderer::check() {
    // What a user's shader can do wrong is no failure of the driver.
    const GLenum error = gl_->glGetError();
    failed_ = failed_ || !context_.isValid() || (error != GL_NO_ERROR && error != GL_INVALID_OPERATION);
}

QString GpuRenderer::driver_name() {
    return enter(offscreen_) ? reinterpret_cast<const char*>(gl_->glGetString(GL_RENDERER)) : "";
}

GLuint GpuRenderer::link(const QByteArray& look, QList<ShaderError>& errors) {
    const GLuint program = gl_->glCreateProgram();
    const ShaderText fragment = fragment_shader(look, context_.isOpenGLES());
    std::array<char, 4096> log{};
    GLint good = GL_TRUE;
    for (const auto& [kind, text] : {std::pair(GL_VERTEX_SHADER, vertex_shader(context_.isOpenGLES())),
                                     {GL_FRAGMENT_SHADER, fragment}}) {
        if (good == GL_TRUE) {
            const GLuint shader = gl_->glCreateShader(kind);
            const char* source = text.source.constData();
            gl_->glShaderSource(shader, 1, &source, nullptr);
            gl_->glCompileShader(shader);
            gl_->glGetShaderiv(shader, GL_COMPILE_STATUS, &good);
            gl_->glGetShaderInfoLog(shader, log.size(), nullptr, log.data());
            gl_->glAttachShader(program, shader);
            gl_->glDeleteShader(shader);
        }
    }
    if (good == GL_TRUE) {
        gl_->glLinkProgram(program);
        gl_->glGetProgramiv(program, GL_LINK_STATUS, &good);
        gl_->glGetProgramInfoLog(program, log.size(), nullptr, log.data());
    }
    if (good == GL_TRUE) {
        return program;
    }
    errors = errors_in(log.data(), fragment.lines_before);
    gl_->glDeleteProgram(program);
    return 0;
}

QList<ShaderError> GpuRenderer::use_shader(const QByteArray& look) {
    QList<ShaderError> errors;
    if (const GLuint program = enter(offscreen_) ? link(look, errors) : 0; program != 0) {
        forget_shader();
        programs_[Filter::Shader] = program;
    }
    return errors;
}

void GpuRenderer::forget_shader() {
    if (const auto shader = programs_.extract(Filter::Shader); shader && enter(offscreen_)) {
        gl_->glDeleteProgram(shader.mapped());
    }
}

GLuint GpuRenderer::program_for(Filter filter, int scale) {
    if (filter != Filter::Shader || !programs_.contains(filter)) {
        filter = built_in_filter(filter, scale);
    }
    GLuint& program = programs_[filter];
    if (program == 0) {
        QList<ShaderError> errors;
        program = link(built_in_look(filter), errors);
        failed_ = failed_ || program == 0;
    }
    return program;
}

GLuint GpuRenderer::new_texture() {
    GLuint texture = 0;
    gl_->glGenTextures(1, &texture);
    gl_->glBindTexture(GL_TEXTURE_2D, texture);
    gl_->glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_MIN_FILTER, GL_LINEAR);
    gl_->glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl_->glTexParameteri(GL_TEXTURE_2D, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
    return texture;
}

void GpuRenderer::upload(const QImage& image) {
    const QImage bytes = image.convertToFormat(QImage::Format_RGBA8888_Premultiplied);
    gl_->glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, bytes.width(), bytes.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                      bytes.bits());
}

void GpuRenderer::draw(GLuint program, const Frame& frame, QRect viewport) {
    const auto uniform = [&](const char* name) { return gl_->glGetUniformLocation(program, name); };
    const QColor paper(frame.paper);
    gl_->glViewport(viewport.x(), viewport.y(), viewport.width(), viewport.height());
    gl_->glUseProgram(program);
    gl_->glUniform2f(uniform("picture_size"), frame.image.width(), frame.image.height());
    gl_->glUniform2f(uniform("output_size"), viewport.width(), viewport.height());
    gl_->glUniform3f(uniform("paper"), paper.redF(), paper.greenF(), paper.blueF());
    gl_->glUniform1i(uniform("frame"), frame.number);
    gl_->glDrawArrays(GL_TRIANGLES, 0, 3);
}

void GpuRenderer::draw_frame(const Frame& frame, Filter filter, QRect viewport) {
    // Whatever alpha a shader gives, the window stays opaque.
    gl_->glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_TRUE);
    gl_->glClearColor(0, 0, 0, 1);
    gl_->glClear(GL_COLOR_BUFFER_BIT);
    gl_->glColorMask(GL_TRUE, GL_TRUE, GL_TRUE, GL_FALSE);
    gl_->glBindTexture(GL_TEXTURE_2D, picture_texture_);
    upload(frame.image);
    draw(program_for(filter, viewport.width() / frame.image.width()), frame, viewport);
}

void GpuRenderer::present(QWindow& window, const Frame& frame, Filter filter, QRect area,
                          const QImage& labels) {
    if (!enter(window)) {
        return;
    }
    const QSize size = window.size() * window.devicePixelRatio();
    // OpenGL counts rows from the bottom.
    draw_frame(frame, filter, {QPoint(area.x(), size.height() - area.bottom() - 1), area.size()});
    if (!labels.isNull()) {
        gl_->glBindTexture(GL_TEXTURE_2D, labels_texture_);
        if (std::exchange(uploaded_labels_, labels.cacheKey()) != labels.cacheKey()) {
            upload(labels);
        }
        gl_->glEnable(GL_BLEND);
        draw(program_for(Filter::Smooth, 1), {labels}, {QPoint(), size});
        gl_->glDisable(GL_BLEND);
    }
    check();
    context_.swapBuffers(&window);
}

QImage GpuRenderer::render(const Frame& frame, Filter filter, QSize size) {
    if (!enter(offscreen_)) {
        return {};
    }
    QImage image(size, QImage::Format_RGBX8888);
    const GLuint target = new_texture();
    gl_->glTexImage2D(GL_TEXTURE_2D, 0, GL_RGBA8, size.width(), size.height(), 0, GL_RGBA, GL_UNSIGNED_BYTE,
                      nullptr);
    GLuint buffer = 0;
    gl_->glGenFramebuffers(1, &buffer);
    gl_->glBindFramebuffer(GL_FRAMEBUFFER, buffer);
    gl_->glFramebufferTexture2D(GL_FRAMEBUFFER, GL_COLOR_ATTACHMENT0, GL_TEXTURE_2D, target, 0);
    draw_frame(frame, filter, image.rect());
    gl_->glReadPixels(0, 0, size.width(), size.height(), GL_RGBA, GL_UNSIGNED_BYTE, image.bits());
    gl_->glDeleteFramebuffers(1, &buffer);
    gl_->glDeleteTextures(1, &target);
    check();
    return failed_ ? QImage() : image.mirrored().convertToFormat(QImage::Format_RGB32);
}

}  // namespace dotwire
