"""One console of an emulator."""
import weakref
from typing import Callable, Iterable, Mapping, NamedTuple, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import Machine, PixelFormat
from .buttons import Buttons, mask_of
from .cartridge import Cartridge
from .memory import Memory
from .picture import BORDER, FORMATS, SCREEN, Picture
from .symbols import Location, Place, locate

CAMERA = (112, 128)


class Registers(NamedTuple):
    a: int
    f: int
    b: int
    c: int
    d: int
    e: int
    h: int
    l: int  # noqa: E741
    sp: int
    pc: int


class Hook:
    """A call-back at an address. It stays until it is removed, whether this is kept or not."""

    def __init__(self, console: "Console", where: Location, callback: Callable[[], object]) -> None:
        self._console = console
        self._callback = callback
        # The garbage collector cannot see through the library, so that holds no real reference.
        weak = weakref.proxy(self)
        self._number = console._machine.add_hook(where.address, where.bank, lambda: weak._callback(),
                                                 console._index)

    def remove(self) -> None:
        """Does nothing the second time."""
        if self in self._console._hooks:
            self._console._machine.remove_hook(self._number)
            self._console._hooks.remove(self)


class Console:
    """What belongs to one console. An Emulator is its own first, and Emulator.consoles has them all."""

    def __init__(self, machine: Machine, index: int, cartridge: Cartridge) -> None:
        self._machine = machine
        self._index = index
        self._cartridge = cartridge
        self._hooks: set[Hook] = set()
        self.memory = Memory(machine, index, cartridge.symbols)

    @property
    def model(self) -> str:
        """Such as "dmg" or "cgb", as dotwire-cli names them."""
        return self._machine.model(self._index)

    @property
    def title(self) -> str:
        """From the cartridge's header."""
        return self._machine.title(self._index)

    @property
    def symbols(self) -> Mapping[str, Location]:
        return self._cartridge.symbols

    def locate(self, place: Place) -> Location:
        """Where a symbol is. A name is also found without the underscore that C puts before it."""
        return locate(place, self._cartridge.symbols)

    def hold(self, buttons: Buttons, *other_pads: Buttons) -> None:
        """These are held from now on, and no others. A Super Game Boy has up to three other pads."""
        if len(other_pads) > 3:
            raise ValueError("There are four pads at the most.")
        masks = [mask_of(pad) for pad in (buttons, *other_pads)]
        self._machine.set_pads((masks + [0, 0, 0])[:4], self._index)

    def tilt(self, right: float, down: float) -> None:
        """Leans a cartridge with a sensor to the right and towards the player, each from -1 to 1."""
        self._machine.set_tilt(right, down, self._index)

    def show_camera(self, grey: ArrayLike) -> None:
        """What a Pocket Camera sees from now on: 112 rows of 128, from 0 for black to 255."""
        scene = np.ascontiguousarray(grey, np.uint8)
        if scene.shape != CAMERA:
            raise ValueError(f"A camera's picture has the shape {CAMERA}, not {scene.shape}.")
        self._machine.set_camera_picture(scene, self._index)

    def set_cheats(self, codes: Union[str, Iterable[str]]) -> None:
        """Game Genie and GameShark codes, in place of the earlier ones."""
        cheats = (codes,) if isinstance(codes, str) else tuple(codes)
        self._machine.set_cheats(cheats, self._index)
        self._cartridge = self._cartridge._replace(cheats=cheats)

    @property
    def picture(self) -> Picture:
        """The last picture that was drawn, as a new array of shape (144, 160, 3)."""
        pixels = Picture((*SCREEN, 3), np.uint8)
        self._machine.copy_picture(pixels, PixelFormat.RGB, self._index)
        return pixels

    def picture_into(self, pixels: NDArray[np.uint8]) -> None:
        """Fills an array of yours. Its shape chooses: (144, 160) is grey, with a last axis of 3 RGB, and of
        4 RGBA. With 224 rows of 256 it has a Super Game Boy's border."""
        if not isinstance(pixels, np.ndarray) or pixels.dtype != np.uint8:
            raise TypeError("A picture goes into an array of uint8.")
        if pixels.shape[:2] not in (SCREEN, BORDER) or pixels.shape[2:] not in FORMATS:
            raise ValueError(f"No picture has the shape {pixels.shape}.")
        self._machine.copy_picture(pixels, FORMATS[pixels.shape[2:]], self._index)

    def _repr_png_(self) -> bytes:
        return self.picture.png()

    @property
    def sound(self) -> NDArray[np.int16]:
        """The last run's sound, 48,000 rows of left and right a second. Empty if it made none."""
        return np.frombuffer(self._machine.sound(self._index), np.int16).reshape(-1, 2)

    def take_rumble(self) -> float:
        """The mean strength of the cartridge's motor since the last call, from 0 to 1."""
        return self._machine.take_rumble(self._index)

    @property
    def serial_output(self) -> bytes:
        """The last 64 KiB that the console has sent on its own clock."""
        return self._machine.serial_output(self._index)

    @property
    def registers(self) -> Registers:
        return Registers(*self._machine.registers(self._index))

    def set_registers(self, **values: int) -> None:
        """As in set_registers(a=1, pc=0x150). The others stay."""
        for name, value in values.items():
            if not 0 <= value < 0x100 ** len(name):
                raise ValueError(f"{value} doesn't fit the register {name}.")
        wanted = self.registers._replace(**values)
        self._machine.set_registers(wanted[:8], wanted.sp, wanted.pc, self._index)

    def hook(self, where: Place, callback: Callable[[], object]) -> Hook:
        """Calls `callback` whenever the CPU is about to run the instruction there.

        It may read, write and hold buttons, and on a lone console take snapshots and states. It cannot
        run, reset, restore, load or link. What it raises ends the run.
        """
        if not callable(callback):
            raise TypeError("A hook must be callable.")
        hook = Hook(self, self.locate(where), callback)
        self._hooks.add(hook)
        return hook

    def battery_save(self) -> bytes:
        """The content of a .sav file. Empty if the cartridge keeps nothing."""
        return self._machine.battery_save(self._index)

    def load_battery_save(self, save: bytes) -> None:
        """Resets the emulator, with this in the cartridge."""
        self._machine.load_battery_save(save, self._index)
