// What a player does in one step of the game. Four bits, so that it fits in a byte on the cable.
#pragma once

enum { INPUT_SWING = 0x01, INPUT_START = 0x02, INPUT_UP = 0x04, INPUT_DOWN = 0x08, INPUT_ALL = 0x0F };

enum Side { LEFT, RIGHT };
