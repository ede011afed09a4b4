// Channel 1 plays arpeggios and gives way to effects, 2 the melody, 3 the bass, 4 the drums.
#include "sound.h"

#include "tune.h"

enum { TRIGGER = 0x80, USE_LENGTH = 0x40, EIGHTH_FRAMES = 12, OCTAVE = 12, FIFTH = 7 };
enum { BASS_LENGTH = 216 };  // counts up to 256 at 256 Hz

// 2048 - 131072 / hertz, from C3 up. The wave channel sounds an octave lower.
static const uint16_t periods[] = {
    1046, 1102, 1155, 1205, 1253, 1297, 1339, 1379, 1417, 1452, 1486, 1517, 1547, 1575,
    1602, 1627, 1650, 1673, 1694, 1714, 1732, 1750, 1767, 1783, 1798, 1812, 1825, 1837,
    1849, 1860, 1871, 1881, 1890, 1899, 1907, 1915, 1923, 1930, 1936, 1943, 1949,
};

static const uint8_t bass_wave[] = {0x8B, 0xDE, 0xFF, 0xFE, 0xED, 0xCC, 0xBA, 0x98,
                                    0x76, 0x54, 0x33, 0x21, 0x10, 0x00, 0x12, 0x47};

typedef struct {
    uint8_t envelope, frequency;
} Noise;

static const Noise drum_sounds[] = {{0x91, 0x65}, {0x31, 0x10}, {0x71, 0x42}};

typedef struct {
    uint8_t sweep, duty, envelope, note, frames;
    Noise noise;
} SoundEffect;

static const SoundEffect effects[] = {
    {0x00, 0x80, 0xA2, A5, 12, {0, 0}},        // serve
    {0x00, 0x80, 0x81, A4, 6, {0, 0}},         // wall
    {0x00, 0x80, 0xD1, E5, 8, {0, 0}},         // paddle
    {0x1D, 0x40, 0xF2, E6, 16, {0xC1, 0x31}},  // smash
    {0x2C, 0x40, 0xC1, C5, 12, {0xD2, 0x54}},  // brick
    {0x26, 0x80, 0xD3, C5, 20, {0, 0}},        // prize
    {0x4C, 0x80, 0xF5, A5, 50, {0xF5, 0x63}},  // goal
};

static uint8_t music;
static uint8_t position;
static uint8_t tick;
// Frames for which an effect keeps its channel.
static uint8_t pulse_busy;
static uint8_t noise_busy;

void sound_start(void) {
    NR52 = 0x80;
    NR50 = 0x77;
    NR51 = 0xFF;
    NR30 = 0;
    for (uint8_t i = 0; i != sizeof bass_wave; ++i) {
        WAVE_RAM(i) = bass_wave[i];
    }
}

static void play_pulse(uint8_t sweep, uint8_t duty, uint8_t envelope, uint8_t note) {
    const uint16_t period = periods[note - C3];
    NR10 = sweep;
    NR11 = duty;
    NR12 = envelope;
    NR13 = (uint8_t)period;
    NR14 = TRIGGER | period >> 8;
}

static void play_melody(uint8_t note) {
    if (note != __) {
        const uint16_t period = periods[note - C3];
        NR21 = 0x40;
        NR22 = 0x94;
        NR23 = (uint8_t)period;
        NR24 = TRIGGER | period >> 8;
    }
}

// The note ends before the next one: restarting a sounding wave channel damages a DMG's wave RAM.
static void play_bass(uint8_t note) {
    const uint16_t period = periods[note - C3];
    NR30 = 0x80;
    NR31 = BASS_LENGTH;
    NR32 = 0x40;
    NR33 = (uint8_t)period;
    NR34 = TRIGGER | USE_LENGTH | period >> 8;
}

static void play_noise(const Noise* noise) {
    NR42 = noise->envelope;
    NR43 = noise->frequency;
    NR44 = TRIGGER;
}

void play_effect(uint8_t effect) {
    const SoundEffect* sound = &effects[effect];
    play_pulse(sound->sweep, sound->duty, sound->envelope, sound->note);
    pulse_busy = sound->frames;
    if (sound->noise.envelope != 0) {
        play_noise(&sound->noise);
        noise_busy = sound->frames;
    }
}

void play_music(uint8_t wanted) {
    if (wanted != music) {
        music = wanted;
        position = 0;
        tick = 0;
    }
}

static void play_tune(void) {
    const uint8_t* chord = chords[position / BAR_LENGTH];
    if (tick == 0) {
        if (music == FULL_TUNE) {
            play_melody(melody[position]);
        }
        play_bass(position % 2 ? chord[0] + OCTAVE : chord[0]);
        if (noise_busy == 0) {
            play_noise(&drum_sounds[drums[position % BAR_LENGTH]]);
        }
    }
    if ((tick == 0 || tick == EIGHTH_FRAMES / 2) && pulse_busy == 0) {
        const uint8_t low = position % 2 ? chord[0] + FIFTH : chord[0];
        const uint8_t high = position % 2 ? chord[0] + OCTAVE : chord[1];
        play_pulse(0, 0x80, 0x31, (tick == 0 ? low : high) + OCTAVE);
    }
    if (++tick == EIGHTH_FRAMES) {
        tick = 0;
        position = (uint8_t)(position + 1) % sizeof melody;
    }
}

void sound_tick(void) {
    if (pulse_busy != 0) {
        --pulse_busy;
    }
    if (noise_busy != 0) {
        --noise_busy;
    }
    if (music == FULL_TUNE || music == RHYTHM_ONLY) {
        play_tune();
    } else if (music != SILENCE && position != JINGLE_LENGTH && tick++ % 8 == 0) {
        play_melody((music == WINNER_JINGLE ? winner_jingle : loser_jingle)[position++]);
    }
}
