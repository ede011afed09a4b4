#pragma once

#include <QJsonObject>
#include <QStringList>

#include "tests/support/scratch.h"

namespace dotwire::test {

struct CliResult {
    // -1 after a crash.
    int status = -1;
    QString output;
    QString messages;

    QJsonObject json() const;
};

// Runs dotwire-cli in `folder`. The arguments are split at spaces.
CliResult run_cli(const Scratch& folder, const QString& arguments, const QByteArray& input = {});

}  // namespace dotwire::test
