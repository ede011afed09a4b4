// What a player does in one step of the game. Four bits, so that it fits in a byte on the cable.
#pragma once

enum { INPUT_SWING = 0x01, INPUT_START = 0x02, INPUT_UP = 0x04, INPUT_DOWN = 0x08, INPUT_ALL = 0x0F };

// In place of an input: the computer plays.
enum { ABSENT = 0x80 };

enum Side { LEFT, RIGHT };

// The first two players are the two sides' backs. In doubles the other two play in front of them.
enum { PLAYERS = 4, FIRST_FORWARD = 2 };
#define SIDE_OF(player) ((player)&1)
