#include "title.h"

#include "input.h"
#include "title.art.h"
#include "video.h"

_Static_assert(TITLE_TILES + sizeof title_tiles / 16 <= 384, "The title has too many different tiles");

#define NIGHT RGB(2, 1, 7)

static const uint16_t palettes[] = {
    NIGHT, RGB(7, 5, 21),  RGB(4, 25, 31),  RGB(30, 31, 31),  // name
    NIGHT, RGB(13, 2, 15), RGB(31, 9, 22),  RGB(31, 29, 22),  // cable
    NIGHT, RGB(7, 2, 13),  RGB(20, 8, 28),  RGB(31, 30, 10),  // sunset, from the top
    NIGHT, RGB(11, 2, 16), RGB(20, 10, 30), RGB(31, 24, 7),   //
    NIGHT, RGB(16, 3, 18), RGB(22, 12, 31), RGB(31, 18, 8),   //
    NIGHT, RGB(22, 4, 18), RGB(24, 14, 31), RGB(31, 13, 11),  //
    NIGHT, RGB(5, 9, 22),  RGB(4, 20, 29),  RGB(22, 31, 31),  // floor
    NIGHT, RGB(12, 4, 8),  RGB(31, 20, 5),  RGB(31, 30, 16),  // prompt
};
static const uint8_t row_palettes[ROWS] = {0, 0, 0, 0, 0, 1, 1, 2, 2, 3, 4, 5, 6, 6, 6, 7, 6, 6};

enum { PROMPT_ROW = 15, OPPONENT_ROW = 17, BLINK_FRAMES = 64 };
enum { FLIGHT_FRAMES = 64, FLIGHT_START = 16, FLIGHT_END = 144, FLIGHT_FLOOR = 100 };

static const char* shown_prompt;
static const char* shown_opponent;

void title_load(void) {
    load_tiles(TITLE_TILES, title_tiles, sizeof title_tiles);
    load_map(TITLE_SCREEN, title_map, TITLE_TILES);
    for (uint8_t row = 0; row != ROWS; ++row) {
        load_palettes(0, row, COLUMNS, row_palettes[row]);
    }
}

void title_show(void) {
    draw_on(TITLE_SCREEN);
    show_screen(TITLE_SCREEN, palettes);
    shake = 0;
}

// A ball is lobbed to and fro over the sun.
static void put_lob(uint8_t time, uint8_t sprite) {
    const uint8_t side = time / FLIGHT_FRAMES % 2;
    const uint8_t flown = time % FLIGHT_FRAMES;
    const uint8_t x = FLIGHT_START + 2 * (side == LEFT ? flown : FLIGHT_FRAMES - flown);
    const uint8_t height = (uint16_t)(flown * (uint8_t)(FLIGHT_FRAMES - flown)) / 32;
    put_sprite(x, FLIGHT_FLOOR - height, sprite, side);
}

static void put_rally(void) {
    const uint8_t time = frame;
    const uint8_t phase = time % (2 * FLIGHT_FRAMES);
    const uint8_t sway = (phase < FLIGHT_FRAMES ? phase : 2 * FLIGHT_FRAMES - phase) / 4;
    begin_sprites();
    put_lob(time, BALL_SPRITE);
    for (uint8_t i = 0; i != 3; ++i) {
        put_lob(time - 3 * (i + 1), TRAIL_SPRITES + i);
    }
    put_paddle(FLIGHT_START - 6, FLIGHT_FLOOR - sway, 12, LEFT);
    put_paddle((uint8_t)(FLIGHT_END + 6), FLIGHT_FLOOR - 16 + sway, 12, RIGHT);
    end_sprites();
}

static void change_line(const char** shown, uint8_t row, const char* text) {
    if (*shown != text) {
        *shown = text;
        print_centred(row, text);
    }
}

void title_draw(bool linked, bool doubles, uint8_t own_player) {
    static const char* const linked_as[] = {"LINKED: LEFT SIDE ", "LINKED: RIGHT SIDE"};
    static const char* const doubles_as[] = {" LEFT TEAM: BACK  ", " RIGHT TEAM: BACK ", " LEFT TEAM: FRONT ",
                                             "RIGHT TEAM: FRONT "};
    put_rally();
    change_line(&shown_prompt, PROMPT_ROW, frame % BLINK_FRAMES < 48 ? "PRESS  START" : "            ");
    change_line(&shown_opponent, OPPONENT_ROW,
                !linked ? " PLAY VS COMPUTER " : (doubles ? doubles_as : linked_as)[own_player]);
}
