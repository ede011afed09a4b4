// Dotwire Rally: paddles for two sides, each with a wall of bricks to defend. This file leads from scene to
// scene. Alone, the game takes a step each frame; linked, one for each byte on the cable or packet of the
// adapter.
#include <stddef.h>

#include "computer.h"
#include "court.h"
#include "link.h"
#include "match.h"
#include "sound.h"
#include "title.h"
#include "video.h"

enum Scene { TITLE, MATCH, PAUSE };
enum {
    SELECT_BUTTONS = 0x10,
    SELECT_DIRECTIONS = 0x20,
    SELECT_NONE = 0x30,
    KEYS_A_B = 0x03,
    KEY_START = 0x08
};
enum { NOTICE_FRAMES = 120 };

// Not static, so that they are in the symbol file.
uint8_t scene;
bool linked;
bool doubles;
uint8_t own_player;

static volatile uint8_t held;
static bool start_was_held;
static uint16_t seed;
static uint8_t notice_frames;

// The lines take a few cycles to settle.
static uint8_t read_keys(uint8_t row) {
    uint8_t lines = 0;
    P1 = row;
    for (uint8_t i = 0; i != 3; ++i) {
        lines = P1;
    }
    P1 = SELECT_NONE;
    return ~lines;
}

void on_vblank(void) {
    video_vblank();
    const uint8_t buttons = read_keys(SELECT_BUTTONS);
    held = (read_keys(SELECT_DIRECTIONS) & (INPUT_UP | INPUT_DOWN)) | (buttons & KEYS_A_B ? INPUT_SWING : 0) |
           (buttons & KEY_START ? INPUT_START : 0);
    link_tick(held);
}

static void enter_title(void) {
    scene = TITLE;
    title_show();
}

static void press_start(void) {
    if (scene == TITLE) {
        scene = MATCH;
        notice_frames = 0;
        match_start(seed, doubles);
        court_show();
        court_name_players(linked, own_player);
    } else if (match.phase == FINISHED) {
        enter_title();
    } else {
        scene = scene == PAUSE ? MATCH : PAUSE;
    }
}

static void step(const uint8_t* given) {
    uint8_t inputs[PLAYERS];
    const bool start_held = (given[0] | given[1] | given[2] | given[3]) & INPUT_START;
    seed += 0x9E37;
    if (start_held && !start_was_held) {
        press_start();
    } else if (scene == MATCH) {
        for (uint8_t player = 0; player != match.player_count; ++player) {
            inputs[player] = given[player] == ABSENT ? computer_input(player) : given[player];
        }
        match_step(inputs);
    }
    start_was_held = start_held;
}

static void step_alone(void) {
    uint8_t inputs[PLAYERS] = {ABSENT, ABSENT, ABSENT, ABSENT};
    if (scene == TITLE) {
        own_player = LEFT;
        doubles = false;
    }
    inputs[own_player] = held;
    step(inputs);
}

static void handle(const LinkEvent* event) {
    if (event->kind == LINK_STEP) {
        step(event->inputs);
    } else if (event->kind == LINK_LOST) {
        // The computer takes over the other paddles.
        linked = false;
        if (scene != TITLE) {
            notice_frames = NOTICE_FRAMES;
            court_name_players(linked, own_player);
        }
    } else {
        // All consoles start from the same state.
        linked = true;
        doubles = event->kind == LINK_JOINED_ADAPTER;
        own_player = event->player;
        seed = 0;
        start_was_held = false;
        play_effect(PRIZE_WON);
        enter_title();
    }
}

static const char* banner(void) {
    if (notice_frames != 0) {
        --notice_frames;
        return "CABLE PULLED";
    }
    if (scene == PAUSE) {
        return "PAUSED";
    }
    if (match.phase == FINISHED) {
        return frame & 0x80 ? "PRESS  START" : match.scorer == SIDE_OF(own_player) ? "YOU WIN!" : "YOU LOSE";
    }
    if (match.phase == SERVING) {
        if (match.scores[LEFT] == WINNING_SCORE - 1 || match.scores[RIGHT] == WINNING_SCORE - 1) {
            return "MATCH POINT!";
        }
        return match.scores[LEFT] + match.scores[RIGHT] == 0 ? "A: SMASH" : "READY!";
    }
    return match.phase == SCORED ? "POINT!" : NULL;
}

static uint8_t music(void) {
    if (scene != MATCH) {
        return scene == TITLE ? FULL_TUNE : SILENCE;
    }
    if (match.phase == FINISHED) {
        return match.scorer == SIDE_OF(own_player) ? WINNER_JINGLE : LOSER_JINGLE;
    }
    return RHYTHM_ONLY;
}

static void wait_for_next_frame(void) {
    static uint8_t last_frame;
    disable_interrupts();
    while (frame == last_frame) {
        sleep_until_interrupt();
    }
    last_frame = frame;
    enable_interrupts();
}

void main(void) {
    video_start();
    court_load();
    title_load();
    sound_start();
    enter_title();
    link_start();
    IF = 0;
    IE = INTERRUPT_VBLANK | INTERRUPT_SERIAL;

    for (;;) {
        wait_for_next_frame();
        for (const LinkEvent* event = link_take_event(); event; event = link_take_event()) {
            handle(event);
        }
        if (!linked) {
            step_alone();
        }
        play_music(music());
        sound_tick();
        if (scene == TITLE) {
            title_draw(linked, doubles, own_player);
        } else {
            court_draw(banner(), scene == PAUSE);
        }
    }
}
