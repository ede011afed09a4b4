// The opponent when there is nobody on the cable.
#pragma once

#include "hardware.h"

uint8_t computer_input(uint8_t side);
