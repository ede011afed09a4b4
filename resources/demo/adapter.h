// Talks to the four-player adapter: answers its pings, then trades one byte with everybody in each packet.
#pragma once

#include "hardware.h"
#include "input.h"

enum { PING_HEADER = 0xFE, RESTART = 0xFF };
enum AdapterNews { ADAPTER_BUSY, ADAPTER_STARTED, ADAPTER_PACKET, ADAPTER_LOST };

typedef struct {
    uint8_t player;           // this console's
    uint8_t reply;            // for the next transfer
    uint8_t inputs[PLAYERS];  // after ADAPTER_PACKET
} Adapter;

extern Adapter adapter;

// For a byte that may be the first of a ping, before adapter_take() is given it.
void adapter_start(void);
uint8_t adapter_take(uint8_t received, uint8_t held);
