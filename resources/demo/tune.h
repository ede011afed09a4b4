// The score. An entry lasts an eighth note, and a line is a bar.
#pragma once

#include "hardware.h"

// clang-format off
enum Note {
    __,  // the note before rings on
    C3, Cs3, D3, Ds3, E3, F3, Fs3, G3, Gs3, A3, As3, B3,
    C4, Cs4, D4, Ds4, E4, F4, Fs4, G4, Gs4, A4, As4, B4,
    C5, Cs5, D5, Ds5, E5, F5, Fs5, G5, Gs5, A5, As5, B5,
    C6, Cs6, D6, Ds6, E6,
};

enum { BARS = 16, BAR_LENGTH = 8, JINGLE_LENGTH = 12 };

static const uint8_t melody[BARS * BAR_LENGTH] = {
    E5, __, __, A4, __, C5, E5, __,
    F5, __, E5, __, C5, __, A4, __,
    G4, __, __, C5, __, E5, G5, __,
    G5, __, F5, E5, D5, __, __, __,
    E5, __, __, A4, __, C5, E5, __,
    A5, __, G5, __, F5, __, E5, F5,
    G5, __, __, D5, __, B4, D5, __,
    E5, __, __, __, Gs4, __, B4, __,

    A5, __, A5, G5, A5, __, C6, __,
    B5, __, G5, __, D5, __, G5, __,
    G5, __, G5, E5, G5, __, B5, __,
    A5, __, E5, __, C5, __, E5, __,
    F5, __, __, E5, D5, __, F5, __,
    A5, __, __, G5, F5, __, A5, __,
    B5, __, __, A5, Gs5, __, E5, __,
    Gs5, __, B5, __, E6, __, __, __,
};

// The root and the third of each bar's chord.
static const uint8_t chords[BARS][2] = {
    {A3, C4}, {F3, A3}, {C4, E4}, {G3, B3}, {A3, C4}, {F3, A3}, {G3, B3},  {E3, Gs3},
    {F3, A3}, {G3, B3}, {E3, G3}, {A3, C4}, {D3, F3}, {F3, A3}, {E3, Gs3}, {E3, Gs3},
};

static const uint8_t winner_jingle[JINGLE_LENGTH] = {G4, C5, E5, G5, __, E5, G5, __, C6, __, __, __};
static const uint8_t loser_jingle[JINGLE_LENGTH] = {E5, __, Ds5, __, D5, __, Cs5, __, A4, __, __, __};

enum Drum { KICK, HAT, SNARE };
static const uint8_t drums[BAR_LENGTH] = {KICK, HAT, SNARE, HAT, KICK, KICK, SNARE, HAT};
// clang-format on
