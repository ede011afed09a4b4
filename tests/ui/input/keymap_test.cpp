#include "ui/input/keymap.h"

#include <wayland-server.h>
#include <xkbcommon/xkbcommon.h>

#include <QKeyEvent>
#include <QTemporaryDir>
#include <QTemporaryFile>
#include <QTest>
#include <thread>

#include "ui/input/key_names.h"

using namespace dotwire;

namespace {

constexpr HostInput place_of_z = 52;
constexpr HostInput place_of_grave = 49;
constexpr HostInput place_of_1 = 10;

// Of a Wayland compositor, only a seat with a keyboard.
class Compositor {
public:
    explicit Compositor(const char* layouts) {
        keymap_.open();
        keymap_.write(
            QString("xkb_keymap { xkb_keycodes { include \"evdev\" }; xkb_types { include \"complete\" };"
                    "xkb_compat { include \"complete\" }; xkb_symbols { include \"pc+%1\" }; };")
                .arg(layouts)
                .toUtf8());
        keymap_.flush();
        qputenv("WAYLAND_DISPLAY", wl_display_add_socket_auto(display_));
        wl_global_create(display_, &wl_seat_interface, 1, &keymap_, bind_seat);
        thread_ = std::jthread([this](const std::stop_token& stop) {
            while (!stop.stop_requested()) {
                wl_event_loop_dispatch(wl_display_get_event_loop(display_), 10);
                wl_display_flush_clients(display_);
            }
            wl_display_destroy_clients(display_);
            wl_display_destroy(display_);
        });
    }

private:
    static void bind_seat(wl_client* client, void* keymap, u32 /*version*/, u32 id) {
        static constexpr struct wl_seat_interface requests { nullptr, get_keyboard, nullptr, nullptr };
        wl_resource* seat = wl_resource_create(client, &wl_seat_interface, 1, id);
        wl_resource_set_implementation(seat, &requests, keymap, nullptr);
        wl_seat_send_capabilities(seat, WL_SEAT_CAPABILITY_KEYBOARD);
    }

    static void get_keyboard(wl_client* client, wl_resource* seat, u32 id) {
        const auto& keymap = *static_cast<QTemporaryFile*>(wl_resource_get_user_data(seat));
        wl_keyboard_send_keymap(wl_resource_create(client, &wl_keyboard_interface, 1, id),
                                WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1, keymap.handle(),
                                static_cast<u32>(keymap.size()));
    }

    QTemporaryFile keymap_;
    wl_display* display_ = wl_display_create();
    std::jthread thread_;
};

}  // namespace

class KeymapTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static QString name_of(HostInput key) { return KeyNames(Keymap::of_compositor()).name(key); }

    void type(HostInput key, u32 symbol) {
        QKeyEvent press(QEvent::KeyPress, 0, {}, key, symbol, 0);
        QCoreApplication::sendEvent(this, &press);
    }

private slots:
    void initTestCase() {
        qputenv("XDG_RUNTIME_DIR", folder_.path().toUtf8());
        qputenv("XKB_DEFAULT_LAYOUT", "us");
    }

    void on_wayland_keys_have_the_names_of_the_compositors_layout() {
        {
            const Compositor compositor("de");
            QCOMPARE(name_of(place_of_z), "Y");
            QCOMPARE(name_of(place_of_grave), "^");
        }
        // With no answer, those of the system's default.
        QCOMPARE(name_of(place_of_z), "Z");
    }

    void of_several_layouts_the_one_being_typed_in_counts() {
        const Compositor compositor("de+ru:2");
        QCOMPARE(name_of(place_of_z), "Y");
        type(place_of_z, XKB_KEY_Cyrillic_ya);
        type(place_of_1, XKB_KEY_1);
        QCOMPARE(name_of(place_of_z), "Я");
        type(place_of_z, XKB_KEY_Y);
        QCOMPARE(name_of(place_of_z), "Y");
    }

    void modifiers_are_known_by_what_the_layout_makes_of_a_key() {
        const Compositor compositor("de+ctrl(nocaps)");
        const Keymap keymap = Keymap::of_compositor();
        QCOMPARE(keymap.keys_of(Qt::ControlModifier), (std::vector<HostInput>{37, 66, 105}));
        // The other is AltGr.
        QCOMPARE(keymap.keys_of(Qt::AltModifier), std::vector<HostInput>{64});
    }
};

QTEST_MAIN(KeymapTest)
#include "keymap_test.moc"
