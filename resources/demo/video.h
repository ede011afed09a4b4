// Tiles, maps, palettes, text and sprites. The title and the court each keep their own map, so the
// LCD stays on after the start.
#pragma once

#include "hardware.h"

enum { COLUMNS = 20, ROWS = 18 };
enum Screen { TITLE_SCREEN, COURT_SCREEN };

// Tile numbers. The font is the only part that both screens can see: the title's numbers run past
// 255, on into the tiles at 9000.
enum { BRICK_TILES = 16, DIGIT_TILES = 18, COURT_TILES = 34, FONT_TILES = 128, TITLE_TILES = 160 };

enum Sprite {
    PADDLE_END_SPRITE,
    PADDLE_MIDDLE_SPRITE,
    BALL_SPRITE,
    TRAIL_SPRITES,
    LARGE_SPARK_SPRITE = TRAIL_SPRITES + 3,
    SMALL_SPARK_SPRITE,
    BUBBLE_SPRITE,
    PRIZE_SPRITES
};
// Sprite attributes. The first two palettes are those of the two sides.
enum { FIRE_PALETTE = 2, PRIZE_PALETTE = 3, FORWARD_PALETTES = 4, FLIP_X = 0x20, FLIP_Y = 0x40 };

#define RGB(red, green, blue) ((red) | (green) << 5 | (blue) << 10)

extern volatile uint8_t frame;

// Switches the LCD off until the first show_screen(). The load functions are for that time.
void video_start(void);
void load_tiles(uint8_t first, const uint8_t* tiles, uint16_t size);
void load_map(uint8_t screen, const uint8_t* tiles, uint8_t first);
// For a run of cells in the map that was loaded last.
void load_palettes(uint8_t column, uint8_t row, uint8_t count, uint8_t palette);

// Takes effect in the next vertical blank. `palettes` is eight times four colours.
void show_screen(uint8_t screen, const uint16_t* palettes);
void video_vblank(void);

// These write to the map of the screen that was last given to draw_on().
void draw_on(uint8_t screen);
void put_tile(uint8_t column, uint8_t row, uint8_t tile);
void print(uint8_t column, uint8_t row, const char* text);
void print_centred(uint8_t row, const char* text);

void begin_sprites(void);
// `x` and `y` are the sprite's middle.
void put_sprite(uint8_t x, uint8_t y, uint8_t sprite, uint8_t attributes);
void put_paddle(uint8_t x, uint8_t y, uint8_t reach, uint8_t palette);
void end_sprites(void);

extern int8_t shake;
