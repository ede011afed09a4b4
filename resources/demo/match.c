#include "match.h"

#include <string.h>

enum { SERVE_STEPS = 70, SCORED_STEPS = 80, PRIZE_STEPS = 240, RUN_UP_STEPS = 5 };
enum { SERVE_SPEED = 0x160, SPEED_GAIN = 0x18, TOP_SPEED = 0x340, SMASH_BOOST = 0x160 };
enum { WALL_DEPTH = 8, PADDLE_THICKNESS = 3, PRIZE_RADIUS = 11, WHOLE_WALL = (1 << BRICKS) - 1 };

Match match;

static uint8_t next_random(void) {
    match.random ^= match.random << 7;
    match.random ^= match.random >> 9;
    match.random ^= match.random << 8;
    return (uint8_t)match.random;
}

static uint8_t distance(uint8_t a, uint8_t b) {
    return a > b ? a - b : b - a;
}

uint8_t ball_x(const Ball* ball) {
    return ball->target == LEFT ? WHOLE(ball->depth) : COURT_WIDTH - WHOLE(ball->depth);
}

static void report(uint8_t effect, const Ball* ball, uint8_t side) {
    show_effect(effect, ball_x(ball), WHOLE(ball->y), side);
}

static void prepare_serve(void) {
    Ball* ball = match.balls;
    memset(match.balls, 0, sizeof match.balls);
    ball->live = true;
    ball->target = match.scorer ^ 1;
    ball->depth = FIXED(COURT_WIDTH / 2);
    ball->y = FIXED(COURT_MIDDLE);
    ball->speed = SERVE_SPEED;
    ball->fall = (int8_t)next_random() * 2;
    match.players[LEFT].reach = SHORT_REACH;
    match.players[RIGHT].reach = SHORT_REACH;
    match.phase = SERVING;
    match.timer = SERVE_STEPS;
}

void match_start(uint16_t seed, bool doubles) {
    memset(&match, 0, sizeof match);
    match.random = seed | 0x8000;  // zero would stay zero
    match.player_count = doubles ? PLAYERS : FIRST_FORWARD;
    for (Player* player = match.players; player != match.players + PLAYERS; ++player) {
        player->y = COURT_MIDDLE;
        player->reach = SHORT_REACH;
    }
    match.players[LEFT].bricks = match.players[RIGHT].bricks = WHOLE_WALL;
    match.scorer = next_random() & 1;
    prepare_serve();
}

static void move_player(Player* player, uint8_t input) {
    const uint8_t pace = player->run == RUN_UP_STEPS ? 3 : 2;
    uint8_t y = player->y;
    if (input & (INPUT_UP | INPUT_DOWN)) {
        y += input & INPUT_UP ? -pace : pace;
        if (player->run < RUN_UP_STEPS) {
            ++player->run;
        }
    } else {
        player->run = 0;
    }
    const uint8_t highest = COURT_TOP + player->reach;
    const uint8_t lowest = COURT_BOTTOM - player->reach;
    player->y = y < highest ? highest : y > lowest ? lowest : y;

    if (player->swing != 0) {
        --player->swing;
    } else if (input & ~player->input & INPUT_SWING) {
        player->swing = SWING_STEPS;
    }
    player->input = input;
}

static void turn_back(Ball* ball) {
    ball->target ^= 1;
    ball->depth = FIXED(COURT_WIDTH) - ball->depth;
}

// The further from the paddle's middle, the steeper the return.
static void meet_paddle(Ball* ball, const Player* player) {
    if (distance(WHOLE(ball->y), player->y) > (uint8_t)(player->reach + BALL_RADIUS)) {
        return;
    }
    const int8_t offset = WHOLE(ball->y) - player->y;
    ball->fall = offset * (player->reach == SHORT_REACH ? 32 : 20) + (int8_t)next_random() / 4;
    if (ball->speed < TOP_SPEED) {
        ball->speed += SPEED_GAIN;
    }
    ball->smashed = player->swing > SWING_SPENT;
    report(ball->smashed ? SMASH : PADDLE_HIT, ball, ball->target);
    turn_back(ball);
}

// A smashed ball takes the neighbouring bricks with it.
static void meet_wall(Ball* ball, Player* player) {
    const uint8_t brick = 1 << ((uint8_t)(WHOLE(ball->y) - COURT_TOP) / BRICK_HEIGHT);
    if (player->bricks & brick) {
        player->bricks &= ~(ball->smashed ? brick << 1 | brick | brick >> 1 : brick);
        ball->smashed = false;
        ball->fall += (int8_t)next_random() / 2;
        report(BRICK_BROKEN, ball, ball->target);
        turn_back(ball);
    }
}

