import numpy as np
import pytest

gymnasium = pytest.importorskip("gymnasium", reason="Gymnasium is not installed, and Debian 12 has none")
checker = pytest.importorskip("gymnasium.utils.env_checker")
gym = pytest.importorskip("dotwire.gym")


def paddle(game):
    return game.memory[game.locate("match").address + 12]


RULES = {"actions": ["up", "down"], "score": paddle, "is_over": lambda game: paddle(game) < 60,
         "max_steps": 9}


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("rules", [{}, {"grey": True, "max_idle_frames": 30}])
def test_gymnasium_finds_no_fault(demo, rules):
    checker.check_env(gymnasium.make("Dotwire/GameBoy-v0", game=demo, **rules).unwrapped)


def test_the_reward_is_what_the_score_has_gained(game):
    env = gym.Env(game, **RULES)
    env.reset()
    steps = [env.step(1) for _ in range(9)]
    assert sum(step[1] for step in steps) == paddle(env.emulator) - paddle(game) > 0
    assert [step[3] for step in steps] == [False] * 8 + [True]


def test_the_vector_environment_is_several_single_ones(game):
    ours = gymnasium.make_vec("Dotwire/GameBoy-v0", 3, game=game, **RULES)
    plain = gymnasium.vector.SyncVectorEnv([lambda: gym.Env(game, **RULES)] * 3)
    assert isinstance(ours.unwrapped, gym.VectorEnv) and ours.observation_space == plain.observation_space
    assert np.array_equal(ours.reset()[0], plain.reset()[0])
    endings = np.zeros(2)
    for step in range(30):
        actions = np.array([0, 1, step % 2])
        results = ours.step(actions)[:4]
        assert all(map(np.array_equal, results, plain.step(actions)))
        endings += np.sum(results[2:], axis=1)
    assert endings.all()
