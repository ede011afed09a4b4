// Does pseudo-random things to everything that the link touches, with no regard for the partner,
// and folds all that it sees into `digest`. The buttons are the seed.
#include "setup.h"

#define HDMA(index) IO(0x50 + (index))
#define THRICE(text) text text text

uint16_t digest;
uint16_t transfers;

static void note(uint8_t value) {
    digest = next_random(digest) + value;
}

void on_vblank(void) {}

void on_serial(void) {
    ++transfers;
}

static void meddle(uint8_t choice, uint8_t value) {
    switch (choice % 32) {
    case 0: SB = value; break;
    case 1: SC = value; break;
    case 2: SC = SC_START; break;
    case 3: SC = SC_START | SC_OWN_CLOCK | SC_FAST; break;
    case 4: DIV = 0; break;
    case 5: IF = 0; break;
    case 6: RP = value | 0xC0; break;
    case 7: IE = INTERRUPT_VBLANK | (value & INTERRUPT_SERIAL); break;
    // Instructions that read and write in consecutive cycles.
    case 8: __asm__("ld hl, #0xFF01\n inc (hl)\n swap (hl)\n dec (hl)"); break;
    case 9: __asm__("ld hl, #0xFF02\n set 7, (hl)"); break;
    case 10: __asm__("ld hl, #0xFF0F\n res 3, (hl)\n res 0, (hl)"); break;
    case 11: __asm__("ld hl, #0xFF56\n inc (hl)\n rrc (hl)\n rlc (hl)"); break;
    // A clock faster than any that the divider makes.
    case 12: __asm__("ld hl, #0xFF02\n ld a, #0x83\n" THRICE(THRICE("ld (hl), a\n"))); break;
    case 13:
        if (value < 4) {
            __asm__("halt\n nop");
        }
        break;
    case 14:
        if (value < 32 && is_color) {
            HDMA(1) = 0x02;
            HDMA(3) = 0x00;
            HDMA(5) = value < 4 ? value : value | 0x80;
        }
        break;
    case 15:
        if (value == 0 && choice < 64 && is_color) {
            disable_interrupts();
            switch_speed();
            IE = INTERRUPT_VBLANK | INTERRUPT_SERIAL;
            enable_interrupts();
        }
        break;
    case 16:
        for (uint8_t left = value; left != 0 && (SC & SC_START); --left) {
        }
        note(DIV);
        break;
    // Loops that only wait, which the engines skip and the cable looks past.
    case 17:
        if (value < 64) {
            SC = SC_START;
            while ((SC & SC_START) && (LY & 7) != value / 8) {
            }
            SC = SC_START | SC_OWN_CLOCK | SC_FAST;
        }
        break;
    case 18: delay(value); break;
    default: note(SB ^ SC ^ RP ^ (uint8_t)(IF << 3));
    }
}

void main(void) {
    uint16_t random = 0x4000 + held_keys();
    IE = INTERRUPT_VBLANK | INTERRUPT_SERIAL;
    enable_interrupts();
    for (;;) {
        random = next_random(random);
        meddle(random >> 8, (uint8_t)random);
    }
}
