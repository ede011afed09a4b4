#include "ui/camera/scenes.h"

#include <QBuffer>
#include <QImageReader>
#include <QPainter>
#include <QVideoFrame>

#include "core/formats/camera/scene_file.h"
#include "core/platform/file_io.h"

namespace dotwire {
namespace {

CameraScene scene_of_image(const QImage& image) {
    QImage grey(image.size(), QImage::Format_Grayscale8);
    grey.fill(Qt::white);
    QPainter(&grey).drawImage(grey.rect(), image);
    return fit_to_sensor({grey.constBits(), static_cast<std::size_t>(grey.sizeInBytes())}, grey.width(),
                         grey.height(), grey.bytesPerLine());
}

struct LumaLayout {
    int first;
    // Zero if the first plane has no bytes of brightness.
    int step;
};

LumaLayout luma_layout_of(QVideoFrameFormat::PixelFormat format) {
    switch (format) {
    case QVideoFrameFormat::Format_YUYV: return {0, 2};
    case QVideoFrameFormat::Format_UYVY: return {1, 2};
    case QVideoFrameFormat::Format_NV12:
    case QVideoFrameFormat::Format_NV21:
    case QVideoFrameFormat::Format_YUV420P:
    case QVideoFrameFormat::Format_YUV422P:
    case QVideoFrameFormat::Format_YV12:
    case QVideoFrameFormat::Format_Y8: return {0, 1};
    default: return {0, 0};
    }
}

}  // namespace

CameraScene read_scene(const std::filesystem::path& file) {
    const std::vector<u8> bytes = read_file(file, largest_picture_file);
    if (is_png(bytes)) {
        return decode_png_scene(bytes, file);
    }
    QByteArray data = QByteArray::fromRawData(text_of(bytes).data(), std::ssize(bytes));
    QBuffer buffer(&data);
    QImageReader reader(&buffer);
    reader.setAutoTransform(true);
    check_picture_size(reader.size().width(), reader.size().height(), file);
    const QImage image = reader.read();
    if (image.isNull()) {
        throw Error(translatable("core", "%1 is not a picture that Dotwire can read."), file);
    }
    return scene_of_image(image);
}

// Most webcams give the brightness apart, and toImage() would start OpenGL only to add the colour to it.
std::optional<CameraScene> scene_of(QVideoFrame frame) {
    const LumaLayout luma = luma_layout_of(frame.pixelFormat());
    if (luma.step == 0 || frame.size().isEmpty() || !frame.map(QVideoFrame::ReadOnly)) {
        const QImage image = frame.toImage();
        return image.isNull() ? std::nullopt : std::optional(scene_of_image(image));
    }
    const int width = frame.width();
    std::vector<u8> grey(std::size_t{1} * width * frame.height());
    for (int y = 0; y < frame.height(); ++y) {
        const u8* row = frame.bits(0) + y * frame.bytesPerLine(0) + luma.first;
        for (int x = 0; x < width; ++x) {
            grey[y * width + x] = row[x * luma.step];
        }
    }
    frame.unmap();
    return fit_to_sensor(grey, width, frame.height(), width);
}

}  // namespace dotwire
