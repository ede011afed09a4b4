#pragma once

#include <QJsonObject>
#include <filesystem>

#include "core/machine/console.h"

namespace dotwire::test {

// Runs one line of a suite's .jsonl, whose files are in `folder`, and says whether it gave the
// expected registers, memory, digits, picture or digest.
bool passes(const QJsonObject& listed, const std::filesystem::path& folder, Engine engine);

}  // namespace dotwire::test
