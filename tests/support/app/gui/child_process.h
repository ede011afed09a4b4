#pragma once

#include <QProcess>

namespace dotwire::test {

// A program that never outlives the test, even one that crashes.
class ChildProcess : public QProcess {
public:
    // Throws if it can't be started.
    ChildProcess(const QString& program, const QStringList& arguments,
                 const QProcessEnvironment& environment = QProcessEnvironment::systemEnvironment());
    ~ChildProcess() override;

    void send_signal(int signal) const;
    // Waits for the end. -1 stands for a crash, or for no end.
    int exit_status();
};

}  // namespace dotwire::test
