"""Environments for Gymnasium 1.1 or later. Importing this registers them as "Dotwire/GameBoy-v0"."""
import dataclasses
from typing import Any, Callable, Optional, Sequence, Union

import numpy as np
from numpy.typing import NDArray

from .batch import Batch
from .buttons import Buttons, mask_of
from .cartridge import Source
from .emulator import Emulator

try:
    import gymnasium
except ImportError as error:
    raise ImportError("dotwire.gym needs the package gymnasium, which is not installed.") from error

Observation = NDArray[np.uint8]
Info = dict[str, Any]

ACTIONS = ("", "up", "down", "left", "right", "a", "b", "start", "select")
_METADATA = {"render_modes": ["rgb_array"], "render_fps": 15}


@dataclasses.dataclass(frozen=True)
class Rules:
    """What makes a task of a game. Both environments take these as keywords."""

    actions: Sequence[Buttons] = ACTIONS
    """The buttons that each action holds."""
    frames: int = 4
    """The length of a step."""
    score: Callable[[Emulator], float] = lambda _: 0.0
    """A step's reward is how much this has grown."""
    is_over: Callable[[Emulator], bool] = lambda _: False
    """Whether the episode has terminated."""
    max_steps: Optional[int] = None
    """An episode is truncated after this many."""
    max_idle_frames: int = 0
    """An episode begins with a random wait of up to this many frames. Nothing else is random."""
    grey: bool = False


class _Episodes:
    """An episode on each console of a batch. All begin where the emulator stood."""

    def __init__(self, game: Union[Source, Emulator], count: int, threads: Optional[int],
                 rules: Rules) -> None:
        if rules.frames < 1 or rules.max_idle_frames < 0 or not rules.actions:
            raise ValueError("A step needs at least one frame and one action, and a wait cannot be negative.")
        self.batch = Batch(game, count, grey=rules.grey, threads=threads)
        self.observation_space = gymnasium.spaces.Box(0, 255, self.batch.pictures.shape[1:], np.uint8)
        self.action_space = gymnasium.spaces.Discrete(len(rules.actions))
        self.frame_rate = self.batch[0].frame_rate / rules.frames
        self._rules = rules
        self._masks = np.array([mask_of(action) for action in rules.actions], np.uint8)
        self._start = self.batch[0].snapshot()
        self._scores = np.zeros(count)
        self._steps = np.zeros(count, np.int64)

    def begin(self, which: NDArray[np.bool_], random: np.random.Generator) -> None:
        self.batch.restore(self._start, which)
        for index in np.flatnonzero(which):
            game = self.batch[index]
            if self._rules.max_idle_frames > 0:
                game.run(int(random.integers(self._rules.max_idle_frames + 1)), 0)
                game.picture_into(self.batch.pictures[index])
            self._scores[index] = self._rules.score(game)
        self._steps[which] = 0

    def step(self, actions: Any) -> tuple[NDArray[np.float64], NDArray[np.bool_], NDArray[np.bool_]]:
        chosen = np.asarray(actions)
        if chosen.dtype.kind not in "iu" or chosen.min() < 0 or chosen.max() >= len(self._masks):
            raise ValueError(f"An action is a whole number from 0 to {len(self._masks) - 1}.")
        self.batch.run(self._rules.frames, self._masks[chosen])
        before, self._scores = self._scores, np.array([self._rules.score(game) for game in self.batch], float)
        self._steps += 1
        terminated = np.array([self._rules.is_over(game) for game in self.batch], bool)
        return self._scores - before, terminated, self._steps >= (self._rules.max_steps or np.inf)


def _checked(render_mode: Optional[str]) -> Optional[str]:
    if render_mode not in (None, "rgb_array"):
        raise ValueError(f"The only render mode is 'rgb_array', not {render_mode!r}.")
    return render_mode


class Env(gymnasium.Env):
    """One console. `game` is a cartridge, or an Emulator at the moment where episodes begin."""

    metadata: dict[str, Any] = _METADATA

    def __init__(self, game: Union[Source, Emulator], render_mode: Optional[str] = None,
                 **rules: Any) -> None:
        self._episodes = _Episodes(game, 1, 1, Rules(**rules))
        self.emulator = self._episodes.batch[0]
        self.observation_space = self._episodes.observation_space
        self.action_space = self._episodes.action_space
        self.render_mode = _checked(render_mode)
        self.metadata = self.metadata | {"render_fps": self._episodes.frame_rate}

    def reset(self, *, seed: Optional[int] = None,
              options: Optional[Info] = None) -> tuple[Observation, Info]:
        super().reset(seed=seed)
        self._episodes.begin(np.ones(1, bool), self.np_random)
        return self._episodes.batch.pictures[0].copy(), {}

    def step(self, action: int) -> tuple[Observation, float, bool, bool, Info]:
        (reward,), (terminated,), (truncated,) = self._episodes.step(action)
        return self._episodes.batch.pictures[0].copy(), float(reward), bool(terminated), bool(truncated), {}

    def render(self) -> Optional[Observation]:
        return np.asarray(self.emulator.picture) if self.render_mode else None


class VectorEnv(gymnasium.vector.VectorEnv):
    """Many consoles in one Batch. The step after an episode's last begins the next.

    Without `copy`, the observations are the batch's own array, which the next step overwrites.
    """

    metadata: dict[str, Any] = _METADATA | {"autoreset_mode": gymnasium.vector.AutoresetMode.NEXT_STEP}

    def __init__(self, game: Union[Source, Emulator], num_envs: int, render_mode: Optional[str] = None, *,
                 threads: Optional[int] = None, copy: bool = True, **rules: Any) -> None:
        # Gymnasium's own name for it.
        rules.setdefault("max_steps", rules.pop("max_episode_steps", None))
        self._episodes = _Episodes(game, num_envs, threads, Rules(**rules))
        self._copy = copy
        self._ended = np.zeros(num_envs, bool)
        self.batch = self._episodes.batch
        self.num_envs = num_envs
        self.single_observation_space = self._episodes.observation_space
        self.single_action_space = self._episodes.action_space
        self.observation_space = gymnasium.vector.utils.batch_space(self.single_observation_space, num_envs)
        self.action_space = gymnasium.vector.utils.batch_space(self.single_action_space, num_envs)
        self.render_mode = _checked(render_mode)
        self.metadata = self.metadata | {"render_fps": self._episodes.frame_rate}

    def reset(self, *, seed: Optional[int] = None,
              options: Optional[Info] = None) -> tuple[Observation, Info]:
        super().reset(seed=seed)
        which = np.asarray((options or {}).get("reset_mask", np.ones(self.num_envs)), bool)
        self._episodes.begin(which, self.np_random)
        self._ended[which] = False
        return self._observations(), {}

    def step(self, actions: Any) -> tuple[Observation, NDArray[np.float64], NDArray[np.bool_],
                                          NDArray[np.bool_], Info]:
        rewards, terminated, truncated = self._episodes.step(actions)
        self._episodes.begin(self._ended, self.np_random)
        rewards[self._ended] = 0
        terminated[self._ended] = truncated[self._ended] = False
        self._ended = terminated | truncated
        return self._observations(), rewards, terminated, truncated, {}

    def render(self) -> Optional[tuple[Observation, ...]]:
        return tuple(np.asarray(game.picture) for game in self.batch) if self.render_mode else None

    def _observations(self) -> Observation:
        return self.batch.pictures.copy() if self._copy else self.batch.pictures


gymnasium.register("Dotwire/GameBoy-v0", "dotwire.gym:Env", vector_entry_point="dotwire.gym:VectorEnv")
