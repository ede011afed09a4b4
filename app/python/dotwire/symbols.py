"""Places in a console's memory, and their names."""
import operator
import os
from typing import Mapping, NamedTuple, SupportsIndex, Union

from . import _native

MAPPED = -1


class Location(NamedTuple):
    """A CPU address in a bank, which by default is whichever is mapped."""

    address: int
    bank: int = MAPPED


Place = Union[SupportsIndex, str, Location]
"""An address, a symbol's name, or a Location."""

Path = Union[str, "os.PathLike[str]"]


def read_symbols(file: Path) -> dict[str, Location]:
    os.stat(file)  # for Python's own exception
    return {name.decode(errors="replace"): Location(address, bank)
            for name, address, bank in _native.read_symbols(os.fsencode(file))}


def locate(place: Place, symbols: Mapping[str, Location]) -> Location:
    if isinstance(place, str):
        # A C compiler puts an underscore before each name.
        found = symbols.get(place) or symbols.get("_" + place)
        if found is None:
            raise KeyError(f"There is no symbol {place!r}.")
        return found
    location = place if isinstance(place, Location) else Location(operator.index(place))
    if not 0 <= location.address <= 0xFFFF:
        raise IndexError(f"An address is from 0 to 0xFFFF, not {location.address:#x}.")
    if not MAPPED <= location.bank <= 0xFFFF:
        raise IndexError(f"There is no bank {location.bank}.")
    return location
