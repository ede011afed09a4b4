#include "ui/camera/webcam.h"

#include <QCamera>
#include <QCoreApplication>
#include <QMediaCaptureSession>
#include <QMediaDevices>
#include <QPointer>
#include <QThread>
#include <QTimer>
#include <QVideoFrame>
#include <QVideoSink>

#include "ui/camera/scenes.h"

namespace dotwire {
namespace {

using namespace std::chrono_literals;

// A Pocket Camera takes few more pictures than this.
constexpr auto time_between_scenes = 50ms;
constexpr auto longest_wait_for_webcam = 2s;

// One for all, so that a webcam is closed before it is opened again.
QThread& webcam_thread() {
    // Never freed, since it may be running when the process ends.
    static auto* const thread = new QThread;
    if (!thread->isRunning()) {
        thread->setObjectName("webcam");
        thread->start();
        qAddPostRoutine([] {
            thread->quit();
            thread->wait(QDeadlineTimer(longest_wait_for_webcam));
        });
    }
    return *thread;
}

}  // namespace

// The part that lives on the webcam's thread, and may outlive its owner.
class Webcam::Device : public QObject {
public:
    explicit Device(Webcam& owner) : owner_(&owner) {}

    void start(const Opener& open) {
        auto* sink = new QVideoSink(this);
        // Looking at the last frame, and not taking each, leaves none to pile up.
        auto* timer = new QTimer(this);
        connect(timer, &QTimer::timeout, this, [this, sink] {
            if (const std::optional<CameraScene> scene = scene_of(sink->videoFrame())) {
                tell(&Webcam::seen, *scene);
            }
        });
        timer->start(time_between_scenes);
        source_ = open(*sink, [this](const QString& reason) { tell(&Webcam::failed, reason); });
    }

private:
    void tell(auto signal, const auto& news) {
        QMetaObject::invokeMethod(qApp, [owner = owner_, signal, news] {
            if (owner != nullptr) {
                emit(owner->*signal)(news);
            }
        });
    }

    // Followed only on the GUI thread.
    QPointer<Webcam> owner_;
    // It goes before the sink, which is a child.
    std::unique_ptr<QObject> source_;
};

std::unique_ptr<QObject> Webcam::open_default(QVideoSink& sink, const Failure& fail) {
    const QCameraDevice device = QMediaDevices::defaultVideoInput();
    if (device.isNull()) {
        fail(tr("No webcam was found. If there is one, install the package %1.")
                 .arg("gstreamer1.0-plugins-good"));
        return nullptr;
    }
    auto session = std::make_unique<QMediaCaptureSession>();
    auto* camera = new QCamera(device, session.get());
    connect(camera, &QCamera::errorOccurred, camera, [fail](QCamera::Error, const QString& reason) {
        fail(tr("The webcam cannot be used: %1").arg(reason));
    });
    session->setCamera(camera);
    session->setVideoSink(&sink);
    camera->start();
    return session;
}

Webcam::Webcam(const Opener& open) : device_(new Device(*this)) {
    device_->moveToThread(&webcam_thread());
    QMetaObject::invokeMethod(device_, [device = device_, open] { device->start(open); });
}

Webcam::~Webcam() {
    device_->deleteLater();
}

}  // namespace dotwire
