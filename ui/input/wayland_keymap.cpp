#include "ui/input/wayland_keymap.h"

#include <sys/mman.h>
#include <unistd.h>
#include <wayland-client.h>

#include <cstring>
#include <memory>

#include "devices/types.h"

namespace dotwire {
namespace {

template <typename T>
using WaylandPointer = std::unique_ptr<T, void (*)(T*)>;

struct Seat {
    WaylandPointer<wl_seat> seat{nullptr, wl_seat_destroy};
    WaylandPointer<wl_keyboard> keyboard{nullptr, wl_keyboard_destroy};
    std::string keymap;
};

constexpr auto ignore = [](auto... /*arguments*/) {};

void take_keymap(void* seat, wl_keyboard* /*keyboard*/, u32 format, int file, u32 size) {
    void* text = format == WL_KEYBOARD_KEYMAP_FORMAT_XKB_V1
                     ? mmap(nullptr, size, PROT_READ, MAP_PRIVATE, file, 0)
                     : MAP_FAILED;
    if (text != MAP_FAILED) {
        const auto* letters = static_cast<const char*>(text);
        static_cast<Seat*>(seat)->keymap.assign(letters, strnlen(letters, size));
        munmap(text, size);
    }
    close(file);
}

void take_capabilities(void* data, wl_seat* /*seat*/, u32 capabilities) {
    static constexpr wl_keyboard_listener listener{take_keymap, ignore, ignore, ignore, ignore, ignore};
    Seat& seat = *static_cast<Seat*>(data);
    if ((capabilities & WL_SEAT_CAPABILITY_KEYBOARD) != 0 && !seat.keyboard) {
        seat.keyboard.reset(wl_seat_get_keyboard(seat.seat.get()));
        wl_keyboard_add_listener(seat.keyboard.get(), &listener, data);
    }
}

void take_global(void* data, wl_registry* registry, u32 name, const char* interface, u32 /*version*/) {
    static constexpr wl_seat_listener listener{take_capabilities, ignore};
    Seat& seat = *static_cast<Seat*>(data);
    if (std::strcmp(interface, wl_seat_interface.name) == 0 && !seat.seat) {
        seat.seat.reset(static_cast<wl_seat*>(wl_registry_bind(registry, name, &wl_seat_interface, 1)));
        wl_seat_add_listener(seat.seat.get(), &listener, data);
    }
}

}  // namespace

std::string read_wayland_keymap() {
    const WaylandPointer<wl_display> display(wl_display_connect(nullptr), wl_display_disconnect);
    if (!display) {
        return {};
    }
    static constexpr wl_registry_listener listener{take_global, ignore};
    const WaylandPointer<wl_registry> registry(wl_display_get_registry(display.get()), wl_registry_destroy);
    Seat seat;
    wl_registry_add_listener(registry.get(), &listener, &seat);
    // One each for the seat, its keyboard and the keymap.
    constexpr int round_trips = 3;
    for (int trip = 0; trip < round_trips; ++trip) {
        wl_display_roundtrip(display.get());
    }
    return seat.keymap;
}

}  // namespace dotwire
