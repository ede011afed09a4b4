#include "tests/support/app/gui/sound_server.h"

#include <sys/socket.h>
#include <sys/un.h>

#include <QDeadlineTimer>
#include <QRegularExpression>
#include <QTest>
#include <algorithm>
#include <cmath>
#include <csignal>
#include <numeric>

namespace dotwire::test {
namespace {

using namespace std::chrono_literals;

constexpr auto patience = 30s;
constexpr int loud = 500;

QString module_for(const QString& device) {
    return QString(
               "module-null-sink sink_name=%1 sink_properties=device.description=%1 "
               "format=s16le rate=48000 channels=2 norewinds=1")
        .arg(device);
}

}  // namespace

void SoundServer::start() {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"HOME", "XDG_CONFIG_HOME", "XDG_RUNTIME_DIR"}) {
        environment.insert(name, folder_.path());
    }
    // A bus that isn't there, so that it leaves the user's own alone.
    environment.insert("DBUS_SESSION_BUS_ADDRESS", "unix:path=" + folder_.filePath("no-bus"));

    const QString socket = folder_.filePath("native");
    QFile::remove(socket);
    server_.emplace("pulseaudio",
                    QStringList{"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no",
                                "--disable-shm=yes", "-L", module_for("gb"), "-L",
                                "module-cli-protocol-unix socket=" + folder_.filePath("cli"), "-L",
                                "module-native-protocol-unix auth-anonymous=1 socket=" + socket},
                    environment);
    if (!QTest::qWaitFor([&] { return QFile::exists(socket); }, patience / 1ms)) {
        throw std::runtime_error("pulseaudio: " + server_->readAllStandardError().toStdString());
    }
}

void SoundServer::stop() {
    go_on();
    server_.reset();
}

void SoundServer::hang() const {
    if (server_) {
        server_->send_signal(SIGSTOP);
    }
}

void SoundServer::go_on() const {
    if (server_) {
        server_->send_signal(SIGCONT);
    }
}

QString SoundServer::command(const QString& line) const {
    sockaddr_un address{.sun_family = AF_UNIX, .sun_path = {}};
    qstrncpy(address.sun_path, qPrintable(folder_.filePath("cli")), sizeof address.sun_path);
    QFile stream;
    stream.open(socket(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0), QIODevice::ReadWrite | QIODevice::Unbuffered,
                QFile::AutoCloseHandle);
    if (connect(stream.handle(), reinterpret_cast<const sockaddr*>(&address), sizeof address) != 0) {
        throw std::runtime_error("pulseaudio takes no commands");
    }
    stream.write(line.toUtf8() + '\n');
    shutdown(stream.handle(), SHUT_WR);
    return stream.readAll();
}

void SoundServer::plug_in(const QString& device) const {
    command("load-module " + module_for(device));
}

void SoundServer::unplug(const QString& device) const {
    const QRegularExpression module(R"(index: (\d+)\s+name: \S+\s+argument: <sink_name=)" + device + ' ');
    command("unload-module " + module.match(command("list-modules")).captured(1));
}

int SoundServer::kill_streams() const {
    int count = 0;
    for (const auto& stream :
         QRegularExpression(R"(index: (\d+))").globalMatch(command("list-sink-inputs"))) {
        command("kill-sink-input " + stream.captured(1));
        ++count;
    }
    return count;
}

Microphone::Microphone(const SoundServer& server, const QString& device)
    : recorder_("parec", {"--server=" + server.address(), "--device=" + device + ".monitor", "--format=s16le",
                          "--rate=48000", "--channels=2", "--latency-msec=10"}) {}

std::vector<StereoSample> Microphone::listen(double seconds) {
    std::vector<StereoSample> sound(static_cast<std::size_t>(seconds * nominal_sample_rate));
    const auto size = static_cast<qint64>(std::span(sound).size_bytes());
    while (recorder_.bytesAvailable() < size) {
        if (!recorder_.waitForReadyRead()) {
            throw std::runtime_error("parec: " + recorder_.readAllStandardError().toStdString());
        }
    }
    recorder_.read(reinterpret_cast<char*>(sound.data()), size);
    return sound;
}

void Microphone::skip_to_now() {
    while (recorder_.waitForReadyRead(0)) {
    }
    recorder_.skip(recorder_.bytesAvailable() / qint64{sizeof(StereoSample)} * qint64{sizeof(StereoSample)});
}

bool Microphone::hears_tone(double pitch, double seconds) {
    skip_to_now();
    for (const QDeadlineTimer deadline(patience); !deadline.hasExpired();) {
        if (is_unbroken_tone(listen(seconds), pitch)) {
            return true;
        }
    }
    return false;
}

bool Microphone::hears_silence() {
    skip_to_now();
    for (const QDeadlineTimer deadline(patience); !deadline.hasExpired();) {
        if (std::ranges::all_of(listen(0.5), [](StereoSample sample) { return sample == StereoSample(); })) {
            return true;
        }
    }
    return false;
}

std::vector<int> periods_of(std::span<const StereoSample> sound) {
    std::vector<int> periods;
    bool high = true;
    int last_edge = -1;
    for (int index = 0; index < std::ssize(sound); ++index) {
        if (sound[index].left < -loud) {
            high = false;
        } else if (sound[index].left > loud && !std::exchange(high, true)) {
            if (last_edge >= 0) {
                periods.push_back(index - last_edge);
            }
            last_edge = index;
        }
    }
    return periods;
}

bool is_unbroken_tone(std::span<const StereoSample> sound, double pitch) {
    const double wanted = nominal_sample_rate / pitch;
    const std::vector<int> periods = periods_of(sound);
    const double covered = std::accumulate(periods.begin(), periods.end(), 0.0);
    return covered > static_cast<double>(sound.size()) - 3 * wanted &&
           std::abs(covered / static_cast<double>(periods.size()) / wanted - 1) < 0.01 &&
           std::ranges::all_of(periods, [&](int period) { return std::abs(period - wanted) < 2; });
}

}  // namespace dotwire::test
