import re
import subprocess
import sys

import pytest


def test_the_bot_of_the_manual_beats_the_computer(demo, project):
    bot = project / "app/python/examples/bot.py"
    assert bot.read_text() in (project / "docs/python.md").read_text()
    output = subprocess.check_output([sys.executable, "-B", bot, demo], text=True)
    assert re.match("3 to [012] ", output)


def test_a_dask_cluster_plays_the_episodes_that_one_process_would(demo, project, monkeypatch):
    distributed = pytest.importorskip("distributed")
    monkeypatch.syspath_prepend(project / "app/python/examples")
    monkeypatch.chdir(demo.parent)
    import dask_episodes

    start = dask_episodes.kickoff(demo)
    demo.unlink()
    with dask_episodes.local_cluster() as cluster, distributed.Client(cluster) as client:
        results = dask_episodes.play(client, start, 4)
    pickled = dask_episodes.pickle.dumps(start)
    assert results == [dask_episodes.episode(pickled, seed) for seed in range(4)]
    assert len({moment for _, _, moment in results}) == 4
