#include "ui/video/presenter.h"

#include <QPainter>

#include "ui/video/cells.h"
#include "ui/video/gpu/probe.h"
#include "ui/video/gpu/renderer.h"
#include "ui/video/gpu/shader_file.h"

namespace dotwire {
namespace {

// The game gets going first.
constexpr std::chrono::milliseconds probe_delay{250};
constexpr std::chrono::milliseconds reload_interval{400};

}  // namespace

Presenter::Presenter() {
    connect(&reload_timer_, &QTimer::timeout, this, [this] {
        if (shader_->reload()) {
            emit changed();
        }
    });
    failure_timer_.setSingleShot(true);
    connect(&failure_timer_, &QTimer::timeout, this, [this] {
        qWarning("OpenGL has failed, so the picture is drawn without it.");
        use_gpu(false);
    });
}

Presenter::~Presenter() = default;

void Presenter::set_look(const Look& look) {
    const Look before = std::exchange(look_, look);
    if (started_ && look.drawing != before.drawing) {
        seek_gpu();
    } else if (look.filter != before.filter || look.shader_file != before.shader_file) {
        load_shader();
    }
}

void Presenter::start() {
    if (!std::exchange(started_, true)) {
        seek_gpu();
    }
}

void Presenter::seek_gpu() {
    const bool forced = look_.drawing == Drawing::OpenGl;
    const bool worth_asking = forced || (look_.drawing == Drawing::Automatic && has_graphics_device());
    question_ = worth_asking ? std::make_unique<QObject>() : nullptr;
    use_gpu(false);
    if (worth_asking) {
        QTimer::singleShot(probe_delay, question_.get(), [this, forced] {
            probe_opengl(question_.get(), [this, forced](OpenGl found) {
                question_.release()->deleteLater();
                use_gpu(found == OpenGl::Hardware || (found == OpenGl::Software && forced));
            });
        });
    }
}

void Presenter::use_gpu(bool wanted) {
    failure_timer_.stop();
    shader_.reset();
    gpu_ = wanted ? std::make_unique<GpuRenderer>() : nullptr;
    if (gpu_ && gpu_->failed()) {
        gpu_.reset();
    }
    load_shader();
}

void Presenter::load_shader() {
    reload_timer_.stop();
    shader_.reset();
    if (gpu_ && look_.filter == Filter::Shader && !look_.shader_file.isEmpty()) {
        shader_ = std::make_unique<ShaderFile>(look_.shader_file, *gpu_);
        reload_timer_.start(reload_interval);
    }
    emit changed();
}

QString Presenter::trouble() const {
    if (look_.filter != Filter::Shader || !started_ || question_) {
        return {};
    }
    if (!gpu_) {
        return tr("Your shader needs OpenGL, which is not in use.");
    }
    return shader_ ? shader_->errors() : tr("No shader file has been chosen.");
}

// Not at once, since the caller may be the window that then goes.
void Presenter::notice_failure() const {
    if (gpu_->failed()) {
        failure_timer_.start(0);
    }
}

void Presenter::paint(QPainter& painter, QRect area, const Frame& frame) const {
    if (shader_) {
        painter.drawImage(area, gpu_->render(frame, Filter::Shader, area.size()));
        notice_failure();
        return;
    }
    const int scale = std::max(1, area.width() / frame.image.width());
    const Filter filter = built_in_filter(look_.filter, scale);
    const bool whole = frame.image.size() * scale == area.size();
    // Smoothing only what is left after a whole scale keeps the pixels sharp and of one size to the eye.
    painter.setRenderHint(QPainter::SmoothPixmapTransform, filter == Filter::Smooth || !whole);
    const bool direct = filter == Filter::Smooth || (filter == Filter::Sharp && whole);
    painter.drawImage(area, direct ? frame.image : enlarged(frame, filter, scale));
}

void Presenter::present(QWindow& window, QRect area, const Frame& frame, const QImage& labels) const {
    if (gpu_) {
        const bool lacks_shader = look_.filter == Filter::Shader && !shader_;
        gpu_->present(window, frame, lacks_shader ? Filter::Sharp : look_.filter, area, labels);
        notice_failure();
    }
}

}  // namespace dotwire
