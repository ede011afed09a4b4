// The rules. A match depends on its seed and the players' inputs and on nothing else, which is
// what keeps linked consoles in step.
#pragma once

#include "hardware.h"
#include "input.h"

// In pixels.
enum { COURT_WIDTH = 160, COURT_TOP = 24, COURT_BOTTOM = 136, COURT_MIDDLE = 80 };
enum {
    BALL_RADIUS = 3,
    PADDLE_DEPTH = 15,
    FORWARD_DEPTH = 46,
    BRICK_HEIGHT = 16,
    SHORT_REACH = 12,
    LONG_REACH = 20
};

enum { BRICKS = 7, BALLS = 2, WINNING_SCORE = 3 };
// A swing smashes the ball during its first steps, and can't be repeated until it is over.
enum { SWING_STEPS = 32, SWING_SPENT = 20 };

enum Phase { SERVING, PLAYING, SCORED, FINISHED };
enum Prize { NO_PRIZE, LONG_PADDLE, TWIN_BALL, NEW_WALL };
enum Effect { SERVE, WALL_BOUNCE, PADDLE_HIT, SMASH, BRICK_BROKEN, PRIZE_WON, GOAL };

// Pixels, with eight bits of fraction.
#define FIXED(pixels) ((uint16_t)(pixels) << 8)
#define WHOLE(fixed) ((uint8_t)((fixed) >> 8))

typedef struct {
    bool live;
    bool smashed;
    uint8_t target;  // the side it flies towards
    uint16_t depth;  // its distance from that side's edge
    uint16_t y;
    uint16_t speed;
    int16_t fall;
} Ball;

typedef struct {
    uint8_t y;
    uint8_t reach;   // half of the paddle's length
    uint8_t run;     // steps for which it has been moving
    uint8_t swing;   // steps left
    uint8_t bricks;  // behind a back: a bit each, from the top
    uint8_t input;
} Player;

typedef struct {
    uint8_t phase;
    uint8_t scores[2];
    uint16_t steps;
    uint16_t random;
    uint8_t timer;
    uint8_t scorer;
    uint8_t prize;
    uint8_t prize_y;
    int8_t prize_drift;
    Player players[PLAYERS];
    Ball balls[BALLS];
    uint8_t player_count;
} Match;

extern Match match;

void match_start(uint16_t seed, bool doubles);
void match_step(const uint8_t* inputs);
uint8_t ball_x(const Ball* ball);

// Tells whoever shows the match what happened, where, and for which side.
void show_effect(uint8_t effect, uint8_t x, uint8_t y, uint8_t side);
