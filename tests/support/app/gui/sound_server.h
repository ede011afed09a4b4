#pragma once

#include <QTemporaryDir>
#include <optional>
#include <span>
#include <vector>

#include "devices/sound.h"
#include "tests/support/app/gui/child_process.h"

namespace dotwire::test {

// A private PulseAudio whose devices play to nobody. It starts with one, named "gb".
class SoundServer {
public:
    SoundServer() { start(); }
    ~SoundServer() { stop(); }

    void start();
    void stop();

    // As SIGSTOP does.
    void hang() const;
    void go_on() const;

    // The name is also its description.
    void plug_in(const QString& device) const;
    void unplug(const QString& device) const;
    // Returns how many there were.
    int kill_streams() const;

    qint64 process_id() const { return server_ ? server_->processId() : -1; }
    // For PULSE_SERVER.
    QString address() const { return "unix:" + folder_.filePath("native"); }

private:
    // Runs a line of the server's own command language, and returns what that prints.
    QString command(const QString& line) const;

    QTemporaryDir folder_;
    std::optional<ChildProcess> server_;
};

// Hears what a SoundServer plays.
class Microphone {
public:
    explicit Microphone(const SoundServer& server, const QString& device = "gb");

    // Waits for the next `seconds` of sound, and runs no event loop meanwhile.
    std::vector<StereoSample> listen(double seconds);
    // Forgets what has been played but not listened to.
    void skip_to_now();

    // Whether `seconds` of an unbroken square wave of this pitch come soon. It listens more than
    // once, since a crowded machine can starve the server itself.
    bool hears_tone(double pitch, double seconds = 0.25);
    bool hears_silence();

private:
    ChildProcess recorder_;
};

// Whether every period of the wave has that pitch, as far as whole samples can tell, and their mean
// is within 1%.
bool is_unbroken_tone(std::span<const StereoSample> sound, double pitch);

// The distances between rising edges.
std::vector<int> periods_of(std::span<const StereoSample> sound);

}  // namespace dotwire::test
