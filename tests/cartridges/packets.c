// Trades pseudo-random packets through the four-player adapter with three other copies, and checks every
// byte. It waits for the test to write `rate` and then `size`.
#include "hardware.h"

enum { PLAYERS = 4, PING_HEADER = 0xFE, ACK = 0x88, START_REQUEST = 0xAA, START_NOTICE = 0xCC };

volatile uint8_t rate;
volatile uint8_t size;
uint16_t packets_checked;
bool any_wrong;

void on_vblank(void) {}
void on_serial(void) {}

// A reply goes out while the next byte comes in.
static inline uint8_t trade(uint8_t reply) {
    SB = reply;
    SC = SC_START;
    IF = 0;
    __asm__("halt\n nop");
    return SB;
}

// It never gives FF twice in a row, which would restart the pings.
static inline uint8_t next_byte(uint8_t byte, uint8_t player) {
    return (uint8_t)(byte << 2) + byte + player + player + 1;
}

// Returns this console's player, with the notice of the start read.
static uint8_t answer_pings(void) {
    uint8_t status = 0;
    while (trade(size) != START_NOTICE) {
        const bool starts = status == 0xF1;
        trade(starts ? START_REQUEST : ACK);
        trade(starts ? START_REQUEST : ACK);
        status = trade(starts ? START_REQUEST : rate);
    }
    for (uint8_t i = 0; i != 3; ++i) {
        any_wrong |= trade(0) != START_NOTICE;
    }
    return (status & 7) - 1;
}

void main(void) {
    static uint8_t expected[PLAYERS];
    while (size == 0) {
    }
    LCDC = 0;
    IE = INTERRUPT_SERIAL;
    const uint8_t self = answer_pings();
    uint8_t mine = 0;
    uint8_t reply = 0;
    // The first packet holds nobody's data.
    for (bool first = true;; first = false) {
        uint8_t to_send = size;
        for (uint8_t player = 0; player != PLAYERS; ++player) {
            for (uint8_t left = size; left != 0; --left) {
                const uint8_t received = trade(reply);
                reply = 0;
                if (to_send != 0) {
                    --to_send;
                    reply = mine = next_byte(mine, self);
                }
                if (!first && received != (expected[player] = next_byte(expected[player], player))) {
                    any_wrong = true;
                }
            }
        }
        packets_checked += !first;
    }
}
