"""The buttons, and the ways to name them."""
import enum
import operator
from typing import SupportsIndex, Union


class Button(enum.IntFlag):
    """Join them with |. The values are those of <dotwire/embed.h>."""

    NONE = 0
    RIGHT = 0x01
    LEFT = 0x02
    UP = 0x04
    DOWN = 0x08
    A = 0x10
    B = 0x20
    SELECT = 0x40
    START = 0x80


Buttons = Union[SupportsIndex, str]
"""A mask, or names as in an input file: "a+right", and "" or "-" for none."""

_BY_NAME = {name.lower(): int(button) for name, button in Button.__members__.items()} | {"": 0, "-": 0}


def mask_of(buttons: Buttons) -> int:
    if isinstance(buttons, str):
        mask = 0
        for name in buttons.lower().split("+"):
            if name not in _BY_NAME:
                raise ValueError(f"There is no button {name!r}.")
            mask |= _BY_NAME[name]
        return mask
    mask = operator.index(buttons)
    if not 0 <= mask <= 0xFF:
        raise ValueError(f"A mask of buttons is from 0 to 255, not {mask}.")
    return mask
