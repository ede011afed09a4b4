// Test cartridges learn their part from the buttons that are held at the start.
#pragma once

#include "hardware.h"

enum { KEY_A = 0x01, KEY_B = 0x02, KEY_SELECT = 0x04, KEY_START = 0x08 };

static inline uint8_t held_keys(void) {
    P1 = 0x10;
    const uint8_t keys = ~P1;
    P1 = 0x30;
    return keys;
}

static inline void switch_speed(void) {
    IE = 0;
    KEY1 = 1;
    __asm__("stop");
}

static inline uint16_t next_random(uint16_t value) {
    value ^= value << 7;
    value ^= value >> 9;
    return value ^ value << 8;
}

static inline void delay(uint8_t turns) {
    for (volatile uint8_t left = turns; left != 0; --left) {
    }
}
