#include "tests/support/app/gui/child_process.h"

#include <sys/prctl.h>

#include <csignal>

namespace dotwire::test {

ChildProcess::ChildProcess(const QString& program, const QStringList& arguments,
                           const QProcessEnvironment& environment) {
    setProcessEnvironment(environment);
    setChildProcessModifier([] { prctl(PR_SET_PDEATHSIG, SIGKILL); });
    start(program, arguments);
    if (!waitForStarted()) {
        throw std::runtime_error("cannot start " + program.toStdString());
    }
}

ChildProcess::~ChildProcess() {
    terminate();
    if (state() != NotRunning && !waitForFinished()) {
        kill();
        waitForFinished();
    }
}

void ChildProcess::send_signal(int signal) const {
    if (processId() > 0) {
        ::kill(static_cast<pid_t>(processId()), signal);
    }
}

int ChildProcess::exit_status() {
    waitForFinished();
    return state() == NotRunning && exitStatus() == NormalExit ? exitCode() : -1;
}

}  // namespace dotwire::test
