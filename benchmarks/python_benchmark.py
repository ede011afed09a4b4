"""PYTHONPATH=build/python python3 benchmarks/python_benchmark.py build/bin/dotwire-cli ROM

Python's speed beside the command line's, and the memory and speed of 1,000 consoles.
"""
import functools
import resource
import subprocess
import sys
import time
from typing import Callable

import numpy as np

import dotwire

FRAMES = 60_000
CONSOLES = 1000
STEP = 24
STEPS = 10


def seconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return time.perf_counter() - start


def command_line(program: str, cartridge: str, frames: int) -> None:
    subprocess.run([program, "run", cartridge, "--frames", str(frames)], check=True, capture_output=True)


def frame_by_frame(cartridge: str) -> None:
    game = dotwire.Emulator(cartridge)
    for _ in range(FRAMES):
        game.run(1, 0, sound=True)


def batch_speed(start: dotwire.Emulator, count: int, threads: int) -> float:
    """Frames a second. Every console plays the same steps, and a lone one does so many times."""
    batch = dotwire.Batch(start, count, threads=threads)
    moment = start.snapshot()
    buttons = np.zeros(count, np.uint8)
    batch.run(STEP, buttons)

    def steps() -> None:
        for _ in range(STEPS):
            batch.run(STEP, buttons)

    def alone() -> None:
        for _ in range(STEPS):
            batch[0].run(STEP)
            batch[0].picture_into(batch.pictures[0])

    times = []
    for _ in range(200 if count == 1 else 3):
        batch.restore(moment)
        times.append(seconds(alone if count == 1 else steps))
    return count * STEP * STEPS / sorted(times)[len(times) // 2]


def main(program: str, cartridge: str) -> None:
    ours = min(seconds(functools.partial(frame_by_frame, cartridge)) for _ in range(3))
    theirs = min(seconds(functools.partial(command_line, program, cartridge, FRAMES)) for _ in range(3))
    print(f"Frame by frame: {FRAMES / ours:,.0f} frames/s, {theirs / ours:.0%} of the command line's")

    start = dotwire.Emulator(cartridge)
    start.run(600)
    alone = batch_speed(start, 1, 1)
    many = batch_speed(start, CONSOLES, 1)
    megabytes = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss * 1024 / 1e6
    print(f"One console, {STEP} frames a step: {alone:,.0f} frames/s")
    print(f"{CONSOLES:,} consoles: {many:,.0f} frames/s, {many / alone:.0%} of one's, in {megabytes:.0f} MB")
    print(f"On two threads: {batch_speed(start, CONSOLES, 2) / many:.2f} times as fast")


if __name__ == "__main__":
    main(*sys.argv[1:])
