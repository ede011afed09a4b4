// The game starts once two or more players have answered the pings for a moment. From then on each packet
// is one step, with a byte from every player:
//
//     bits 7-4  0101    bits 3-0  input
//
// Any other byte is a player who is not there. A console that comes late restarts the pings: see link.c.
#include "adapter.h"

enum { ACK = 0x88, START_REQUEST = 0xAA, START_NOTICE = 0xCC, FROM_PLAYER = 0x50 };
// A packet every 17 ms, with time between its bytes for the longest vertical blank routine.
enum { RATE = 0xA0, SIZE = 1, PACKET_BYTES = 4 };
enum { STEADY_PINGS = 20 };
enum Stage { PINGING, STARTING, TRADING };

Adapter adapter;

static uint8_t stage;
static uint8_t position;
static uint8_t packet[PACKET_BYTES];
static uint8_t connected;
static uint8_t steady_pings;

void adapter_start(void) {
    stage = PINGING;
    position = 0;
    steady_pings = 0;
}

static uint8_t finish_ping(void) {
    const uint8_t status = packet[PACKET_BYTES - 1];
    const uint8_t players = status >> 4;
    adapter.player = (status & 0x0F) - 1;
    if (players != connected || (players & (players - 1)) == 0) {
        steady_pings = 0;
    } else if (steady_pings != STEADY_PINGS) {
        ++steady_pings;
    }
    connected = players;
    return adapter.player < PLAYERS ? ADAPTER_BUSY : ADAPTER_LOST;
}

static uint8_t finish_packet(void) {
    uint8_t common_bits = RESTART;
    for (uint8_t player = 0; player != PLAYERS; ++player) {
        const uint8_t byte = packet[player];
        adapter.inputs[player] = (byte & (uint8_t)~INPUT_ALL) == FROM_PLAYER ? byte & INPUT_ALL : ABSENT;
        common_bits &= byte;
    }
    return common_bits == RESTART ? ADAPTER_LOST : ADAPTER_PACKET;
}

uint8_t adapter_take(uint8_t received, uint8_t held) {
    static const uint8_t ping_replies[PACKET_BYTES] = {ACK, ACK, RATE, SIZE};
    // A ping in the middle of the game means that the adapter was switched off and on.
    if (stage == TRADING && received == PING_HEADER) {
        return ADAPTER_LOST;
    }
    if (stage == PINGING && position == 0 && received != PING_HEADER) {
        if (received != START_NOTICE) {
            return ADAPTER_LOST;
        }
        stage = STARTING;
    }

    if (stage == PINGING) {
        adapter.reply = steady_pings == STEADY_PINGS ? START_REQUEST : ping_replies[position];
    } else {
        adapter.reply = stage == TRADING && position == 0 ? FROM_PLAYER | held : 0;
    }
    packet[position] = received;
    if (++position != PACKET_BYTES) {
        return ADAPTER_BUSY;
    }
    position = 0;
    if (stage == STARTING) {
        stage = TRADING;
        return ADAPTER_STARTED;
    }
    return stage == PINGING ? finish_ping() : finish_packet();
}
