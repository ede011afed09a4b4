// The title screen.
#pragma once

#include "hardware.h"

void title_load(void);
void title_show(void);
void title_draw(bool linked, bool doubles, uint8_t own_player);
