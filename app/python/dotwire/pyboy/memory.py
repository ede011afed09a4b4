"""pyboy.memory and pyboy.register_file."""
import operator
from typing import Any, Iterable, Iterator, Union, overload

from .._native import Error
from ..emulator import Emulator
from ..symbols import MAPPED, Location
from .utils import PyBoyInvalidInputException, PyBoyOutOfBoundsException, left_out

_UPPER_WORK_RAM = 0xD000


def location_of(bank: int, address: int) -> Location:
    if bank < 0:
        raise left_out("boot ROM, bank -1", "A game starts at 0x100.")
    # Symbols give bank 0 to memory that has no banks, or that a program uses without them.
    return Location(address, MAPPED if bank == 0 and address >= _UPPER_WORK_RAM else bank)


def _addresses_of(key: Any) -> range:
    if not isinstance(key, slice):
        addresses = range(operator.index(key), operator.index(key) + 1)
    elif key.start is None or key.stop is None or key.start >= key.stop or (key.step or 1) < 1:
        raise PyBoyInvalidInputException("A slice of memory needs a start, and a higher end.")
    else:
        addresses = range(key.start, key.stop, key.step or 1)
    if addresses.start < 0 or addresses.stop > 0x10000:
        raise PyBoyOutOfBoundsException("An address is from 0 to 0xFFFF.")
    return addresses


class PyBoyMemoryView:
    """memory[address] or memory[bank, address], where the address may be a slice, which gives a list.

    Only a write with a bank changes the ROM.
    """

    def __init__(self, emulator: Emulator) -> None:
        self._memory = emulator.memory

    @overload
    def __getitem__(self, key: Union[int, tuple[int, int]]) -> int: ...

    @overload
    def __getitem__(self, key: Union[slice, tuple[int, slice]]) -> list[int]: ...

    def __getitem__(self, key: Any) -> Union[int, list[int]]:
        if type(key) is int and 0 <= key <= 0xFFFF:
            return self._memory[key]
        start, addresses, is_slice = self._parse(key)
        try:
            data = self._memory.read(start, addresses.stop - addresses.start)
        except Error as error:
            raise PyBoyOutOfBoundsException(str(error)) from None
        return list(data[::addresses.step].tobytes()) if is_slice else int(data[0])

    def __setitem__(self, key: Any, value: Union[int, Iterable[int]]) -> None:
        start, addresses, _ = self._parse(key)
        data = bytes(iter(value)) if isinstance(value, Iterable) else bytes([value]) * len(addresses)
        if len(data) != len(addresses):
            raise PyBoyInvalidInputException(f"{len(data)} bytes don't fit a slice of {len(addresses)}.")
        try:
            if addresses.step == 1:
                self._memory.write(start, data)
            else:
                for address, byte in zip(addresses, data):
                    self._memory[Location(address, start.bank)] = byte
        except Error as error:
            raise PyBoyOutOfBoundsException(str(error)) from None

    def __iter__(self) -> Iterator[int]:
        return iter(self[0:0x10000])

    @staticmethod
    def _parse(key: Any) -> tuple[Location, range, bool]:
        where = key[1] if isinstance(key, tuple) else key
        addresses = _addresses_of(where)
        start = location_of(key[0], addresses.start) if isinstance(key, tuple) else Location(addresses.start)
        return start, addresses, isinstance(where, slice)


class _Register:
    """One of an Emulator's registers, or two of them as a pair."""

    def __init__(self, *parts: str) -> None:
        self._parts = parts

    def __get__(self, file: "PyBoyRegisterFile", _: object = None) -> int:
        registers = file._emulator.registers
        value = 0
        for part in self._parts:
            value = value << 8 | getattr(registers, part)
        return value

    def __set__(self, file: "PyBoyRegisterFile", value: int) -> None:
        values = {}
        for part in reversed(self._parts):
            value, values[part] = divmod(operator.index(value), 0x100 ** len(part))
        file._emulator.set_registers(**values)


class PyBoyRegisterFile:
    """The CPU's registers. What is assigned is cut to their width."""

    __slots__ = ("_emulator",)

    A = _Register("a")
    F = _Register("f")
    B = _Register("b")
    C = _Register("c")
    D = _Register("d")
    E = _Register("e")
    HL = _Register("h", "l")
    SP = _Register("sp")
    PC = _Register("pc")

    def __init__(self, emulator: Emulator) -> None:
        self._emulator = emulator
