#include "tests/support/app/gui/sound_server.h"

#include <QDeadlineTimer>
#include <QTest>
#include <algorithm>
#include <cmath>
#include <numeric>

namespace dotwire::test {
namespace {

using namespace std::chrono_literals;

constexpr auto patience = 30s;
constexpr int loud = 500;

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
    server_.emplace(
        "pulseaudio",
        QStringList{"-n", "--daemonize=no", "--exit-idle-time=-1", "--use-pid-file=no", "--disable-shm=yes",
                    "-L", "module-null-sink sink_name=gb format=s16le rate=48000 channels=2 norewinds=1",
                    "-L", "module-native-protocol-unix auth-anonymous=1 socket=" + socket},
        environment);
    if (!QTest::qWaitFor([&] { return QFile::exists(socket); }, patience / 1ms)) {
        throw std::runtime_error("pulseaudio: " + server_->readAllStandardError().toStdString());
    }
}

Microphone::Microphone(const SoundServer& server)
    : recorder_("parec", {"--server=" + server.address(), "--device=gb.monitor", "--format=s16le",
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
