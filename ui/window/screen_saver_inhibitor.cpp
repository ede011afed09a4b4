#include "ui/window/screen_saver_inhibitor.h"

#include <QCoreApplication>
#include <QDBusConnection>
#include <QDBusMessage>
#include <QDBusReply>
#include <atomic>
#include <thread>

namespace dotwire {
namespace {

constexpr auto service = "org.freedesktop.ScreenSaver";

class ScreenSaver {
    Q_DECLARE_TR_FUNCTIONS(ScreenSaver)
};

QDBusMessage call(const QDBusConnection& bus, const char* method, const QVariantList& arguments) {
    QDBusMessage message =
        QDBusMessage::createMethodCall(service, "/org/freedesktop/ScreenSaver", service, method);
    message.setArguments(arguments);
    message.setAutoStartService(false);
    return bus.call(message);
}

}  // namespace

struct ScreenSaverInhibitor::Request {
    enum class Wish : char { Sleep, StayAwake, End };

    // The thread's work.
    void serve(const QString& address, const QString& reason) {
        const QString name = QString("screen-saver-%1").arg(reinterpret_cast<quintptr>(this));
        const QDBusConnection bus = QDBusConnection::connectToBus(address, name);
        for (Wish now = wish; now != Wish::End; now = wish) {
            if (now == Wish::Sleep) {
                wish.wait(now);
                continue;
            }
            const QDBusReply<uint> cookie = call(bus, "Inhibit", {"Dotwire", reason});
            wish.wait(now);
            if (cookie.isValid()) {
                call(bus, "UnInhibit", {cookie.value()});
            }
        }
        QDBusConnection::disconnectFromBus(name);
    }

    void set(Wish wanted) {
        if (wish.exchange(wanted) != wanted) {
            wish.notify_one();
        }
    }

    std::atomic<Wish> wish = Wish::Sleep;
};

ScreenSaverInhibitor::~ScreenSaverInhibitor() {
    if (request_) {
        request_->set(Request::Wish::End);
    }
}

void ScreenSaverInhibitor::set_inhibited(bool inhibited) {
    if (inhibited && !request_) {
        request_ = std::make_shared<Request>();
        // Left to itself, D-Bus would start a bus where there is none.
        if (const QString address = qEnvironmentVariable("DBUS_SESSION_BUS_ADDRESS"); !address.isEmpty()) {
            std::thread(&Request::serve, request_, address, ScreenSaver::tr("Playing a game")).detach();
        }
    }
    if (request_) {
        request_->set(inhibited ? Request::Wish::StayAwake : Request::Wish::Sleep);
    }
}

}  // namespace dotwire
