"""The events that wait for their frame."""
import heapq
import itertools
import operator

from ..buttons import Button
from .utils import PyBoyInvalidInputException, WindowEvent, left_out

# In the order of WindowEvent's presses, and of its releases.
_NAMES = ("up", "down", "right", "left", "a", "b", "select", "start")
_MASKS = [int(Button[name.upper()]) for name in _NAMES]


def press_of(name: str) -> int:
    if not isinstance(name, str) or name.lower() not in _NAMES:
        raise PyBoyInvalidInputException(f"There is no button {name!r}.")
    return WindowEvent.PRESS_ARROW_UP + _NAMES.index(name.lower())


def release_of(name: str) -> int:
    return press_of(name) + len(_NAMES)


class EventQueue:
    def __init__(self) -> None:
        self.held = 0
        self.quit = False
        self._waiting: list[tuple[int, int, int]] = []
        self._order = itertools.count()

    def add(self, event: int, frame: int) -> None:
        if 0 <= operator.index(event) <= WindowEvent.RELEASE_BUTTON_START:
            heapq.heappush(self._waiting, (operator.index(frame), next(self._order), int(event)))
        elif event != WindowEvent.PASS:
            raise left_out(f"windows and plugins, which would take the event {event!r}")

    def apply(self, frame: int, end: int) -> int:
        """Applies those that are due, and returns the frame of the next, or `end` if that is sooner."""
        while self._waiting and self._waiting[0][0] <= frame:
            event = heapq.heappop(self._waiting)[2]
            if event == WindowEvent.QUIT:
                self.quit = True
            else:
                released, button = divmod(event - 1, len(_MASKS))
                self.held = self.held & ~_MASKS[button] if released else self.held | _MASKS[button]
        return min(self._waiting[0][0], end) if self._waiting else end
