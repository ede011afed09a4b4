#pragma once

#include <QObject>
#include <functional>
#include <memory>

#include "devices/cartridge/camera_scene.h"

class QVideoSink;

namespace dotwire {

// A webcam, open for as long as this lives. Whatever can wait for the device is done on another thread.
class Webcam : public QObject {
    Q_OBJECT

public:
    using Failure = std::function<void(const QString& reason)>;
    // Called on that thread. It starts a device that feeds `sink`, and which is closed by deleting it.
    using Opener = std::function<std::unique_ptr<QObject>(QVideoSink& sink, const Failure& fail)>;

    // The system's default webcam, through Qt Multimedia.
    static std::unique_ptr<QObject> open_default(QVideoSink& sink, const Failure& fail);

    explicit Webcam(const Opener& open);
    ~Webcam() override;

signals:
    void seen(const dotwire::CameraScene& scene);
    // Plain text.
    void failed(const QString& reason);

private:
    class Device;

    Device* device_;
};

}  // namespace dotwire
