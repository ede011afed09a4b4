"""python3 bot.py build/cartridges/demo.gb: plays the demo against its computer."""
import sys

import dotwire

game = dotwire.Emulator(sys.argv[1])        # reads demo.sym too
match = game.locate("match").address        # a Match, as in resources/demo/match.h
PHASE, SCORES, PADDLE_Y, BALL_DEPTH, BALL_Y = (match + offset for offset in (0, 1, 12, 40, 42))
FINISHED = 3

game.run(120)
game.run(10, "start")
while game.memory[PHASE] != FINISHED and game.frames < 100_000:
    gap = game.memory[BALL_Y] - game.memory[PADDLE_Y]
    move = dotwire.Button.DOWN if gap > 3 else dotwire.Button.UP if gap < -3 else 0
    swing = dotwire.Button.A if game.memory[BALL_DEPTH] < 26 else 0
    game.run(1, move | swing, draw=False)

ours, theirs = game.memory.read(SCORES, 2)
print(f"{ours} to {theirs} after {game.frames} frames")
