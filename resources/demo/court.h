// Shows the match.
#pragma once

#include "hardware.h"

void court_load(void);
void court_show(void);
void court_name_players(bool linked, uint8_t own_player);
// `banner` is a line of text for the middle of the court, or null.
void court_draw(const char* banner, bool paused);
