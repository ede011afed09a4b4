#include "ui/play/file_writer.h"

#include <QCoreApplication>
#include <future>

namespace dotwire {

void FileWriter::post(std::function<void()> write, Done done) {
    storage_.post([this, write = std::move(write), done = std::move(done)] {
        std::optional<Message> failure;
        try {
            write();
        } catch (const Error& error) {
            failure = error.message();
        }
        QMetaObject::invokeMethod(
            this, [done, failure] { done(failure); }, Qt::QueuedConnection);
    });
}

void FileWriter::wait() {
    const auto reached = std::make_shared<std::promise<void>>();
    storage_.post([reached] { reached->set_value(); });
    reached->get_future().wait();
    QCoreApplication::sendPostedEvents(this, QEvent::MetaCall);
}

}  // namespace dotwire
