// Finds other copies of the game, on the cable or the adapter, and trades inputs with them, all from
// interrupts.
#pragma once

#include "hardware.h"
#include "input.h"

enum LinkEventKind { LINK_JOINED_CABLE, LINK_JOINED_ADAPTER, LINK_STEP, LINK_LOST };

typedef struct {
    uint8_t kind;
    uint8_t player;           // this console's, when it has joined
    uint8_t inputs[PLAYERS];  // for LINK_STEP
} LinkEvent;

void link_start(void);
// Called in each vertical blank with what the player holds.
void link_tick(uint8_t input);
// The oldest event not taken yet, or null. All consoles get the same steps in the same order.
const LinkEvent* link_take_event(void);
