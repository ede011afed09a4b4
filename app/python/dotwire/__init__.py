"""Dotwire, the Game Boy emulator, for bots and research.

    game = dotwire.Emulator("game.gb")
    game.run(60, "start")
    game.picture, game.memory[0xC000]

dotwire.pyboy has PyBoy's interface, and dotwire.gym has environments for Gymnasium.
"""
from ._native import Error, version
from .batch import Batch
from .buttons import Button
from .console import Console, Hook, Registers
from .emulator import Emulator, Snapshot
from .memory import Memory
from .picture import Picture
from .symbols import Location

__version__ = version
__all__ = ["Batch", "Button", "Console", "Emulator", "Error", "Hook", "Location", "Memory", "Picture",
           "Registers", "Snapshot"]
