#include "court.h"

#include <string.h>

#include "brick.art.h"
#include "court.art.h"
#include "digits.art.h"
#include "match.h"
#include "sound.h"
#include "video.h"

_Static_assert(COURT_TILES + sizeof court_tiles / 16 <= FONT_TILES, "The court has too many different tiles");

#define NIGHT RGB(2, 1, 7)

static const uint16_t palettes[] = {
    NIGHT, RGB(3, 7, 17),  RGB(4, 24, 31),  RGB(28, 31, 31),  // left half
    NIGHT, RGB(12, 3, 15), RGB(31, 9, 22),  RGB(31, 28, 30),  // right half
    NIGHT, RGB(5, 4, 18),  RGB(10, 11, 31), RGB(21, 22, 31),  // left bricks, from the ends inwards
    NIGHT, RGB(1, 10, 19), RGB(3, 21, 31),  RGB(19, 30, 31),  //
    NIGHT, RGB(1, 14, 11), RGB(4, 28, 19),  RGB(22, 31, 27),  //
    NIGHT, RGB(16, 1, 11), RGB(30, 6, 19),  RGB(31, 21, 27),  // right bricks
    NIGHT, RGB(18, 5, 3),  RGB(31, 14, 6),  RGB(31, 25, 18),  //
    NIGHT, RGB(19, 12, 1), RGB(31, 25, 4),  RGB(31, 31, 21),  //
};
static const uint8_t brick_palettes[2][BRICKS] = {{2, 3, 4, 4, 4, 3, 2}, {5, 6, 7, 7, 7, 6, 5}};
static const uint8_t brick_columns[] = {0, COLUMNS - 1};
static const uint8_t score_columns[] = {7, 11};

enum { BANNER_ROW = 6, TRAIL_FRAMES = 8, SPARK_FRAMES = 16, LUNGE_PIXELS = 3 };

typedef struct {
    uint8_t x, y;
} Point;

// What the map holds, so that only changes are written.
static uint8_t shown_bricks[2];
static uint8_t shown_scores[2];
static const char* shown_banner;

static Point trails[BALLS][TRAIL_FRAMES];
static uint8_t trail_head;
static Point burst;
static uint8_t burst_frames;
static uint8_t burst_palette;
static uint8_t shake_frames;

void court_load(void) {
    load_tiles(BRICK_TILES, brick_tiles, sizeof brick_tiles);
    load_tiles(DIGIT_TILES, digits_tiles, sizeof digits_tiles);
    load_tiles(COURT_TILES, court_tiles, sizeof court_tiles);
    load_map(COURT_SCREEN, court_map, COURT_TILES);
    for (uint8_t row = 0; row != ROWS; ++row) {
        const uint8_t brick = (uint8_t)(row - COURT_TOP / 8) / 2;
        for (uint8_t side = LEFT; side <= RIGHT; ++side) {
            load_palettes(side * (COLUMNS / 2), row, COLUMNS / 2, side);
            if (brick < BRICKS) {
                load_palettes(brick_columns[side], row, 1, brick_palettes[side][brick]);
            }
        }
    }
    memset(shown_scores, 0xFF, sizeof shown_scores);
}

void court_show(void) {
    draw_on(COURT_SCREEN);
    show_screen(COURT_SCREEN, palettes);
    burst_frames = 0;
    shake_frames = 0;
}

void court_name_players(bool linked, uint8_t own_player) {
    static const char* const places[PLAYERS] = {"BACK ", " BACK", "FRONT", "FRONT"};
    const uint8_t own_side = SIDE_OF(own_player);
    print(1, 0, "     ");
    print(COLUMNS - 6, 0, "     ");
    if (match.player_count == PLAYERS) {
        print(own_side == LEFT ? 1 : COLUMNS - 6, 0, places[own_player]);
    }
    print(1, 1, own_side == LEFT ? "YOU  " : linked ? "RIVAL" : "CPU  ");
    print(COLUMNS - 6, 1, own_side == RIGHT ? "  YOU" : linked ? "RIVAL" : "  CPU");
}

void show_effect(uint8_t effect, uint8_t x, uint8_t y, uint8_t side) {
    play_effect(effect);
    if (effect >= SMASH) {
        burst.x = x;
        burst.y = y;
        burst_frames = SPARK_FRAMES;
        burst_palette = effect == SMASH ? FIRE_PALETTE : effect == PRIZE_WON ? PRIZE_PALETTE : side;
    }
    if (effect == GOAL || effect == BRICK_BROKEN) {
        shake_frames = effect == GOAL ? 24 : 6;
    }
}

