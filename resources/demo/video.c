#include "video.h"

#include <string.h>

#include "font.art.h"
#include "sprites.art.h"

enum { LCD_ON = 0x80, LOW_TILES = 0x10, HIGH_MAP = 0x08, SPRITES_ON = 0x02, BACKGROUND_ON = 0x01 };
enum { STAT_BUSY = 0x02, AUTO_INCREMENT = 0x80, MAP_WIDTH = 32, VBLANK_LINE = 144 };
// Colour 0 is the darkest, as in the art.
enum { DMG_SHADES = 0x1B };

static const uint16_t sprite_palettes[] = {
    0, RGB(2, 10, 22), RGB(4, 26, 31),  RGB(28, 31, 31),  // left
    0, RGB(18, 2, 14), RGB(31, 9, 22),  RGB(31, 28, 30),  // right
    0, RGB(27, 5, 2),  RGB(31, 18, 2),  RGB(31, 31, 14),  // fire
    0, RGB(2, 14, 8),  RGB(9, 29, 10),  RGB(28, 31, 22),  // prizes
    0, RGB(20, 12, 1), RGB(31, 25, 8),  RGB(31, 31, 26),  // left forward
    0, RGB(3, 15, 5),  RGB(13, 28, 12), RGB(28, 31, 27),  // right forward
};

volatile uint8_t frame;
int8_t shake;

static uint8_t* map;
static Object* next_object;
static volatile bool sprites_ready;
static volatile uint8_t next_control;
static const uint16_t* volatile next_palettes;

void load_tiles(uint8_t first, const uint8_t* tiles, uint16_t size) {
    memcpy((uint8_t*)0x8000 + first * 16, tiles, size);
}

void video_start(void) {
    while (LY != VBLANK_LINE) {
    }
    LCDC = 0;
    BGP = DMG_SHADES;
    OBP0 = DMG_SHADES;
    memset((uint8_t*)0x9800, FONT_TILES, 0x800);
    load_tiles(0, sprites_tiles, sizeof sprites_tiles);
    load_tiles(FONT_TILES, font_tiles, sizeof font_tiles);
    copy_objects_to_oam();
    if (is_color) {
        OCPS = AUTO_INCREMENT;
        for (uint8_t i = 0; i != sizeof sprite_palettes; ++i) {
            OCPD = ((const uint8_t*)sprite_palettes)[i];
        }
    }
}

void load_map(uint8_t screen, const uint8_t* tiles, uint8_t first) {
    draw_on(screen);
    uint8_t* cell = map;
    for (uint8_t row = 0; row != ROWS; ++row) {
        for (uint8_t column = 0; column != COLUMNS; ++column) {
            *cell++ = first + *tiles++;
        }
        cell += MAP_WIDTH - COLUMNS;
    }
}

void load_palettes(uint8_t column, uint8_t row, uint8_t count, uint8_t palette) {
    if (is_color) {
        VBK = 1;
        memset(map + row * MAP_WIDTH + column, palette, count);
        VBK = 0;
    }
}

static void switch_screen(void) {
    if (is_color) {
        const uint8_t* bytes = (const uint8_t*)next_palettes;
        BCPS = AUTO_INCREMENT;
        for (uint8_t left = 32; left != 0; --left) {
            BCPD = *bytes++;
            BCPD = *bytes++;
        }
    }
    LCDC = next_control;
    next_control = 0;
}

void show_screen(uint8_t screen, const uint16_t* palettes) {
    next_palettes = palettes;
    next_control = LCD_ON | SPRITES_ON | BACKGROUND_ON | (screen == COURT_SCREEN ? LOW_TILES | HIGH_MAP : 0);
    if (!(LCDC & LCD_ON)) {
        switch_screen();
    }
}

void video_vblank(void) {
    // There isn't time for both in one vertical blank.
    if (next_control != 0) {
        switch_screen();
    } else if (sprites_ready) {
        copy_objects_to_oam();
    }
    SCY = shake;
    ++frame;
}

void draw_on(uint8_t screen) {
    map = (uint8_t*)(screen == COURT_SCREEN ? 0x9C00 : 0x9800);
}

// After a horizontal blank, video RAM stays open for the 20 cycles of the object search.
void put_tile(uint8_t column, uint8_t row, uint8_t tile) {
    volatile uint8_t* cell = map + row * MAP_WIDTH + column;
    disable_interrupts();
    while (STAT & STAT_BUSY) {
    }
    *cell = tile;
    enable_interrupts();
}

static uint8_t glyph_of(char letter) {
    static const char signs[] = "12!:-";
    if (letter >= 'A') {
        return letter - 'A' + 1;
    }
    return letter == ' ' ? 0 : 27 + (strchr(signs, letter) - signs);
}

void print(uint8_t column, uint8_t row, const char* text) {
    while (*text != 0) {
        put_tile(column++, row, FONT_TILES + glyph_of(*text++));
    }
}

void print_centred(uint8_t row, const char* text) {
    print((COLUMNS - strlen(text)) / 2, row, text);
}

void begin_sprites(void) {
    sprites_ready = false;
    next_object = objects;
}

void put_sprite(uint8_t x, uint8_t y, uint8_t sprite, uint8_t attributes) {
    uint8_t* bytes = (uint8_t*)next_object++;
    *bytes++ = y + 12;
    *bytes++ = x + 4;
    *bytes++ = sprite;
    *bytes = attributes;
}

void put_paddle(uint8_t x, uint8_t y, uint8_t reach, uint8_t palette) {
    const uint8_t last = y + reach - 4;
    y -= reach - 4;
    put_sprite(x, y, PADDLE_END_SPRITE, palette);
    for (y += 8; y != last; y += 8) {
        put_sprite(x, y, PADDLE_MIDDLE_SPRITE, palette);
    }
    put_sprite(x, y, PADDLE_END_SPRITE, palette | FLIP_Y);
}

void end_sprites(void) {
    static uint8_t shown;
    const uint8_t count = next_object - objects;
    while (shown > count) {
        objects[--shown].y = 0;
    }
    shown = count;
    sprites_ready = true;
}
