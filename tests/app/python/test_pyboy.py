import io

import numpy as np
import pytest

from dotwire.pyboy import PyBoy
from dotwire.pyboy.api.memory_scanner import DynamicComparisonType, ScanMode
from dotwire.pyboy.utils import PyBoyException, WindowEvent, bcd_to_dec, dec_to_bcd


def in_a_match(demo, **options):
    pyboy = PyBoy(str(demo), window="null", **options)
    pyboy.tick(120, False)
    pyboy.button("start", 5)
    assert pyboy.tick(70) is True
    return pyboy


@pytest.fixture
def pyboy(demo):
    return in_a_match(demo)


def test_one_long_tick_is_many_short_ones(demo):
    long, short = in_a_match(demo), in_a_match(demo)
    paddle = long.symbol_lookup("_match")[1] + 12
    before = long.memory[paddle]
    long.button("up", 4)
    long.send_input(WindowEvent.PRESS_BUTTON_A, 9)
    long.tick(20)
    for frame in range(20):
        if frame in (0, 4, 9):
            (short.button_release if frame == 4 else short.button_press)("a" if frame == 9 else "UP")
        short.tick()
    assert long.frame_count == short.frame_count == 210
    assert long.memory[paddle] < before
    assert long.memory[0xC000:0xE000] == short.memory[0xC000:0xE000]
    assert np.array_equal(long.screen.ndarray, short.screen.ndarray)


def test_the_screen_is_live(pyboy):
    screen = pyboy.screen.ndarray
    before = screen.copy()
    pyboy.tick(30, False)
    assert np.array_equal(screen, before)
    pyboy.tick()
    assert screen.shape == (144, 160, 4) and not np.array_equal(screen, before)
    assert np.array_equal(screen[..., :3], pyboy.emulator.picture)
    assert bytes(pyboy.screen.raw_buffer) == screen.tobytes()


def test_a_dmg_has_the_palette_that_is_asked_for(demo):
    pyboy = in_a_match(demo, cgb=False, color_palette=(0x010203, 0x040506, 0x070809, 0x0A0B0C))
    shades = 3 - pyboy.emulator.picture[..., 0] // 0x55
    assert np.array_equal(pyboy.screen.ndarray[..., 0], 1 + 3 * shades)
    assert np.array_equal(pyboy.screen.ndarray[..., 2], 3 + 3 * shades)


def test_sound_is_the_last_frame_at_the_rate_that_is_asked_for(demo):
    pyboy = PyBoy(demo, sound_sample_rate=24_000)
    loudest = 0
    for _ in range(50):
        pyboy.tick(3)
        loudest = max(loudest, pyboy.sound.ndarray.max())
    assert loudest > 0 and pyboy.sound.ndarray.dtype == np.int8
    assert pyboy.sound.ndarray.shape == (402, 2) and pyboy.sound.raw_buffer_head == 804


def test_memory_has_slices_and_banks(banked):
    memory = PyBoy(banked).memory
    memory[0xC000:0xC004] = 7
    memory[0xC000:0xC004:2] = [1, 2]
    assert memory[0xC000:0xC004] == [1, 7, 2, 7] and memory[0xC001:0xC004:2] == [7, 7]
    assert memory[2, 0x4000] == 2 and memory[3, 0x0000:0x0002] == [3, 3]
    memory[3, 0x4001] = 99
    memory[0x2000] = 3
    assert memory[0x4000:0x4002] == [3, 99]
    memory[5, 0xD000] = 55
    memory[0xFF70] = 5
    assert memory[0xD000] == 55
    for key in 0x10000, (9, 0x4000), slice(5, 5), (-1, 0):
        with pytest.raises(PyBoyException):
            memory[key]


def test_a_hook_gets_its_context_and_the_registers(pyboy):
    seen = []
    pyboy.hook_register(None, "_match_step", lambda into: into.append(pyboy.register_file.PC), seen)
    with pytest.raises(ValueError):
        pyboy.hook_register(*pyboy.symbol_lookup("_match_step"), print, None)
    pyboy.tick(3)
    pyboy.hook_deregister(None, "_match_step")
    pyboy.tick(3)
    assert seen == [pyboy.symbol_lookup("_match_step")[1]] * 3
    with pytest.raises(ValueError):
        pyboy.symbol_lookup("nothing")


def test_registers_are_cut_to_their_width(pyboy):
    registers = pyboy.register_file
    registers.HL, registers.A, registers.F, registers.SP = 0x11234, 0x1FE, 0xFF, 0xCFFE
    assert (registers.HL, registers.A, registers.F, registers.SP) == (0x1234, 0xFE, 0xF0, 0xCFFE)
    assert pyboy.emulator.registers.h == 0x12


