#pragma once

#include <QObject>
#include <functional>
#include <optional>

#include "core/runtime/storage.h"
#include "core/text/message.h"

namespace dotwire {

// Writes states and screenshots on a thread of its own, so that no window waits for the disk.
class FileWriter : public QObject {
public:
    // Takes nothing if all went well.
    using Done = std::function<void(const std::optional<Message>& failure)>;

    ~FileWriter() override { wait(); }

    // `write` may throw Error. `done` is called on this thread.
    void post(std::function<void()> write, Done done);
    // Until all that was posted is done. Call it before reading such a file.
    void wait();

private:
    Storage storage_;
};

}  // namespace dotwire
