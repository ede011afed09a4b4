#include "tests/support/cli.h"

#include <QJsonDocument>
#include <QProcess>

#include "tests/support/paths.h"

namespace dotwire::test {

QJsonObject CliResult::json() const {
    return QJsonDocument::fromJson(output.toUtf8()).object();
}

CliResult run_cli(const Scratch& folder, const QString& arguments, const QByteArray& input) {
    QProcess process;
    process.setWorkingDirectory((folder / ".").c_str());
    process.start(build_path("bin/dotwire-cli").c_str(), QProcess::splitCommand(arguments));
    process.write(input);
    process.closeWriteChannel();
    const bool ended = process.waitForFinished(120'000) && process.exitStatus() == QProcess::NormalExit;
    return {ended ? process.exitCode() : -1, process.readAllStandardOutput(), process.readAllStandardError()};
}

}  // namespace dotwire::test
