#include "tests/support/net/background_cli.h"

#include <QRegularExpression>
#include <csignal>

#include "core/formats/input_script.h"
#include "tests/support/net/simulated_network.h"
#include "tests/support/paths.h"

namespace dotwire::test {

Background::Background(const Scratch& folder, const QString& arguments) {
    process_.setWorkingDirectory((folder / ".").c_str());
    process_.start(build_path("bin/dotwire-cli").c_str(), QProcess::splitCommand(arguments));
}

QString Background::said_after(const QString& words, const QString& pattern) {
    const QRegularExpression line(words + "(" + pattern + ").*\n");
    process_.setReadChannel(QProcess::StandardError);
    messages_ += process_.readAllStandardError();
    while (!messages_.contains(line) && process_.waitForReadyRead(60'000)) {
        messages_ += process_.readAllStandardError();
    }
    return line.match(messages_).captured(1);
}

void Background::kill() {
    process_.kill();
    process_.waitForFinished();
}

void Background::interrupt() const {
    ::kill(static_cast<pid_t>(process_.processId()), SIGINT);
}

CliResult Background::result() {
    const bool ended = (process_.state() == QProcess::NotRunning || process_.waitForFinished(500'000)) &&
                       process_.exitStatus() == QProcess::NormalExit;
    return {ended ? process_.exitCode() : -1, process_.readAllStandardOutput(),
            messages_ + process_.readAllStandardError()};
}

std::string demo_buttons(unsigned player, i64 frames) {
    InputScript script;
    for (i64 frame = 0; frame < frames; ++frame) {
        const Buttons start = frame % 2000 / 10 == 10 * player ? mask_of(Button::Start) : 0;
        script.record(frame, (fidget(player)(frame).buttons & ~mask_of(Button::Start)) | start);
    }
    return script.text();
}

}  // namespace dotwire::test
