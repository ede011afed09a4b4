// Listens and keeps busy, with sound and a changing picture, and sends one byte on the fast clock
// after each long silence. A: the silences are longer.
#include "setup.h"

uint16_t work;
uint16_t digest;

void on_vblank(void) {}

void on_serial(void) {
    digest = next_random(digest) + SB + work;
    SC = SC_START;
}

void main(void) {
    const uint16_t silence = held_keys() & KEY_A ? 9001 : 5003;
    BCPS = 0x80;
    NR22 = 0xF0;
    NR24 = 0x87;
    IE = INTERRUPT_SERIAL;
    SC = SC_START;
    enable_interrupts();
    for (;;) {
        for (work = 0; work != silence; ++work) {
            delay(8);
            NR23 = work >> 5;
            BCPD = work >> 6;
        }
        SB = DIV;
        SC = SC_START | SC_OWN_CLOCK | SC_FAST;
    }
}
