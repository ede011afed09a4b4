"""A console's memory, by address or by name."""
import operator
from typing import Iterable, Mapping, SupportsIndex, Union, overload

import numpy as np
from numpy.typing import NDArray

from ._native import Machine
from .symbols import Location, Place, locate

ADDRESSES = 0x10000


def _view(name: str, doc: str) -> property:
    def get(self: "Memory") -> NDArray[np.uint8]:
        return np.asarray(self._machine.view(name, self._console), np.uint8)

    return property(get, doc=doc)


class Memory:
    """memory[0xC000], memory["lives"] and memory[Location(0x4000, bank=2)] are bytes, and
    memory[0xC000:0xC100] is an array of them. The game doesn't notice a read.

    A write changes RAM directly. A hardware register or the mapper gets it as from the CPU, and ROM
    is changed only where a bank is given.
    """

    def __init__(self, machine: Machine, console: int, symbols: Mapping[str, Location]) -> None:
        self._machine = machine
        self._console = console
        self._symbols = symbols

    rom = _view("rom", "All banks, as the cartridge was made. Read-only.")
    video_ram = _view("video_ram", "A live view of all banks. Read-only.")
    cartridge_ram = _view("cartridge_ram", "A live view of all banks.")
    work_ram = _view("work_ram", "A live view of all banks.")
    oam = _view("oam", "A live view. Read-only.")
    high_ram = _view("high_ram", "A live view.")

    def read(self, start: Place, size: int) -> NDArray[np.uint8]:
        """A copy of that many bytes."""
        if not 0 <= size <= ADDRESSES:
            raise IndexError(f"There is no range of {size} bytes.")
        address, bank = locate(start, self._symbols)
        data = np.empty(size, np.uint8)
        self._machine.read_range(address, bank, data, self._console)
        return data

    def write(self, start: Place, data: Iterable[SupportsIndex]) -> None:
        address, bank = locate(start, self._symbols)
        self._machine.write_range(address, bank, bytes(iter(data)), self._console)

    def __len__(self) -> int:
        return ADDRESSES

    @overload
    def __getitem__(self, key: Place) -> int: ...

    @overload
    def __getitem__(self, key: slice) -> NDArray[np.uint8]: ...

    def __getitem__(self, key: Union[Place, slice]) -> Union[int, NDArray[np.uint8]]:
        if type(key) is int and 0 <= key < ADDRESSES:
            return self._machine.read(key, self._console)
        if isinstance(key, slice):
            return self.read(*_range_of(key))
        return int(self.read(key, 1)[0])

    def __setitem__(self, key: Union[Place, slice],
                    value: Union[SupportsIndex, Iterable[SupportsIndex]]) -> None:
        start, size = _range_of(key) if isinstance(key, slice) else (key, 1)
        data = bytes(iter(value)) if isinstance(value, Iterable) else bytes([value]) * size
        if len(data) != size:
            raise ValueError(f"{len(data)} bytes don't fit a range of {size}.")
        self.write(start, data)


def _range_of(key: slice) -> tuple[int, int]:
    start = operator.index(key.start or 0)
    stop = ADDRESSES if key.stop is None else operator.index(key.stop)
    if key.step not in (None, 1) or not 0 <= start <= stop <= ADDRESSES:
        raise IndexError("A range of memory goes upwards, with no step, and ends by 0x10000.")
    return start, stop - start
