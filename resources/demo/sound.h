// The tune and the sound effects.
#pragma once

#include "hardware.h"

enum Music { SILENCE, FULL_TUNE, RHYTHM_ONLY, WINNER_JINGLE, LOSER_JINGLE };

void sound_start(void);
// Called once a frame.
void sound_tick(void);
void play_music(uint8_t music);
// One of `enum Effect` in match.h.
void play_effect(uint8_t effect);
