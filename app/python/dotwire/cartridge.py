"""Reading a cartridge and its symbols."""
import os
import pathlib
import weakref
from typing import NamedTuple, Optional, Union

from .symbols import Location, Path, read_symbols

# The library refuses more than this, so there is no need to read on.
LARGEST_FILE = 16 << 20

Source = Union[Path, bytes, bytearray, memoryview]
"""A cartridge or archive: its file, or its bytes."""


class Content:
    """A file's bytes, which are kept for pickling. All emulators of one file share them."""

    _in_use: "weakref.WeakValueDictionary[bytes, Content]" = weakref.WeakValueDictionary()

    def __init__(self, data: bytes) -> None:
        self.data = data

    @classmethod
    def of(cls, data: bytes) -> "Content":
        return cls._in_use.setdefault(data, cls(data))

    def __reduce__(self) -> tuple[object, ...]:
        return Content.of, (self.data,)


class Cartridge(NamedTuple):
    name: str
    content: Content
    symbols: dict[str, Location]
    cheats: tuple[str, ...] = ()


def read_cartridge(source: Source, symbols: Optional[Path]) -> Cartridge:
    if isinstance(source, (bytes, bytearray, memoryview)):
        name, data = "The data", bytes(source)
    else:
        name = os.fspath(source)
        with open(name, "rb") as file:
            data = file.read(LARGEST_FILE + 1)
        beside = pathlib.Path(name).with_suffix(".sym")
        if symbols is None and beside.is_file():
            symbols = beside
    return Cartridge(name, Content.of(data), {} if symbols is None else read_symbols(symbols))
