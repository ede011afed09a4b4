// Sends the bytes 0 to 255 as short and long infrared pulses, then listens; without A, listens
// first. Select: double speed.
#include "setup.h"

enum { LAMP = 0x01, DARK = 0x02, SENSOR = 0xC0, SHORT_TURNS = 8, LONG_TURNS = 32 };

uint8_t received[256];
bool finished;

void on_vblank(void) {}
void on_serial(void) {}

static void pulse(uint8_t turns) {
    RP = LAMP;
    delay(turns);
    RP = 0;
    delay(LONG_TURNS);
}

static uint8_t measure_pulse(void) {
    uint8_t length = 0;
    while (RP & DARK) {
    }
    while (!(RP & DARK)) {
        ++length;
    }
    return length;
}

// The first pulse shows the listener how long a long one is.
static void send(void) {
    for (uint8_t i = 40; i != 0; --i) {
        delay(255);
    }
    pulse(LONG_TURNS);
    for (uint16_t value = 0; value != sizeof received; ++value) {
        for (uint8_t mask = 0x80; mask != 0; mask >>= 1) {
            pulse(value & mask ? LONG_TURNS : SHORT_TURNS);
        }
    }
}

static void listen(void) {
    RP = SENSOR;
    const uint8_t threshold = measure_pulse() / 2;
    for (uint16_t i = 0; i != sizeof received; ++i) {
        for (uint8_t bits = 8; bits != 0; --bits) {
            received[i] = received[i] << 1 | (measure_pulse() > threshold);
        }
    }
}

void main(void) {
    const uint8_t keys = held_keys();
    if (keys & KEY_SELECT) {
        switch_speed();
    }
    if (keys & KEY_A) {
        send();
    }
    listen();
    if (!(keys & KEY_A)) {
        send();
    }
    finished = true;
}
