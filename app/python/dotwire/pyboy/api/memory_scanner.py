"""pyboy.memory_scanner."""
import enum
import operator
from typing import Optional

from ...emulator import Emulator
from ..utils import ByteOrder, PyBoyInvalidInputException, bcd_to_dec


class StandardComparisonType(enum.Enum):
    EXACT = 1
    LESS_THAN = 2
    GREATER_THAN = 3
    LESS_THAN_OR_EQUAL = 4
    GREATER_THAN_OR_EQUAL = 5


class DynamicComparisonType(enum.Enum):
    UNCHANGED = 1
    CHANGED = 2
    INCREASED = 3
    DECREASED = 4
    MATCH = 5


class ScanMode(enum.Enum):
    INT = 1
    BCD = 2


_STANDARD = dict(zip(StandardComparisonType,
                     (operator.eq, operator.lt, operator.gt, operator.le, operator.ge)))
_DYNAMIC = dict(zip(DynamicComparisonType, (operator.eq, operator.ne, operator.gt, operator.lt, operator.eq)))


class MemoryScanner:
    """Finds where a game keeps a number: scan, play on, and rescan until few addresses are left."""

    def __init__(self, emulator: Emulator) -> None:
        self._memory = emulator.memory
        self._found: dict[int, int] = {}
        self._value_type = ScanMode.INT
        self._byte_width = 1
        self._byteorder: ByteOrder = "little"

    def scan_memory(self, target_value: Optional[int] = None, start_addr: int = 0x0000,
                    end_addr: int = 0xFFFF,
                    standard_comparison_type: StandardComparisonType = StandardComparisonType.EXACT,
                    value_type: ScanMode = ScanMode.INT, byte_width: int = 1,
                    byteorder: ByteOrder = "little") -> list[int]:
        """Both addresses are included. With no target, every value matches."""
        if not 0 <= start_addr <= end_addr <= 0xFFFF or byte_width < 1:
            raise PyBoyInvalidInputException("That is no range of addresses, or no width.")
        self._value_type, self._byte_width, self._byteorder = value_type, byte_width, byteorder
        matches = _STANDARD[standard_comparison_type]
        values = self._values(list(range(start_addr, end_addr - byte_width + 2)))
        self._found = {address: value for address, value in values.items()
                       if target_value is None or matches(value, target_value)}
        return list(self._found)

    def rescan_memory(self, new_value: Optional[int] = None,
                      dynamic_comparison_type: DynamicComparisonType = DynamicComparisonType.UNCHANGED,
                      byteorder: Optional[ByteOrder] = None) -> list[int]:
        """Keeps those that compare so with their last value, or for MATCH with `new_value`."""
        by_match = dynamic_comparison_type == DynamicComparisonType.MATCH
        if by_match and new_value is None:
            raise PyBoyInvalidInputException("MATCH needs a new value.")
        self._byteorder = byteorder or self._byteorder
        matches = _DYNAMIC[dynamic_comparison_type]
        self._found = {address: value for address, value in self._values(list(self._found)).items()
                       if matches(value, new_value if by_match else self._found[address])}
        return list(self._found)

    def _values(self, addresses: list[int]) -> dict[int, int]:
        data = self._memory[:].tobytes()
        width = self._byte_width
        values = {at: int.from_bytes(data[at:at + width], self._byteorder) for at in addresses}
        if self._value_type == ScanMode.BCD:
            return {at: bcd_to_dec(value, width) for at, value in values.items()}
        return values
