#include "ui/audio/audio_thread.h"

#include <QThread>

namespace dotwire {

QThread& audio_thread() {
    // Never freed, since it may be running when the process ends.
    static auto* const thread = new QThread;
    if (!thread->isRunning()) {
        thread->setObjectName("audio");
        thread->start();
    }
    return *thread;
}

void let_audio_settle() {
    constexpr int settling_ms = 100;
    QThread& thread = audio_thread();
    thread.quit();
    thread.wait();
    QThread::msleep(settling_ms);
}

}  // namespace dotwire
