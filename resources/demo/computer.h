// Plays for whoever is not there.
#pragma once

#include "hardware.h"

uint8_t computer_input(uint8_t player);
