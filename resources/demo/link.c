// A console that is alone listens, and now and then calls. The one whose call is answered leads:
// it drives the clock for one byte a frame, and each such byte is one step of the game on both.
//
//     bits 7-6  who sends it    bits 5-4  step number    bits 3-0  input
//
// Any other byte, such as the FF of a pulled cable, ends the link.
//
// A listener that hears a ping is on the four-player adapter: see adapter.c. One that hears only other
// bytes has come in the middle of a game there, and asks for the pings to restart.
#include "link.h"

#include <stddef.h>
#include <string.h>

#include "adapter.h"

enum {
    CALL = 0xC5,
    ANSWER = 0x3A,
    FROM_LEADER = 0x80,
    FROM_FOLLOWER = 0x40,
    STEP_BITS = 0x30,
    ONE_STEP = 0x10
};
enum Role { LISTENING, CALLING, LEADING, FOLLOWING, ON_ADAPTER };

// A console that has just started holds back, so that the one that was there first leads.
enum { FIRST_CALL_FRAMES = 30, SILENCE_FRAMES = 8, STRAYS_BEFORE_RESTART = 16, QUEUE_SIZE = 16 };

static uint8_t role;
static bool joined;
static uint8_t frames_left;
static uint8_t step;
static uint8_t held;
static uint8_t sent;
static uint8_t chance;
static uint8_t strays;

static LinkEvent queue[QUEUE_SIZE];
static volatile uint8_t events_put;
static uint8_t events_taken;

static LinkEvent* put_event(uint8_t kind) {
    LinkEvent* event = &queue[events_put++ % QUEUE_SIZE];
    event->kind = kind;
    return event;
}

const LinkEvent* link_take_event(void) {
    return events_taken == events_put ? NULL : &queue[events_taken++ % QUEUE_SIZE];
}

static void transfer(uint8_t byte, uint8_t clock) {
    SC = clock;
    SB = byte;
    SC = SC_START | clock;
}

static void listen(void) {
    if (joined) {
        put_event(LINK_LOST);
    }
    joined = false;
    role = LISTENING;
    step = 0;
    // Two consoles that called at the same moment are unlikely to do so again.
    chance = chance * 5 + SB + DIV + held + 1;
    frames_left = 8 + (chance >> 4);
    transfer(strays == STRAYS_BEFORE_RESTART ? RESTART : ANSWER, 0);
}

static void follow(void) {
    role = FOLLOWING;
    strays = 0;
    frames_left = SILENCE_FRAMES;
    sent = held;
    transfer(FROM_FOLLOWER | step | sent, 0);
}

static void finish_step(uint8_t received) {
    const bool leading = role == LEADING;
    if ((received & (uint8_t)~INPUT_ALL) != ((leading ? FROM_FOLLOWER : FROM_LEADER) | step)) {
        listen();
        return;
    }
    if (!joined) {
        joined = true;
        put_event(LINK_JOINED_CABLE)->player = leading ? LEFT : RIGHT;
    }
    LinkEvent* event = put_event(LINK_STEP);
    event->inputs[leading ? LEFT : RIGHT] = sent;
    event->inputs[leading ? RIGHT : LEFT] = received & INPUT_ALL;
    event->inputs[FIRST_FORWARD + LEFT] = event->inputs[FIRST_FORWARD + RIGHT] = ABSENT;
    step = (step + ONE_STEP) & STEP_BITS;
    if (!leading) {
        follow();
    }
}

static void follow_adapter(uint8_t received) {
    const uint8_t news = adapter_take(received, held);
    if (news == ADAPTER_LOST) {
        listen();
        return;
    }
    role = ON_ADAPTER;
    strays = 0;
    frames_left = SILENCE_FRAMES;
    transfer(adapter.reply, 0);
    if (news == ADAPTER_STARTED) {
        joined = true;
        put_event(LINK_JOINED_ADAPTER)->player = adapter.player;
    } else if (news == ADAPTER_PACKET) {
        memcpy(put_event(LINK_STEP)->inputs, adapter.inputs, PLAYERS);
    }
}

void on_serial(void) {
    const uint8_t received = SB;
    if (role == LEADING || role == FOLLOWING) {
        finish_step(received);
    } else if (role == ON_ADAPTER) {
        follow_adapter(received);
    } else if (role == CALLING && received == ANSWER) {
        role = LEADING;
    } else if (role == LISTENING && received == CALL) {
        follow();
    } else if (role == LISTENING && received == PING_HEADER) {
        adapter_start();
        follow_adapter(received);
    } else {
        strays += role == LISTENING && strays != STRAYS_BEFORE_RESTART;
        listen();
    }
}

void link_start(void) {
    listen();
    frames_left = FIRST_CALL_FRAMES;
}

void link_tick(uint8_t input) {
    held = input;
    if (role == LEADING) {
        sent = held;
        transfer(FROM_LEADER | step | sent, SC_OWN_CLOCK);
    } else if (--frames_left == 0) {
        if (role == LISTENING) {
            role = CALLING;
            strays = 0;
            transfer(CALL, SC_OWN_CLOCK);
        } else {
            listen();
        }
    }
}