static void win_prize(const Ball* ball) {
    const uint8_t side = ball->target ^ 1;
    if (match.prize == LONG_PADDLE) {
        match.players[side].reach = LONG_REACH;
    } else if (match.prize == NEW_WALL) {
        match.players[side].bricks = WHOLE_WALL;
    } else if (!match.balls[1].live) {
        Ball* twin = &match.balls[1];
        memcpy(twin, ball, sizeof *twin);
        twin->speed = SERVE_SPEED;
        twin->fall = -ball->fall;
    }
    show_effect(PRIZE_WON, COURT_WIDTH / 2, match.prize_y, side);
    match.prize = NO_PRIZE;
    match.timer = PRIZE_STEPS;
}

static void score(const Ball* ball) {
    match.scorer = ball->target ^ 1;
    ++match.scores[match.scorer];
    report(GOAL, ball, match.scorer);
    match.balls[0].live = false;
    match.balls[1].live = false;
    match.prize = NO_PRIZE;
    match.phase = SCORED;
    match.timer = SCORED_STEPS;
}

static void move_ball(Ball* ball) {
    const uint16_t pace = ball->smashed ? ball->speed + SMASH_BOOST : ball->speed;
    if (ball->depth < pace) {
        score(ball);
        return;
    }
    ball->depth -= pace;
    ball->y += ball->fall;
    if (WHOLE(ball->y) < COURT_TOP + BALL_RADIUS || WHOLE(ball->y) > COURT_BOTTOM - BALL_RADIUS) {
        ball->y -= ball->fall;
        ball->fall = -ball->fall;
        report(WALL_BOUNCE, ball, ball->target);
    }

    Player* player = &match.players[ball->target];
    const uint8_t depth = WHOLE(ball->depth);
    const uint8_t y = WHOLE(ball->y);
    if (depth < WALL_DEPTH + BALL_RADIUS) {
        meet_wall(ball, player);
    } else if (depth <= PADDLE_DEPTH + PADDLE_THICKNESS + BALL_RADIUS) {
        meet_paddle(ball, player);
    } else if (depth <= FORWARD_DEPTH + PADDLE_THICKNESS + BALL_RADIUS) {
        if (match.player_count == PLAYERS && depth >= FORWARD_DEPTH) {
            meet_paddle(ball, player + FIRST_FORWARD);
        }
    } else if (match.prize != NO_PRIZE && distance(depth, COURT_WIDTH / 2) < PRIZE_RADIUS &&
               distance(y, match.prize_y) < PRIZE_RADIUS) {
        win_prize(ball);
    }
}

static void move_prize(void) {
    static const uint8_t prizes[] = {LONG_PADDLE, TWIN_BALL, NEW_WALL, TWIN_BALL};
    if (match.prize == NO_PRIZE) {
        if (--match.timer == 0) {
            match.prize = prizes[next_random() % sizeof prizes];
            match.prize_y = COURT_MIDDLE - 32 + next_random() % 64;
            match.prize_drift = 1;
        }
    } else if (match.steps & 1) {
        match.prize_y += match.prize_drift;
        if (distance(match.prize_y, COURT_MIDDLE) > COURT_BOTTOM - COURT_MIDDLE - PRIZE_RADIUS) {
            match.prize_drift = -match.prize_drift;
        }
    }
}

void match_step(const uint8_t* inputs) {
    if (match.phase == FINISHED) {
        return;
    }
    ++match.steps;
    for (uint8_t player = 0; player != match.player_count; ++player) {
        move_player(&match.players[player], inputs[player]);
    }

    if (match.phase == PLAYING) {
        move_prize();
        for (Ball* ball = match.balls; ball != match.balls + BALLS; ++ball) {
            if (ball->live) {
                move_ball(ball);
            }
        }
    } else if (--match.timer == 0) {
        if (match.phase == SERVING) {
            match.phase = PLAYING;
            match.timer = PRIZE_STEPS;
            report(SERVE, match.balls, match.scorer);
        } else if (match.scores[match.scorer] == WINNING_SCORE) {
            match.phase = FINISHED;
        } else {
            prepare_serve();
        }
    }
}
