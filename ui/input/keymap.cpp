#include "ui/input/keymap.h"

#include <xkbcommon/xkbcommon-x11.h>

#include <QGuiApplication>
#include <QKeyEvent>
#include <QPointer>
#include <deque>

#include "ui/input/wayland_keymap.h"

namespace dotwire {
namespace {

using ContextPointer = std::unique_ptr<xkb_context, decltype([](xkb_context* it) { xkb_context_unref(it); })>;
using KeymapPointer = std::unique_ptr<xkb_keymap, decltype([](xkb_keymap* it) { xkb_keymap_unref(it); })>;

constexpr HostInput last_key = 255;

xkb_keysym_t symbol_in(xkb_keymap* keymap, xkb_layout_index_t layout, HostInput key,
                       xkb_level_index_t level) {
    const xkb_keysym_t* symbols = nullptr;
    return xkb_keymap_key_get_syms_by_level(keymap, key, layout, level, &symbols) > 0 ? symbols[0]
                                                                                      : XKB_KEY_NoSymbol;
}

// A compositor tells only the focused window's connection which layout is active, and Qt 6.4 keeps that to
// itself. What the last keys typed have meant gives it away.
class TypedKeys : public QObject {
public:
    static TypedKeys& instance() {
        static QPointer<TypedKeys> keys;
        if (keys == nullptr) {
            keys = new TypedKeys;
            keys->setParent(qApp);
            qApp->installEventFilter(keys);
        }
        return *keys;
    }

    xkb_layout_index_t layout_in(xkb_keymap* keymap) const {
        std::vector<xkb_layout_index_t> layouts;
        for (xkb_layout_index_t layout = 0; layout < xkb_keymap_num_layouts(keymap); ++layout) {
            layouts.push_back(layout);
        }
        for (const Typed& typed : newest_first_) {
            std::vector<xkb_layout_index_t> fitting = layouts;
            std::erase_if(fitting, [&](xkb_layout_index_t layout) {
                return symbol_in(keymap, layout, typed.key, 0) != typed.symbol &&
                       symbol_in(keymap, layout, typed.key, 1) != typed.symbol;
            });
            if (!fitting.empty()) {
                layouts = fitting;
            }
        }
        return layouts.empty() ? 0 : layouts.front();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::KeyPress) {
            const auto& press = static_cast<const QKeyEvent&>(*event);
            std::erase_if(newest_first_, [&](const Typed& old) { return old.key == press.nativeScanCode(); });
            newest_first_.push_front({press.nativeScanCode(), press.nativeVirtualKey()});
        }
        return false;
    }

private:
    struct Typed {
        HostInput key;
        xkb_keysym_t symbol;
    };

    // One for each key.
    std::deque<Typed> newest_first_;
};

xkb_state* default_state(xkb_context* context) {
    const KeymapPointer keymap(context != nullptr ? xkb_keymap_new_from_names(context, nullptr, {})
                                                  : nullptr);
    return keymap ? xkb_state_new(keymap.get()) : nullptr;
}

xkb_state* x11_state(xkb_context* context) {
    const auto* x11 = qGuiApp->nativeInterface<QNativeInterface::QX11Application>();
    xcb_connection_t* connection = x11 != nullptr && context != nullptr ? x11->connection() : nullptr;
    const int device = connection != nullptr ? xkb_x11_get_core_keyboard_device_id(connection) : -1;
    const KeymapPointer keymap(device >= 0 ? xkb_x11_keymap_new_from_device(context, connection, device, {})
                                           : nullptr);
    return keymap ? xkb_x11_state_new_from_device(keymap.get(), connection, device) : nullptr;
}

xkb_state* wayland_state(xkb_context* context) {
    const std::string text = read_wayland_keymap();
    const KeymapPointer keymap(
        context != nullptr && !text.empty()
            ? xkb_keymap_new_from_string(context, text.c_str(), XKB_KEYMAP_FORMAT_TEXT_V1, {})
            : nullptr);
    xkb_state* state = keymap ? xkb_state_new(keymap.get()) : nullptr;
    if (state != nullptr) {
        xkb_state_update_mask(state, 0, 0, 0, 0, 0, TypedKeys::instance().layout_in(keymap.get()));
    }
    return state;
}

xkb_state* state_or_default(xkb_state* (*read)(xkb_context*)) {
    const ContextPointer context(xkb_context_new(XKB_CONTEXT_NO_FLAGS));
    xkb_state* state = read(context.get());
    return state != nullptr ? state : default_state(context.get());
}

}  // namespace

Keymap::Keymap(xkb_state* state) : state_(state, xkb_state_unref) {}

Keymap Keymap::current() {
    return QGuiApplication::platformName().startsWith("wayland") ? of_compositor()
                                                                 : Keymap(state_or_default(x11_state));
}

Keymap Keymap::of_compositor() {
    return Keymap(state_or_default(wayland_state));
}

u32 Keymap::symbol_at(HostInput key, u32 level) const {
    return state_ ? symbol_in(xkb_state_get_keymap(state_.get()), xkb_state_key_get_layout(state_.get(), key),
                              key, level)
                  : XKB_KEY_NoSymbol;
}

Qt::KeyboardModifier Keymap::modifier_at(HostInput key) const {
    switch (symbol_at(key)) {
    case XKB_KEY_Control_L:
    case XKB_KEY_Control_R: return Qt::ControlModifier;
    case XKB_KEY_Alt_L:
    case XKB_KEY_Alt_R: return Qt::AltModifier;
    case XKB_KEY_Shift_L:
    case XKB_KEY_Shift_R: return Qt::ShiftModifier;
    case XKB_KEY_Meta_L:
    case XKB_KEY_Meta_R:
    case XKB_KEY_Super_L:
    case XKB_KEY_Super_R: return Qt::MetaModifier;
    default: return Qt::NoModifier;
    }
}

std::vector<HostInput> Keymap::keys_of(Qt::KeyboardModifier modifier) const {
    std::vector<HostInput> keys;
    for (HostInput key = 0; key <= last_key; ++key) {
        if (modifier_at(key) == modifier) {
            keys.push_back(key);
        }
    }
    return keys;
}

}  // namespace dotwire
