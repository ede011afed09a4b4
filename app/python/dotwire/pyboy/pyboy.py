"""The class PyBoy."""
import os
import pathlib
import time
from typing import Any, BinaryIO, Callable, Iterable, NoReturn, Optional, Sequence, Union

from .._native import Error
from ..cartridge import LARGEST_FILE
from ..console import Hook
from ..emulator import Emulator
from ..symbols import Location, Path
from .api.constants import SPRITES
from .api.gameshark import GameShark
from .api.memory_scanner import MemoryScanner
from .api.screen import Screen
from .api.sound import Sound
from .api.sprite import Sprite
from .api.tile import Tile
from .api.tilemap import TileMap
from .events import EventQueue, press_of, release_of
from .memory import PyBoyMemoryView, PyBoyRegisterFile, location_of
from .utils import PyBoyException, PyBoyInvalidInputException, left_out

# They change nothing where there is no window.
_IGNORED_OPTIONS = {"scale", "log_level", "title_status", "sound", "sound_volume", "no_renderer"}
_LEFT_OUT_OPTIONS = {"bootrom", "bootrom_file", "rtc_file", "cgb_color_palette", "debug", "breakpoints",
                     "autopause", "record_input", "rewind", "randomize", "game_wrapper"}


def _check_options(window: Optional[str], others: dict[str, Any]) -> None:
    if window not in (None, "null", "headless", "dummy"):
        raise left_out(f"windows, such as {window!r}", 'Use window="null", and look at pyboy.screen.')
    for name, value in others.items():
        if name not in _IGNORED_OPTIONS | _LEFT_OUT_OPTIONS:
            raise TypeError(f"PyBoy has no option {name!r}.")
        if name in _LEFT_OUT_OPTIONS and value:
            raise left_out(f"option {name}")


