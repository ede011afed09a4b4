// Finds another copy of the game on the cable and trades inputs with it, all from interrupts.
#pragma once

#include "hardware.h"

enum LinkEventKind { LINK_JOINED_LEFT, LINK_JOINED_RIGHT, LINK_STEP, LINK_LOST };

typedef struct {
    uint8_t kind;
    uint8_t inputs[2];  // by side, for LINK_STEP
} LinkEvent;

void link_start(void);
// Called in each vertical blank with what the player holds.
void link_tick(uint8_t input);
// The oldest event not taken yet, or null. Both consoles get the same steps in the same order.
const LinkEvent* link_take_event(void);
