import copy
import gc
import pickle
import signal
import subprocess
import sys
import threading
import weakref
import zlib

import numpy as np
import pytest

import dotwire
from dotwire import Button, Emulator, Location


def future_of(game):
    game.run(90, "up")
    return [(each.picture.tobytes(), each.memory.work_ram.tobytes()) for each in game.consoles]


@pytest.mark.parametrize("model", ["dmg", "cgb", "sgb2"])
def test_pictures_and_sound_are_those_of_the_command_line(demo, cli, model):
    (demo.parent / "keys.txt").write_text("120 start\n130 down+a\n")
    subprocess.run([cli, "run", demo, "--model", model, "--frames", "300", "--input", "keys.txt",
                    "--screenshot", "end.ppm", "--audio", "all.wav"], cwd=demo.parent, check=True)
    game = Emulator(demo, model=model)
    for frames, buttons in (120, 0), (10, "start"), (170, Button.DOWN | Button.A):
        game.run(frames, buttons, sound=True)
    assert game.picture.shape == (144, 160, 3)
    assert (demo.parent / "end.ppm").read_bytes().endswith(game.picture.tobytes())
    assert game.sound.shape[1] == 2 and abs(len(game.sound) - 170 * 48_000 / game.frame_rate) < 2
    assert (demo.parent / "all.wav").read_bytes().endswith(game.sound[-50_000:].tobytes())


def test_a_picture_shows_itself_in_a_notebook(game):
    png = game._repr_png_()
    assert png.startswith(b"\x89PNG") and png == game.picture._repr_png_()
    rows = np.frombuffer(zlib.decompress(png[png.index(b"IDAT") + 4:-16]), np.uint8).reshape(144, -1)
    assert rows[:, 1:].tobytes() == game.picture.tobytes()
    assert game.picture.astype(float)._repr_png_() is None
    assert isinstance(game.picture.mean(), float)


def test_the_shape_of_an_array_chooses_the_format(game):
    bordered = np.zeros((224, 256, 4), np.uint8)
    game.picture_into(bordered)
    assert np.array_equal(bordered[40:184, 48:208, :3], game.picture)


def test_memory_is_reached_by_address_name_bank_and_view(banked, demo):
    game = Emulator(banked, symbols=demo.with_suffix(".sym"))
    work_ram = game.memory.work_ram
    game.memory[0xC800:0xC803] = [1, 2, 3]
    work_ram[0x803] = 4
    assert list(work_ram[0x800:0x804]) == list(game.memory[0xC800:0xC804]) == [1, 2, 3, 4]
    game.memory["shake"] = 9
    assert game.memory[game.symbols["_shake"].address] == 9
    assert game.memory[Location(0x4000, bank=3)] == 3
    game.memory[Location(0xA001, bank=2)] = 7
    assert Emulator(banked, battery_save=game.battery_save()).memory.cartridge_ram[0x4001] == 7
    assert not game.memory.rom.flags.writeable and not game.memory.video_ram.flags.writeable


def test_a_view_keeps_its_console(game, demo):
    other = Emulator(demo)
    view = other.memory.work_ram
    with pytest.raises(BufferError):
        game.link(other)
    with pytest.raises(BufferError):
        other.load_state(Emulator(demo, model="dmg").save_state())
    other.load_state(game.save_state())
    del other
    gc.collect()
    assert np.array_equal(view, game.memory.work_ram)


def test_hooks_count_steps_and_change_nothing(game):
    plain = game.clone()
    seen = []
    hook = game.hook("match_step", lambda: seen.append(game.registers.pc))
    assert future_of(game) == future_of(plain)
    assert seen == [game.locate("match_step").address] * 90
    hook.remove()
    hook.remove()
    game.run(5)
    assert len(seen) == 90


