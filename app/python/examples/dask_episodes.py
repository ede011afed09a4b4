"""python3 dask_episodes.py build/cartridges/demo.gb [SCHEDULER]: random play on a Dask cluster.

Without a scheduler's address it starts a cluster on this computer. The workers need the package dotwire,
and no cartridge: that travels in the pickled emulator.
"""
import pickle
import random
import sys

from distributed import Client, LocalCluster

import dotwire


def kickoff(cartridge: str) -> dotwire.Emulator:
    game = dotwire.Emulator(cartridge)
    game.run(120)
    game.run(10, "start")
    return game


def episode(start: bytes, seed: int) -> tuple[int, int, dotwire.Snapshot]:
    """Both scores after a minute, and the moment itself."""
    game = pickle.loads(start)
    choices = random.Random(seed)
    for _ in range(300):
        game.run(12, choices.choice(["up", "down", "a", ""]), draw=False)
    ours, theirs = game.memory.read(game.locate("match").address + 1, 2).tobytes()
    return ours, theirs, game.snapshot()


def local_cluster() -> LocalCluster:
    return LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address="127.0.0.1:0",
                        scheduler_kwargs={"dashboard": False})


def play(client: Client, start: dotwire.Emulator, episodes: int) -> list[tuple[int, int, dotwire.Snapshot]]:
    # Sent once, and still pickled: a worker's threads cannot share one emulator.
    shared = client.scatter(pickle.dumps(start), broadcast=True)
    return list(client.gather([client.submit(episode, shared, seed) for seed in range(episodes)]))


def main(cartridge: str, scheduler: str = "") -> None:
    start = kickoff(cartridge)
    with Client(scheduler or local_cluster()) as client:
        results = play(client, start, 16)
    ours, theirs, moment = max(results, key=lambda result: result[0] - result[1])
    start.restore(moment)
    print(f"The best of {len(results)} episodes stands {ours} to {theirs} at frame {start.frames}.")


if __name__ == "__main__":
    main(*sys.argv[1:])
