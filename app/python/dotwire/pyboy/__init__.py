"""PyBoy 2's interface: put `dotwire.` before `pyboy` in a script's imports."""
from .memory import PyBoyMemoryView, PyBoyRegisterFile
from .pyboy import PyBoy

__all__ = ["PyBoy", "PyBoyMemoryView", "PyBoyRegisterFile"]
