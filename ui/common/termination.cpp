#include "ui/common/termination.h"

#include <QCoreApplication>
#include <QSocketNotifier>
#include <csignal>

#include "core/platform/wake_event.h"

namespace dotwire {
namespace {

// Never freed, since a signal can come at any time until the process is gone.
const WakeEvent* wake_event = nullptr;

void ring(int /*signal*/) {
    wake_event->notify();
}

}  // namespace

void quit_on_termination_signals() {
    wake_event = new WakeEvent;
    auto* notifier = new QSocketNotifier(wake_event->descriptor(), QSocketNotifier::Read, qApp);
    // Unlike quit(), exit() can't be held up by an open dialog.
    QObject::connect(notifier, &QSocketNotifier::activated, qApp, [] { QCoreApplication::exit(0); });

    struct sigaction action {};
    action.sa_handler = ring;
    action.sa_flags = SA_RESTART;
    for (const int signal : {SIGTERM, SIGINT, SIGHUP}) {
        sigaction(signal, &action, nullptr);
    }
}

}  // namespace dotwire
