"""An emulator: one console, or several that are linked."""
import dataclasses
from typing import Any, Optional, Sequence

import numpy as np

from ._native import Error, Machine
from .buttons import Buttons, mask_of
from .cartridge import Cartridge, Source, read_cartridge
from .console import Console
from .picture import SCREEN, Picture
from .symbols import Path


@dataclasses.dataclass(frozen=True)
class Snapshot:
    """A moment to return to. It fits any emulator of the same cartridges, models, link and release of
    Dotwire, in any process. To keep a moment for longer, use Emulator.save_state()."""

    data: bytes = dataclasses.field(repr=False)


def _switch_on(cartridge: Cartridge, model: str, jit: bool) -> Machine:
    try:
        machine = Machine(cartridge.content.data, model, jit)
    except Error as error:
        raise Error(str(error).replace("The data", cartridge.name)) from None
    machine.set_cheats(cartridge.cheats, 0)
    return machine


def _is_pyboy_state(state: bytes) -> bool:
    # It starts with a small version number and a flag, and has no BESS blocks.
    return len(state) > 0x4000 and 2 <= state[0] < 32 and state[1] < 2 and state[-4:] != b"BESS"


class Emulator(Console):
    """Switches a console on, at address 0100.

    `cartridge` is a file or its bytes, and may be an archive. No file is ever written, and the only other
    one that is read is `symbols`, by default NAME.sym beside the cartridge. `model` is one of dotwire-cli's,
    and `battery_save` the content of a .sav file. Without `jit` it is slower, and the results are the same.

    One thread at a time may use it. It can be pickled and copied, which leaves its hooks behind.
    """

    def __init__(self, cartridge: Source, *, model: str = "auto", symbols: Optional[Path] = None,
                 battery_save: Optional[bytes] = None, jit: bool = True) -> None:
        inserted = read_cartridge(cartridge, symbols)
        self._adopt(_switch_on(inserted, model, jit), [inserted], jit, printer=False)
        if battery_save is not None:
            self.load_battery_save(battery_save)

    def _adopt(self, machine: Machine, cartridges: Sequence[Cartridge], jit: bool,
               printer: bool) -> "Emulator":
        super().__init__(machine, 0, cartridges[0])
        self._others = [Console(machine, index, each) for index, each in enumerate(cartridges) if index > 0]
        self._jit = jit
        self._printer = printer
        return self

    def run(self, frames: int = 1, buttons: Optional[Buttons] = None, *, draw: bool = True,
            sound: bool = False, to_vblank: bool = False) -> None:
        """Runs that many frames as fast as it can, with `buttons` held on the first console from now on.

        With `draw`, the picture that is on show at the end is drawn. A frame is 70,224 dots, as for
        dotwire-cli, and a picture takes parts of two; with `to_vblank`, each ends where a picture does.
        Other threads go on meanwhile.
        """
        # A call costs a good part of a frame, so a plain mask is taken as it is.
        if type(buttons) is not int or not 0 <= buttons <= 0xFF:
            buttons = -1 if buttons is None else mask_of(buttons)
        self._machine.run(frames, buttons, draw, sound, to_vblank)

    @property
    def frames(self) -> int:
        """Frames of 70,224 dots since the first console was switched on."""
        return self._machine.frames()

    @property
    def frame_rate(self) -> float:
        """Frames in a second on real hardware."""
        return self._machine.frame_rate()

    def reset(self) -> None:
        """Switches every console off and on. Cartridges keep their RAM and clocks."""
        self._machine.reset()

    def snapshot(self) -> Snapshot:
        return Snapshot(self._machine.save_flat_state())

    def restore(self, snapshot: Snapshot) -> None:
        if not isinstance(snapshot, Snapshot):
            raise TypeError("That is no Snapshot. The bytes of a state go to load_state().")
        self._machine.load_flat_state(snapshot.data)

    def save_state(self) -> bytes:
        """The content of a state file, which Dotwire's programs and all later releases can load."""
        return self._machine.save_state()

    def load_state(self, state: bytes) -> None:
        """Also takes BESS states of other emulators, and switches to the state's models."""
        try:
            self._machine.load_state(state)
        except Error:
            if _is_pyboy_state(bytes(state)):
                raise Error("That is a state file of PyBoy's, which Dotwire cannot load. Carry the game's "
                            "own save over, and make the state again here.") from None
            raise

    @property
    def consoles(self) -> Sequence[Console]:
        """This one, and those that are linked to it."""
        return (self, *self._others)

    def link(self, other: "Emulator", *, adapter: bool = False) -> Console:
        """Takes over the console of `other`, without its hooks. `other` is of no use afterwards.

        Two are joined by cable, unless `adapter` is asked for. A third puts all on the four-player adapter.
        """
        if not isinstance(other, Emulator):
            raise TypeError("Only another Emulator can be linked.")
        self._machine.link(other._machine, adapter or bool(self._others))
        other._hooks.clear()
        self._printer = False
        self._others.append(Console(self._machine, len(self.consoles), other._cartridge))
        return self._others[-1]

    def unlink(self) -> "Emulator":
        """Pulls the last console's plug and hands it back, without its hooks. All can play on."""
        machine = self._machine.unlink()
        leaving = self._others.pop()
        leaving._hooks.clear()
        return Emulator.__new__(Emulator)._adopt(machine, [leaving._cartridge], self._jit, printer=False)

    def set_printer(self, plugged_in: bool = True) -> None:
        """Plugs a printer into a lone console, or pulls it out."""
        self._machine.set_printer(plugged_in)
        self._printer = bool(plugged_in)

    def take_sheets(self) -> list[Picture]:
        """What the printer has finished since the last call, in grey."""
        return [np.frombuffer(sheet, np.uint8).reshape(-1, SCREEN[1]).view(Picture)
                for sheet in self._machine.take_sheets()]

    def clone(self) -> "Emulator":
        """Another in the same state, with the same cheats and no hooks."""
        cartridges = [console._cartridge for console in self.consoles]
        return Emulator.__new__(Emulator)._adopt(self._machine.clone(), cartridges, self._jit, self._printer)

    __copy__ = clone

    def __deepcopy__(self, _: object) -> "Emulator":
        return self.clone()

    def __getstate__(self) -> dict[str, Any]:
        return {"cartridges": [console._cartridge for console in self.consoles], "jit": self._jit,
                "printer": self._printer, "state": self.save_state()}

    def __setstate__(self, pickled: dict[str, Any]) -> None:
        first, *others = (_switch_on(each, "auto", pickled["jit"]) for each in pickled["cartridges"])
        for other in others:
            first.link(other, len(others) > 1)
        first.set_printer(pickled["printer"])
        # The state brings the models, and tells the cable from the adapter.
        first.load_state(pickled["state"])
        self._adopt(first, pickled["cartridges"], pickled["jit"], pickled["printer"])
