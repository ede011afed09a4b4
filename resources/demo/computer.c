// It chases the ball without predicting it, looks late and aims carelessly, so steep and fast
// shots beat it.
#include "computer.h"

#include "match.h"

// In pixels.
enum { SIGHT = 76, SWING_DEPTH = 34, CLOSE_ENOUGH = 4 };

uint8_t computer_input(uint8_t player) {
    const uint8_t side = SIDE_OF(player);
    const uint8_t ahead = player < FIRST_FORWARD ? 0 : FORWARD_DEPTH - PADDLE_DEPTH;
    // The match's random number changes with each hit.
    const uint8_t whim = (uint8_t)match.random;
    uint8_t nearest = SIGHT;
    uint8_t aim = COURT_MIDDLE;
    for (const Ball* ball = match.balls; ball != match.balls + BALLS; ++ball) {
        // Of a ball that has passed a forward this is large.
        const uint8_t depth = WHOLE(ball->depth) - ahead;
        if (ball->live && ball->target == side && depth < nearest) {
            nearest = depth;
            aim = WHOLE(ball->y) + whim % 26 - 13;
        }
    }

    uint8_t input = nearest < SWING_DEPTH && whim >= 0xC0 ? INPUT_SWING : 0;
    const uint8_t y = match.players[player].y;
    // A rest in every fourth step keeps it from reaching full pace.
    if (match.steps % 4 != 0) {
        if (y > (uint8_t)(aim + CLOSE_ENOUGH)) {
            input |= INPUT_UP;
        } else if ((uint8_t)(y + CLOSE_ENOUGH) < aim) {
            input |= INPUT_DOWN;
        }
    }
    return input;
}
