"""Many consoles of one cartridge, stepped together."""
import concurrent.futures
import operator
import os
from typing import Any, Iterable, Iterator, Optional, Sequence, Union

import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._native import BatchStep
from .buttons import mask_of
from .cartridge import Source
from .emulator import Emulator, Snapshot
from .picture import FORMATS, SCREEN
from .symbols import Place

MOST_CONSOLES = 1_000_000
_NOTHING = np.empty(0, np.uint8)


def _usable_cpus() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


class Batch:
    """`count` consoles of one cartridge, which share its ROM and compiled code.

    `cartridge` may also be an Emulator, of which each is then a clone; otherwise `options` are Emulator's.
    After each run, the bytes at `watch` are gathered in `memory`, and the pictures in `pictures`, which have
    no last axis if they are `grey`. By default there are as many `threads` as CPUs.

    batch[i] is an Emulator like any other. The results don't depend on the number of threads.
    """

    def __init__(self, cartridge: Union[Source, Emulator], count: int, *, watch: Iterable[Place] = (),
                 grey: bool = False, threads: Optional[int] = None, **options: Any) -> None:
        if not 1 <= operator.index(count) <= MOST_CONSOLES:
            raise ValueError(f"A batch has from 1 to {MOST_CONSOLES:,} consoles, not {count}.")
        if threads is not None and operator.index(threads) < 1:
            raise ValueError("A batch needs at least one thread.")
        if isinstance(cartridge, Emulator) and options:
            raise TypeError("An Emulator has its options already.")
        first = cartridge if isinstance(cartridge, Emulator) else Emulator(cartridge, **options)
        self._emulators = [first.clone() for _ in range(count)]
        self._watched = [first.locate(place) for place in watch]
        self._channels = () if grey else (3,)
        self._threads = threads
        self._memory = np.empty((count, len(self._watched)), np.uint8)
        self._pictures: Optional[NDArray[np.uint8]] = None
        self._pool: Optional[concurrent.futures.ThreadPoolExecutor] = None
        self._pool_owner = 0
        self._gather(range(count))

    def __len__(self) -> int:
        return len(self._emulators)

    def __getitem__(self, index: int) -> Emulator:
        return self._emulators[operator.index(index)]

    def __iter__(self) -> Iterator[Emulator]:
        return iter(self._emulators)

    @property
    def pictures(self) -> NDArray[np.uint8]:
        """The last picture of each: (count, 144, 160, 3). The next run overwrites it."""
        if self._pictures is None:
            self._pictures = np.empty((len(self), *SCREEN, *self._channels), np.uint8)
            self._gather(range(len(self)))
        return self._pictures

    @property
    def memory(self) -> NDArray[np.uint8]:
        """The watched bytes of each: (count, len(watch)). The next run overwrites it."""
        return self._memory

    def run(self, frames: int = 1, buttons: Optional[ArrayLike] = None, *, draw: bool = True) -> None:
        """Runs each for that many frames, with `buttons` held from now on: one mask for each, or one for all.

        Without `draw`, the pictures stay as they are. If a hook raises, some consoles will not have run.
        """
        masks = _NOTHING if buttons is None else self._masks_of(buttons)
        self._share(self._step(slice(None), frames, masks, self.pictures if draw else None))

    def restore(self, snapshot: Snapshot, which: Optional[ArrayLike] = None) -> None:
        """Takes all back to a moment, or those that `which` picks, as indices or as a mask of booleans."""
        chosen = self._indices_of(which)
        for index in chosen:
            self[index].restore(snapshot)
        self._gather(chosen)

    def reset(self, which: Optional[ArrayLike] = None) -> None:
        """Switches all off and on, or those that `which` picks."""
        chosen = self._indices_of(which)
        for index in chosen:
            self[index].reset()
        self._gather(chosen)

    def __getstate__(self) -> dict[str, Any]:
        return self.__dict__ | {"_pictures": None, "_pool": None}

    def _indices_of(self, which: Optional[ArrayLike]) -> Sequence[int]:
        if which is None:
            return range(len(self))
        picks = np.atleast_1d(which)
        return list(np.arange(len(self))[picks]) if picks.size else []

    def _masks_of(self, buttons: ArrayLike) -> NDArray[np.uint8]:
        masks = np.asarray(buttons)
        if masks.shape not in ((), (len(self),)):
            raise ValueError(f"{len(self)} consoles cannot take buttons of the shape {masks.shape}.")
        if masks.dtype.kind == "U":
            masks = np.vectorize(mask_of)(masks)
        if masks.dtype.kind not in "iu" or masks.min() < 0 or masks.max() > 0xFF:
            raise ValueError("A mask of buttons is a whole number from 0 to 255.")
        return np.full(len(self), masks, np.uint8)

    def _step(self, rows: slice, frames: int, masks: NDArray[np.uint8],
              pictures: Optional[NDArray[np.uint8]]) -> BatchStep:
        return BatchStep([each._machine for each in self._emulators[rows]], frames, masks,
                         _NOTHING if pictures is None else pictures[rows], FORMATS[self._channels],
                         self._watched, self._memory[rows])

    def _gather(self, indices: Iterable[int]) -> None:
        for index in indices:
            self._step(slice(index, index + 1), 0, _NOTHING, self._pictures).work()

    def _share(self, step: BatchStep) -> None:
        helpers = min(self._threads or _usable_cpus(), len(self)) - 1
        if helpers == 0:
            step.work()
            return
        # A forked process has none of the pool's threads.
        if self._pool is None or self._pool_owner != os.getpid():
            self._pool = concurrent.futures.ThreadPoolExecutor(helpers, "dotwire")
            self._pool_owner = os.getpid()
        shares = []
        try:
            for _ in range(helpers):
                shares.append(self._pool.submit(step.work))
            step.work()
            for share in shares:
                share.result()
        except BaseException:
            step.cancel()
            concurrent.futures.wait(shares)
            raise
