"""pyboy.gameshark."""
import re

from ..._native import Error
from ...emulator import Emulator
from ..utils import PyBoyInvalidInputException


class GameShark:
    """Codes such as "01FF16D0", which writes FF to D016 before every frame."""

    def __init__(self, emulator: Emulator) -> None:
        self._emulator = emulator
        # With each code's address, and what was there before.
        self.cheats: dict[str, tuple[int, int]] = {}

    def add(self, code: str) -> None:
        if not re.fullmatch("[0-9A-Fa-f]{8}", code):
            raise PyBoyInvalidInputException(f"{code!r} is no GameShark code, which has eight hex digits.")
        try:
            self._emulator.set_cheats([*self.cheats, code])
        except Error as error:
            raise PyBoyInvalidInputException(str(error)) from None
        address = int.from_bytes(bytes.fromhex(code[4:]), "little")
        self.cheats.setdefault(code, (address, self._emulator.memory[address]))

    def remove(self, code: str, restore_value: bool = True) -> None:
        if code not in self.cheats:
            raise PyBoyInvalidInputException(f"The code {code!r} was not added.")
        address, original = self.cheats.pop(code)
        self._emulator.set_cheats(self.cheats)
        if restore_value:
            self._emulator.memory[address] = original

    def clear_all(self, restore_value: bool = True) -> None:
        for code in reversed(list(self.cheats)):
            self.remove(code, restore_value)
