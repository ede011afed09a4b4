#pragma once

#include <QProcess>

#include "tests/support/cli.h"

namespace dotwire::test {

// dotwire-cli, running beside the test.
class Background {
public:
    Background(const Scratch& folder, const QString& arguments);
    ~Background() { kill(); }

    // What follows `words` in its messages, once they come.
    QString said_after(const QString& words, const QString& pattern = "\\d*");
    u16 port() { return said_after("Waiting at [\\d.]+:").toUShort(); }

    void kill();
    void interrupt() const;
    CliResult result();

private:
    QProcess process_;
    QString messages_;
};

// An input file in which a player of the demo, from 1, fidgets and now and then presses Start.
std::string demo_buttons(unsigned player, i64 frames);

}  // namespace dotwire::test