class PyBoy:
    """A console with no window. `emulator` is the dotwire.Emulator behind it.

    As in PyBoy, the battery save is GAMEROM.ram, which is read now and written by stop().
    """

    def __init__(self, gamerom: Union[Path, BinaryIO], *, ram_file: Optional[BinaryIO] = None,
                 window: Optional[str] = None, symbols: Optional[Path] = None, sound_emulated: bool = True,
                 sound_sample_rate: Optional[int] = None, cgb: Optional[bool] = None,
                 gameshark: Optional[str] = None, no_input: bool = False,
                 color_palette: Sequence[int] = (0xFFFFFF, 0x999999, 0x555555, 0x000000),
                 **options: Any) -> None:
        _check_options(window, options)
        source = gamerom.read(LARGEST_FILE + 1) if hasattr(gamerom, "read") else os.fspath(gamerom)
        self.gamerom = source if isinstance(source, str) else None
        if self.gamerom and symbols is None and os.path.isfile(self.gamerom + ".sym"):
            symbols = self.gamerom + ".sym"
        model = "auto" if cgb is None else "cgb" if cgb else "dmg"
        self.emulator = Emulator(source, model=model, symbols=symbols)
        if ram_file is not None:
            self.emulator.load_battery_save(ram_file.read(LARGEST_FILE + 1))
        elif self.gamerom and os.path.isfile(self.gamerom + ".ram"):
            with open(self.gamerom + ".ram", "rb") as file:
                self.emulator.load_battery_save(file.read(LARGEST_FILE + 1))

        self.cartridge_title = self.emulator.title
        self.frame_count = 0
        self.stopped = False
        self.memory = PyBoyMemoryView(self.emulator)
        self.register_file = PyBoyRegisterFile(self.emulator)
        self.screen = Screen(self.emulator, color_palette)
        self.sound = Sound(self.emulator, sound_emulated, sound_sample_rate)
        self.tilemap_background = TileMap(self.emulator, self.screen, "BACKGROUND")
        self.tilemap_window = TileMap(self.emulator, self.screen, "WINDOW")
        self.memory_scanner = MemoryScanner(self.emulator)
        self.gameshark = GameShark(self.emulator)
        for code in gameshark.split(",") if gameshark else ():
            self.gameshark.add(code.strip())
        self._sound_emulated = sound_emulated
        self._no_input = no_input
        self._events = EventQueue()
        self._hooks: dict[Location, Hook] = {}
        self._speed = 0.0
        self._due = 0.0

    def tick(self, count: int = 1, render: bool = True, sound: bool = True) -> bool:
        """Runs that many frames, of which only the last is drawn and heard. False once it has stopped."""
        if count < 0:
            raise PyBoyInvalidInputException("The number of frames cannot be negative.")
        end = self.frame_count + count
        sound = sound and self._sound_emulated
        while self.frame_count < end and not self.stopped:
            is_last = self.frame_count == end - 1
            until = self._events.apply(self.frame_count, end if is_last else end - 1)
            if self._events.quit:
                break
            self.emulator.run(until - self.frame_count, self._events.held, draw=render and is_last,
                              sound=sound and is_last, to_vblank=True)
            self.frame_count = until
        if render:
            self.screen._update()
        self.sound._update()
        if self._speed > 0:
            self._wait(count)
        return not (self.stopped or self._events.quit)

    def _wait(self, frames: int) -> None:
        now = time.monotonic()
        self._due = max(self._due + frames / self.emulator.frame_rate / self._speed, now)
        time.sleep(self._due - now)

    def set_emulation_speed(self, target_speed: float) -> None:
        """As a multiple of real time. 0, as at the start, is as fast as it can."""
        self._speed = target_speed
        self._due = time.monotonic()

    def stop(self, save: bool = True, ram_file: Optional[BinaryIO] = None,
             rtc_file: Optional[BinaryIO] = None) -> None:
        if rtc_file is not None:
            raise left_out("clock files", "The clock is kept at the end of the battery save.")
        data = self.emulator.battery_save() if save and not self.stopped else b""
        if data and ram_file is not None:
            ram_file.write(data)
        elif data and self.gamerom:
            unfinished = pathlib.Path(f"{self.gamerom}.ram.{os.getpid()}-{id(self)}")
            try:
                unfinished.write_bytes(data)
                unfinished.replace(self.gamerom + ".ram")
            finally:
                unfinished.unlink(missing_ok=True)
        self.stopped = True

    def __enter__(self) -> "PyBoy":
        return self

    def __exit__(self, *_: object) -> None:
        self.stop()

    def send_input(self, event: int, delay: int = 0) -> None:
        """The event comes before the next frame, or `delay` frames later."""
        if delay < 0:
            raise PyBoyInvalidInputException("The delay cannot be negative.")
        if not self._no_input:
            self._events.add(event, self.frame_count + delay)

    def button_press(self, input: str) -> None:
        self.send_input(press_of(input))

    def button_release(self, input: str) -> None:
        self.send_input(release_of(input))

    def button(self, input: str, delay: int = 1) -> None:
        """Presses it, and releases it after `delay` frames."""
        if delay < 1:
            raise PyBoyInvalidInputException("A button is held for at least one frame.")
        self.send_input(press_of(input))
        self.send_input(release_of(input), delay)

    def save_state(self, file_like_object: BinaryIO) -> None:
        """Writes a state of Dotwire's, which PyBoy cannot load."""
        self._check_file(file_like_object)
        file_like_object.write(self.emulator.save_state())

    def load_state(self, file_like_object: BinaryIO) -> None:
        self._check_file(file_like_object)
        try:
            self.emulator.load_state(file_like_object.read(LARGEST_FILE + 1))
        except Error as error:
            name = getattr(file_like_object, "name", None)
            raise PyBoyException(f"{name}: {error}" if name else str(error)) from None
        self.screen._update()

    @staticmethod
    def _check_file(file: object) -> None:
        if isinstance(file, (str, os.PathLike)):
            raise PyBoyInvalidInputException("A state takes an open file, not its name.")

    def symbol_lookup(self, symbol: str) -> tuple[int, int]:
        """The bank and the address."""
        try:
            address, bank = self.emulator.locate(symbol)
        except KeyError:
            raise ValueError(f"There is no symbol {symbol!r}.") from None
        return max(bank, 0), address

    def hook_register(self, bank: Optional[int], addr: Union[int, str], callback: Callable[[Any], object],
                      context: Any) -> None:
        """Calls callback(context) before the instruction there. For a symbol, `bank` is None."""
        where = self._hook_location(bank, addr)
        if where in self._hooks:
            raise ValueError("There is a hook at that place already.")
        self._hooks[where] = self.emulator.hook(where, lambda: callback(context))

    def hook_deregister(self, bank: Optional[int], addr: Union[int, str]) -> None:
        hook = self._hooks.pop(self._hook_location(bank, addr), None)
        if hook is None:
            raise ValueError("There is no hook at that place.")
        hook.remove()

    def _hook_location(self, bank: Optional[int], addr: Union[int, str]) -> Location:
        return location_of(*(self.symbol_lookup(addr) if isinstance(addr, str) else (bank or 0, addr)))

    def get_tile(self, identifier: int) -> Tile:
        return Tile(self.emulator, self.screen, identifier)

    def get_sprite(self, sprite_index: int) -> Sprite:
        return Sprite(self.emulator, self.screen, sprite_index)

    def get_sprite_by_tile_identifier(self, tile_identifiers: Iterable[int],
                                      on_screen: bool = True) -> list[list[int]]:
        """For each identifier, the indices of the sprites that show it."""
        shown = [[tile.tile_identifier for tile in sprite.tiles] if sprite.on_screen or not on_screen else []
                 for sprite in map(self.get_sprite, range(SPRITES))]
        return [[index for index, tiles in enumerate(shown) if wanted in tiles]
                for wanted in tile_identifiers]

    @property
    def game_wrapper(self) -> NoReturn:
        raise left_out("game wrappers", "Read the game's memory, tile maps and sprites.")

    def game_area(self, *_: object, **__: object) -> NoReturn:
        raise left_out("game wrappers, and with them the game area", "Read tilemap_background.")

    game_area_collision = game_area_dimensions = game_area_mapping = game_area

    def rtc_lock_experimental(self, enable: bool) -> NoReturn:
        raise left_out("lock on the cartridge's clock", "Here the clock follows emulated time alone.")
