#include "ui/common/termination.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include "core/platform/signals.h"
#include "core/platform/wake_event.h"

namespace dotwire {
namespace {

// Never freed, since a signal can come at any time until the process is gone.
const WakeEvent* wake_event = nullptr;
const SignalHandler* handler = nullptr;

void notify(int /*signal*/) {
    wake_event->notify();
}

}  // namespace

void quit_on_termination_signals() {
    wake_event = new WakeEvent;
    auto* notifier = new QSocketNotifier(wake_event->native_handle(), QSocketNotifier::Read, qApp);
    // Unlike quit(), exit() can't be held up by an open dialog.
    QObject::connect(notifier, &QSocketNotifier::activated, qApp, [] { QCoreApplication::exit(0); });

    handler = new SignalHandler({Signal::Terminate, Signal::Interrupt, Signal::HangUp}, notify,
                                BlockedCalls::Restart);
}

}  // namespace dotwire
