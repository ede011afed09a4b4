// The example of debugging by source in docs/debugger.md. It has a bug: the last bee never moves.

#include "hardware.h"

#define BEES 3

struct Bee {
    unsigned char x;
    signed char speed;
};

struct Bee bees[BEES];
struct Bee* leader;
static unsigned int flights;

void on_vblank(void) {
    ++flights;
}

void on_serial(void) {}

static void fly(struct Bee* bee) {
    volatile unsigned char from = bee->x;
    bee->x = from + bee->speed;
}

void fly_all(void) {
    volatile unsigned char index;
    for (index = 0; index < BEES - 1; ++index) {
        fly(&bees[index]);
    }
}

void main(void) {
    bees[0].speed = 1;
    bees[1].speed = -2;
    bees[2].speed = 3;
    leader = &bees[1];
    IE = INTERRUPT_VBLANK;
    enable_interrupts();
    for (;;) {
        __asm__("halt");
        fly_all();
    }
}
