"""Events, exceptions and decimal numbers."""
import enum
from typing import Literal

ByteOrder = Literal["little", "big"]


class PyBoyException(Exception):
    pass


class PyBoyInvalidInputException(PyBoyException, ValueError):
    pass


class PyBoyOutOfBoundsException(PyBoyException, IndexError):
    pass


class PyBoyFeatureDisabledError(PyBoyException):
    pass


class PyBoyDependencyError(PyBoyException, ImportError):
    pass


class PyBoyNotImplementedException(PyBoyException, NotImplementedError):
    pass


def left_out(what: str, advice: str = "") -> PyBoyNotImplementedException:
    return PyBoyNotImplementedException(f"Dotwire leaves out PyBoy's {what}. {advice}".strip())


class WindowEvent(enum.IntEnum):
    """For PyBoy.send_input(), which takes those up to the last RELEASE_BUTTON, and PASS."""

    QUIT = 0
    PRESS_ARROW_UP = 1
    PRESS_ARROW_DOWN = 2
    PRESS_ARROW_RIGHT = 3
    PRESS_ARROW_LEFT = 4
    PRESS_BUTTON_A = 5
    PRESS_BUTTON_B = 6
    PRESS_BUTTON_SELECT = 7
    PRESS_BUTTON_START = 8
    RELEASE_ARROW_UP = 9
    RELEASE_ARROW_DOWN = 10
    RELEASE_ARROW_RIGHT = 11
    RELEASE_ARROW_LEFT = 12
    RELEASE_BUTTON_A = 13
    RELEASE_BUTTON_B = 14
    RELEASE_BUTTON_SELECT = 15
    RELEASE_BUTTON_START = 16
    PRESS_SPEED_UP = 18
    RELEASE_SPEED_UP = 19
    STATE_SAVE = 20
    STATE_LOAD = 21
    PASS = 22
    SCREEN_RECORDING_TOGGLE = 23
    PAUSE = 24
    UNPAUSE = 25
    PAUSE_TOGGLE = 26


def dec_to_bcd(value: int, byte_width: int = 1, byteorder: ByteOrder = "little") -> int:
    """30 gives 0x30."""
    digits = int(str(value % 100 ** byte_width), 16)
    return int.from_bytes(digits.to_bytes(byte_width, "little"), byteorder)


def bcd_to_dec(value: int, byte_width: int = 1, byteorder: ByteOrder = "little") -> int:
    """0x30 gives 30."""
    pairs = value.to_bytes(byte_width, byteorder)
    return sum((pair // 16 * 10 + pair % 16) * 100 ** place for place, pair in enumerate(pairs))