def test_what_a_hook_raises_comes_out_of_the_run(game):
    hook = game.hook("match_step", lambda: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        game.run(5)
    hook.remove()
    game.hook("match_step", game.run)
    with pytest.raises(dotwire.Error, match="middle of a run"):
        game.run(5)


def test_an_emulator_that_its_hook_refers_to_is_collected(demo):
    game = Emulator(demo)
    game.hook(0x150, game.snapshot)
    weak = weakref.ref(game)
    del game
    gc.collect()
    assert weak() is None


def test_other_threads_go_on_during_a_run_and_are_kept_off_that_emulator(game):
    started, refused = threading.Event(), threading.Event()

    def end_once_refused():
        started.set()
        if refused.is_set():
            raise StopIteration

    game.hook("match_step", end_once_refused)
    runner = threading.Thread(target=lambda: pytest.raises(StopIteration, game.run, 10**7))
    runner.start()
    started.wait()
    try:
        with pytest.raises(dotwire.Error, match="Another thread"):
            game.reset()
    finally:
        refused.set()
        runner.join()


def test_python_exits_cleanly_while_daemon_threads_play(demo):
    script = """
import sys, threading, time, dotwire
def play(frames, hooked):
    game = dotwire.Emulator(sys.argv[1])
    if hooked:
        game.hook(0x40, lambda: time.sleep(0))
    while True:
        game.run(frames)
for arguments in (1, False), (10**8, False), (10**8, True):
    threading.Thread(target=play, args=arguments, daemon=True).start()
time.sleep(0.2)
"""
    subprocess.run([sys.executable, "-B", "-c", script, demo], check=True)


@pytest.mark.parametrize("make", [Emulator, lambda file: dotwire.Batch(file, 3, threads=2)])
def test_a_signal_ends_a_long_run(demo, make):
    runner = make(demo)
    before = signal.signal(signal.SIGALRM, signal.default_int_handler)
    try:
        with pytest.raises(KeyboardInterrupt):
            signal.setitimer(signal.ITIMER_REAL, 0.05)
            runner.run(10**9)
    finally:
        signal.signal(signal.SIGALRM, before)


@pytest.mark.parametrize("consoles, adapter", [(1, False), (2, False), (2, True), (4, False)])
def test_pickles_copies_and_snapshots_play_on_alike(demo, consoles, adapter):
    game = Emulator(demo, model="dmg")
    game.set_cheats("010194C1")
    for _ in range(consoles - 1):
        game.link(Emulator(demo), adapter=adapter)
    game.run(120)
    game.run(10, "start")
    assert [each.memory["own_player"] for each in game.consoles][2:] == list(range(2, consoles))
    pickled, moment = pickle.dumps(game), pickle.dumps(game.snapshot())
    clone = copy.deepcopy(game)
    expected = future_of(game)
    demo.unlink()
    restored = pickle.loads(pickled)
    assert future_of(restored) == future_of(clone) == expected
    restored.restore(pickle.loads(moment))
    assert future_of(restored) == expected


def test_a_console_can_be_unlinked(game, demo):
    other = Emulator(demo, model="dmg")
    assert game.link(other).model == "dmg"
    with pytest.raises(dotwire.Error, match="linked to another"):
        other.run()
    other = game.unlink()
    other.run(3)
    assert (other.model, other.frames, len(game.consoles)) == ("dmg", 3, 1)


def test_bad_files_are_named(tmp_path):
    with pytest.raises(FileNotFoundError):
        Emulator(tmp_path / "missing.gb")
    (tmp_path / "text.gb").write_text("no game " * 5000)
    with pytest.raises(dotwire.Error, match="text.gb"):
        Emulator(tmp_path / "text.gb")


@pytest.mark.parametrize("error, call", [
    (dotwire.Error, lambda game: Emulator(b"")),
    (dotwire.Error, lambda game: Emulator(game.memory.rom.tobytes(), model="nes")),
    (TypeError, lambda game: Emulator(None)),
    (dotwire.Error, lambda game: game.run(-1)),
    (dotwire.Error, lambda game: game.run(2**62)),
    (TypeError, lambda game: game.run(2**70)),
    (ValueError, lambda game: game.run(1, "turbo")),
    (ValueError, lambda game: game.run(1, 256)),
    (IndexError, lambda game: game.memory[0x10000]),
    (IndexError, lambda game: game.memory[-1]),
    (KeyError, lambda game: game.memory["nothing"]),
    (dotwire.Error, lambda game: game.memory[Location(0x4000, 99)]),
    (dotwire.Error, lambda game: game.memory.write(0xFFFF, b"ab")),
    (TypeError, lambda game: game.memory.write(0xC000, 5)),
    (ValueError, lambda game: game.memory.write(0xC000, [256])),
    (ValueError, lambda game: game.set_registers(a=256)),
    (dotwire.Error, lambda game: game.set_cheats(["nonsense"])),
    (dotwire.Error, lambda game: game.tilt(float("nan"), 0)),
    (ValueError, lambda game: game.show_camera(np.zeros((3, 3)))),
    (ValueError, lambda game: game.picture_into(np.zeros((144, 320, 3), np.uint8)[:, ::2])),
    (dotwire.Error, lambda game: game.load_state(game.save_state()[:-50])),
    (TypeError, lambda game: game.load_state("file.state")),
    (dotwire.Error, lambda game: game.restore(dotwire.Snapshot(game.snapshot().data[:8] + b"\xFF" * 10**6))),
    (dotwire.Error, lambda game: game.link(game)),
    (dotwire.Error, lambda game: game.unlink()),
    (TypeError, lambda game: game.hook(0x100, None)),
])
def test_bad_arguments_raise_and_change_nothing(game, error, call):
    before = game.snapshot()
    with pytest.raises(error):
        call(game)
    assert game.snapshot() == before
