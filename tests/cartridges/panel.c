// Shows what a console is given, for tests of the program around it. tests/support/panel.h reads it.
//
// Each row of tiles shows a byte, lowest bit first, black for 1. It plays 1024 Hz, or 512 Hz while B
// is held. Once Select has been pressed it drives the link's clock; until then it listens.
#include "hardware.h"

#define MEMORY(address) (*(volatile uint8_t*)(address))
#define MAP 0x9800
// Every button that was ever pressed, inverted like the FF of new RAM.
#define SAVED MEMORY(0xA000)

enum { ROW_MARKER, ROW_HELD, ROW_PARTNER, ROW_SAVED, ROW_FRAMES_LOW, ROW_FRAMES_HIGH };
enum { BUTTON_B = 0x20, BUTTON_SELECT = 0x40 };

static volatile uint8_t held;
static volatile uint8_t partner;
static volatile bool leads;
static uint16_t frames;

static uint8_t read_row(uint8_t select) {
    P1 = select;
    (void)P1;
    return ~P1 & 0x0F;
}

static void show(uint8_t row, uint8_t value) {
    uint8_t* tile = (uint8_t*)MAP + row * 32;
    for (uint8_t left = 8; left != 0; --left) {
        *tile++ = value & 1;
        value >>= 1;
    }
}

// An unplugged cable gives FF, so buttons travel inverted.
static void start_transfer(void) {
    SB = ~held;
    SC = leads ? SC_START | SC_OWN_CLOCK : SC_START;
}

void on_serial(void) {
    partner = ~SB;
    if (!leads) {
        start_transfer();
    }
}

void on_vblank(void) {
    held = read_row(0x20) | read_row(0x10) << 4;
    SAVED &= ~held;
    ++frames;
    show(ROW_HELD, held);
    show(ROW_PARTNER, partner);
    show(ROW_SAVED, ~SAVED);
    show(ROW_FRAMES_LOW, frames);
    show(ROW_FRAMES_HIGH, frames >> 8);

    NR23 = (held & BUTTON_B) ? 0x00 : 0x80;
    leads |= (held & BUTTON_SELECT) != 0;
    if (leads) {
        start_transfer();
    }
}

void main(void) {
    while (LCDC & 0x80 && LY != 144) {
    }
    LCDC = 0;
    for (uint16_t offset = 0; offset < 32 * 18; ++offset) {
        MEMORY(MAP + offset) = 0;
    }
    for (uint8_t offset = 0; offset < 32; ++offset) {
        MEMORY(0x8000 + offset) = offset < 16 ? 0x00 : 0xFF;
    }
    show(ROW_MARKER, 0xFF);
    BGP = 0xFC;
    BCPS = 0x80;
    for (uint8_t index = 0; index < 8; ++index) {
        BCPD = index < 2 ? 0xFF : 0x00;
    }

    NR52 = 0x80;
    NR50 = 0x77;
    NR51 = 0x22;
    NR21 = 0x80;
    NR22 = 0xF0;
    NR23 = 0x80;
    NR24 = 0x87;

    MEMORY(0x0000) = 0x0A;
    start_transfer();
    LCDC = 0x91;
    IF = 0;
    IE = INTERRUPT_VBLANK | INTERRUPT_SERIAL;
    for (;;) {
        sleep_until_interrupt();
    }
}
