import multiprocessing
import os
import pickle

import numpy as np
import pytest

from dotwire import Batch, Emulator


@pytest.mark.parametrize("threads", [1, 3])
def test_each_console_plays_as_one_alone_would(game, threads):
    paddle = game.locate("match").address + 12
    batch = Batch(game, 7, watch=[paddle, "frame"], threads=threads)
    alone = [game.clone() for _ in batch]
    for buttons in np.random.default_rng(1).choice([0, 4, 8, 16], (5, 7)):
        batch.run(24, buttons)
        for each, held in zip(alone, buttons):
            for _ in range(24):
                each.run(1, held)
    assert batch.pictures.dtype == np.uint8
    assert np.array_equal(batch.pictures, [each.picture for each in alone])
    assert batch.memory.tolist() == [[each.memory[paddle], each.memory["frame"]] for each in alone]
    assert len(set(batch.memory[:, 0])) > 1


def test_some_go_back_while_the_others_stay(game):
    batch = Batch(game, 3, grey=True, watch=["frame"])
    pictures, memory = batch.pictures.copy(), batch.memory.copy()
    batch.run(30, "up")
    batch.restore(game.snapshot(), [False, True, False])
    batch.reset([2])
    assert [each.frames for each in batch] == [220, 190, 0]
    assert pictures.shape == (3, 144, 160) and np.array_equal(batch.pictures[1], pictures[1])
    assert batch.memory[1] == memory[1] != batch.memory[0]


def test_consoles_share_the_rom_and_hold_no_descriptors(demo):
    before = len(os.listdir("/proc/self/fd"))
    batch = Batch(demo, 50)
    batch.run(60, draw=False)
    assert len(os.listdir("/proc/self/fd")) == before
    assert np.shares_memory(batch[49].memory.rom, Emulator(demo).memory.rom)


def test_a_batch_plays_on_after_a_fork_and_as_a_pickle(game):
    batch = Batch(game, 4, threads=2)
    batch.run(2)
    copy = pickle.loads(pickle.dumps(batch))
    context = multiprocessing.get_context("fork")
    results = context.Queue()

    def play(own):
        own.run(600, [4, 8, 16, 0])
        return own.pictures.tobytes()

    child = context.Process(target=lambda: results.put(play(batch)))
    child.start()
    assert play(batch) == play(copy) == results.get(timeout=300)
    child.join()


def test_what_a_hook_raises_on_any_thread_comes_out(game):
    batch = Batch(game, 8, threads=3)
    batch[5].hook("match_step", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        batch.run(10)


@pytest.mark.parametrize("buttons", [[0], [0, 0, 0], [0, 256], [-1, 0], [0.5, 0], [[0, 0]], "turbo"])
def test_buttons_that_do_not_fit_are_refused(game, buttons):
    batch = Batch(game, 2)
    with pytest.raises(ValueError):
        batch.run(1, buttons)
    assert batch[0].frames == game.frames


@pytest.mark.parametrize("count", [0, -1, 10**12])
def test_a_count_out_of_range_is_refused(demo, count):
    with pytest.raises(ValueError):
        Batch(demo, count)
