#include "ui/video/gpu/probe.h"

#include <QGuiApplication>
#include <QProcess>
#include <QTimer>
#include <cstdio>

#include "core/platform/file_io.h"
#include "ui/video/gpu/renderer.h"

namespace dotwire {
namespace {

constexpr auto probe_option = "--probe-opengl";
constexpr std::chrono::seconds patience{30};

QProcess* start_probe() {
    auto* process = new QProcess(qApp);
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.insert("QT_QPA_PLATFORM", QGuiApplication::platformName());
    process->setProcessEnvironment(environment);
    process->start(QCoreApplication::applicationFilePath(), {probe_option});
    QTimer::singleShot(patience, process, &QProcess::kill);
    return process;
}

OpenGl answer_of(QProcess& process) {
    const bool worked = process.error() == QProcess::UnknownError && process.exitCode() == 0;
    // Left unread, for whoever asks next.
    return worked ? kind_of_renderer(process.peek(process.bytesAvailable())) : OpenGl::None;
}

}  // namespace

OpenGl kind_of_renderer(const QString& name) {
    for (const char* word : {"llvmpipe", "softpipe", "swrast", "swiftshader", "software", "basic render"}) {
        if (name.contains(word, Qt::CaseInsensitive)) {
            return OpenGl::Software;
        }
    }
    return name.isEmpty() ? OpenGl::None : OpenGl::Hardware;
}

bool has_graphics_device() {
    return std::ranges::any_of(std::array{"/dev/dri", "/dev/nvidiactl", "/dev/dxg"}, file_exists);
}

QSurfaceFormat opengl_format() {
    QSurfaceFormat format;
    format.setVersion(3, 0);
    return format;
}

void probe_opengl(QObject* asker, const std::function<void(OpenGl)>& answered) {
    static QProcess* const process = start_probe();
    const auto answer = [answered] {
        if (process->state() == QProcess::NotRunning) {
            answered(answer_of(*process));
        }
    };
    if (process->state() == QProcess::NotRunning) {
        QTimer::singleShot(0, asker, answer);
    } else {
        QObject::connect(process, &QProcess::stateChanged, asker, answer, Qt::QueuedConnection);
    }
}

std::optional<int> run_opengl_probe(int argc, char** argv) {
    if (argc != 2 || std::string_view(argv[1]) != probe_option) {
        return std::nullopt;
    }
    const QGuiApplication application(argc, argv);
    GpuRenderer renderer;
    QImage red(1, 1, QImage::Format_RGB32);
    red.fill(Qt::red);
    if (renderer.render({red}, Filter::Sharp, red.size()) != red) {
        return EXIT_FAILURE;
    }
    std::fputs(qUtf8Printable(renderer.driver_name()), stdout);
    return EXIT_SUCCESS;
}

}  // namespace dotwire
