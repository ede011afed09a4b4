// The example of docs/debugger.md. It has a bug: the player loses all lives after a second.

#include "hardware.h"

#define SLOTS 8

struct {
    unsigned char enemies[SLOTS];
    unsigned char lives;
} game;
volatile unsigned char frames;

void on_vblank(void) {
    ++frames;
}

void on_serial(void) {}

void clear_enemies(void) {
    for (unsigned char slot = 0; slot <= SLOTS; ++slot) {
        game.enemies[slot] = 0;
    }
}

void main(void) {
    game.lives = 3;
    frames = 0;
    IE = INTERRUPT_VBLANK;
    enable_interrupts();
    for (;;) {
        __asm__("halt");
        if (frames == 60) {
            clear_enemies();
        }
    }
}
