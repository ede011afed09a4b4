#include "ui/video/gpu/view.h"

#include <QApplication>
#include <QWidget>
#include <QWindow>

#include "ui/video/gpu/probe.h"

namespace dotwire {

GpuView::GpuView(QWidget& host, std::function<void(QWindow&)> draw)
    : host_(host), draw_(std::move(draw)), window_(new QWindow) {
    window_->setSurfaceType(QSurface::OpenGLSurface);
    window_->setFormat(opengl_format());
    window_->setFlags(Qt::WindowTransparentForInput | Qt::WindowDoesNotAcceptFocus);
    container_ = QWidget::createWindowContainer(window_, &host);
    container_->setObjectName("gpu-view");
    container_->setAttribute(Qt::WA_TransparentForMouseEvents);
    container_->setFocusPolicy(Qt::NoFocus);
    soon_.setSingleShot(true);
    connect(&soon_, &QTimer::timeout, this, &GpuView::refresh);
    qApp->installEventFilter(this);
}

GpuView::~GpuView() {
    qApp->removeEventFilter(this);
    delete container_;
}

void GpuView::update() {
    if (!soon_.isActive()) {
        soon_.start(0);
    }
}

bool GpuView::is_overlapped() const {
    const QRect own(host_.mapTo(host_.window(), QPoint()), host_.size());
    const auto overlaps = [&](QObject* object) {
        const auto* other = qobject_cast<QWidget*>(object);
        return other != nullptr && other != container_ && other->isVisible() && !other->isWindow() &&
               own.intersects({other->mapTo(host_.window(), QPoint()), other->size()});
    };
    for (const QWidget* widget = &host_; !widget->isWindow(); widget = widget->parentWidget()) {
        // Those later in the list lie on top.
        const QObjectList& siblings = widget->parent()->children();
        if (std::any_of(std::ranges::find(siblings, widget) + 1, siblings.end(), overlaps)) {
            return true;
        }
    }
    return std::ranges::any_of(host_.children(), overlaps);
}

void GpuView::refresh() {
    container_->setGeometry(host_.rect());
    container_->setVisible(!is_overlapped());
    if (!container_->isVisible() || !window_->isExposed()) {
        host_.update();
    } else if (QGuiApplication::platformName() == "xcb") {
        // There, a request would only wait for 5 ms.
        draw_(*window_);
    } else {
        window_->requestUpdate();
    }
}

bool GpuView::eventFilter(QObject* watched, QEvent* event) {
    switch (event->type()) {
    case QEvent::Expose:
    case QEvent::UpdateRequest:
        if (watched == window_ && window_->isExposed()) {
            draw_(*window_);
        }
        break;
    case QEvent::Show:
    case QEvent::Hide:
    case QEvent::Move:
    case QEvent::Resize:
        if (watched == window_ ||
            (watched->isWidgetType() && static_cast<QWidget*>(watched)->window() == host_.window())) {
            update();
        }
        break;
    default: break;
    }
    return false;
}

}  // namespace dotwire
