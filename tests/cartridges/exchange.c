// Trades 100,000 pseudo-random bytes with another copy, and checks each one that arrives.
// A: drive the clock. B: the fast clock. Select: double speed. Start: poll instead of halting.
#include "setup.h"

enum { BLOCKS = 400, BLOCK_SIZE = 250, MASTER_SEED = 0x1234, SLAVE_SEED = 0x7531 };

uint16_t blocks_done;
bool any_wrong;
bool finished;

void on_vblank(void) {}
void on_serial(void) {}

void main(void) {
    const uint8_t keys = held_keys();
    const bool master = keys & KEY_A;
    const uint8_t control = SC_START | (master ? SC_OWN_CLOCK : 0) | (keys & KEY_B ? SC_FAST : 0);
    // Time for the slowest partner to get its next byte ready.
    const uint8_t pause = !master ? 0 : keys & KEY_SELECT ? 40 : 2;
    uint16_t mine = master ? MASTER_SEED : SLAVE_SEED;
    uint16_t theirs = master ? SLAVE_SEED : MASTER_SEED;

    if (keys & KEY_SELECT) {
        switch_speed();
    }
    for (uint8_t i = master ? 40 : 0; i != 0; --i) {
        delay(255);
    }
    IE = keys & KEY_START ? 0 : INTERRUPT_SERIAL;
    for (; blocks_done != BLOCKS; ++blocks_done) {
        for (uint8_t i = 0; i != BLOCK_SIZE; ++i) {
            mine = next_random(mine);
            theirs = next_random(theirs);
            delay(pause);
            IF = 0;
            SB = (uint8_t)mine;
            SC = control;
            if (keys & KEY_START) {
                while (SC & SC_START) {
                }
            } else {
                __asm__("halt\n nop");
            }
            if (SB != (uint8_t)theirs) {
                any_wrong = true;
            }
        }
    }
    finished = true;
    IE = 0;
}