static void draw_side(uint8_t side) {
    const uint8_t bricks = match.players[side].bricks;
    uint8_t changed = bricks ^ shown_bricks[side];
    shown_bricks[side] = bricks;
    for (uint8_t mask = 1, row = COURT_TOP / 8; changed != 0; changed >>= 1, mask <<= 1, row += 2) {
        if (changed & 1) {
            put_tile(brick_columns[side], row, bricks & mask ? BRICK_TILES : FONT_TILES);
            put_tile(brick_columns[side], row + 1, bricks & mask ? BRICK_TILES + 1 : FONT_TILES);
        }
    }

    const uint8_t score = match.scores[side];
    if (score != shown_scores[side]) {
        shown_scores[side] = score;
        for (uint8_t i = 0; i != 4; ++i) {
            put_tile(score_columns[side] + i % 2, i / 2, DIGIT_TILES + score * 4 + i);
        }
    }
}

static void draw_banner(const char* banner) {
    if (banner == shown_banner) {
        return;
    }
    shown_banner = banner;
    for (uint8_t column = 1; column != COLUMNS - 1; ++column) {
        put_tile(column, BANNER_ROW, COURT_TILES + court_map[BANNER_ROW * COLUMNS + column]);
    }
    if (banner) {
        print_centred(BANNER_ROW, banner);
    }
}

static void put_ball(const Ball* ball, Point* trail) {
    const uint8_t palette = ball->smashed ? FIRE_PALETTE : ball->target ^ 1;
    Point* head = &trail[trail_head % TRAIL_FRAMES];
    if (!ball->live) {
        head->y = 0;
        return;
    }
    head->x = ball_x(ball);
    head->y = WHOLE(ball->y);
    put_sprite(head->x, head->y, BALL_SPRITE, palette);
    for (uint8_t i = 0, age = 2; i != 3; ++i, age += 2) {
        const Point* point = &trail[(uint8_t)(trail_head - age) % TRAIL_FRAMES];
        if (point->y != 0) {
            put_sprite(point->x, point->y, TRAIL_SPRITES + i, palette);
        }
    }
}

static void put_player(uint8_t number) {
    const bool forward = number >= FIRST_FORWARD;
    const uint8_t side = SIDE_OF(number);
    const Player* player = &match.players[number];
    const bool swinging = player->swing > SWING_SPENT;
    const uint8_t depth = (forward ? FORWARD_DEPTH : PADDLE_DEPTH) + (swinging ? LUNGE_PIXELS : 0);
    put_paddle(side == LEFT ? depth : COURT_WIDTH - depth, player->y, player->reach,
               swinging  ? FIRE_PALETTE
               : forward ? FORWARD_PALETTES + side
                         : side);
}

// Four sprites, mirrored about a point.
static void put_four(uint8_t x, uint8_t y, uint8_t across, uint8_t down, uint8_t sprite, uint8_t palette) {
    put_sprite(x - across, y - down, sprite, palette);
    put_sprite(x + across, y - down, sprite, palette | FLIP_X);
    put_sprite(x - across, y + down, sprite, palette | FLIP_Y);
    put_sprite(x + across, y + down, sprite, palette | FLIP_X | FLIP_Y);
}

static void put_burst(void) {
    const uint8_t radius = SPARK_FRAMES + 4 - burst_frames;
    const uint8_t sprite = burst_frames > SPARK_FRAMES / 2 ? LARGE_SPARK_SPRITE : SMALL_SPARK_SPRITE;
    put_four(burst.x, burst.y, radius, radius / 2, sprite, burst_palette);
    put_four(burst.x, burst.y, radius / 2, radius, sprite, burst_palette);
}

void court_draw(const char* banner, bool paused) {
    if (!paused) {
        ++trail_head;
    }
    begin_sprites();
    put_ball(&match.balls[0], trails[0]);
    put_ball(&match.balls[1], trails[1]);
    for (uint8_t player = 0; player != match.player_count; ++player) {
        put_player(player);
    }
    if (match.prize != NO_PRIZE) {
        put_sprite(COURT_WIDTH / 2, match.prize_y, PRIZE_SPRITES + match.prize - LONG_PADDLE, PRIZE_PALETTE);
        put_four(COURT_WIDTH / 2, match.prize_y, 4, 4, BUBBLE_SPRITE, PRIZE_PALETTE);
    }
    if (burst_frames != 0) {
        put_burst();
        --burst_frames;
    }
    end_sprites();

    shake = 0;
    if (shake_frames != 0) {
        --shake_frames;
        shake = (shake_frames & 2 ? 1 : -1) * (int8_t)(1 + shake_frames / 8);
    }
    draw_side(LEFT);
    draw_side(RIGHT);
    draw_banner(banner);
}