def test_states_go_through_files_and_one_of_pyboy_is_refused_by_name(pyboy):
    file = io.BytesIO()
    pyboy.save_state(file)
    before = pyboy.screen.ndarray.copy()
    pyboy.tick(30)
    file.seek(0)
    pyboy.load_state(file)
    assert np.array_equal(pyboy.screen.ndarray, before)
    with pytest.raises(PyBoyException, match="state file of PyBoy"):
        pyboy.load_state(io.BytesIO(bytes([13, 0]) + bytes(140_000)))


def test_tile_maps_and_tiles_follow_video_ram(demo):
    pyboy = PyBoy(demo, cgb=False)
    pyboy.memory[0x9C00:0xA000] = 0
    pyboy.memory[0x9C00 + 32 * 3 + 5] = 0x81
    pyboy.memory[0x8810:0x8812] = [0b1010_0000, 0b0110_0000]
    pyboy.memory[0xFF40], pyboy.memory[0xFF47] = 0xC1, 0xE4
    window = pyboy.tilemap_window
    assert window[5, 3] == 129 and window[4:6, 3] == [256, 129] and window[5:6, 2:4] == [[256], [129]]
    assert window.search_for_identifiers([129, 7]) == [[[3, 5]], []]
    assert pyboy.tilemap_background.map_offset == 0x9800
    assert list(window.tile(5, 3).ndarray()[0, :4, 0]) == [0x99, 0x55, 0x00, 0xFF]
    window.use_tile_objects(True)
    assert window[5:6, 3] == [pyboy.get_tile(129)]


def test_sprites_follow_oam(demo):
    pyboy = PyBoy(demo, cgb=False)
    pyboy.memory[0xFE00:0xFEA0] = 0
    pyboy.memory[0xFE08:0xFE0C] = [36, 18, 6, 0x30]
    pyboy.memory[0xFF40] = 0x95
    sprite = pyboy.get_sprite(2)
    assert (sprite.x, sprite.y, sprite.shape, sprite.on_screen) == (10, 20, (8, 16), True)
    assert sprite.attr_x_flip and not sprite.attr_y_flip and sprite.attr_palette_number == 1
    assert pyboy.get_sprite_by_tile_identifier([7, 0]) == [[2], []]


def test_the_scanner_narrows_down_to_a_counter(pyboy):
    scanner = pyboy.memory_scanner
    assert len(scanner.scan_memory(None, 0xC000, 0xC1FF)) == 0x200
    for _ in range(5):
        pyboy.tick()
        found = scanner.rescan_memory(None, DynamicComparisonType.CHANGED)
    assert pyboy.symbol_lookup("_frame")[1] in found and len(found) < 30
    pyboy.memory[0xC800:0xC802] = [0x34, 0x12]
    assert scanner.scan_memory(1234, 0xC800, 0xC801, value_type=ScanMode.BCD, byte_width=2) == [0xC800]
    assert dec_to_bcd(1234, 2) == 0x1234 and bcd_to_dec(0x1234, 2) == 1234


def test_a_gameshark_code_holds_until_it_is_removed(pyboy):
    pyboy.memory[0xC800] = 1
    pyboy.gameshark.add("014200C8")
    pyboy.tick()
    assert pyboy.memory[0xC800] == 0x42
    pyboy.gameshark.clear_all()
    pyboy.tick()
    assert pyboy.memory[0xC800] == 1


def test_stopping_keeps_the_battery_save_unless_told_not_to(banked):
    for value, save in (5, True), (6, False):
        with PyBoy(banked) as pyboy:
            pyboy.memory[1, 0xA000] = value
            pyboy.stop(save)
            assert pyboy.tick() is False
        assert PyBoy(banked).memory[1, 0xA000] == 5
    assert banked.with_suffix(".gb.ram").stat().st_size == 0x8000


@pytest.mark.parametrize("use", [
    lambda demo: PyBoy(demo, window="SDL2"),
    lambda demo: PyBoy(demo, bootrom="boot.bin"),
    lambda demo: PyBoy(demo).game_wrapper,
    lambda demo: PyBoy(demo).game_area(),
    lambda demo: PyBoy(demo).send_input(WindowEvent.SCREEN_RECORDING_TOGGLE),
])
def test_what_is_left_out_says_so(demo, use):
    with pytest.raises(NotImplementedError, match="leaves out"):
        use(demo)
