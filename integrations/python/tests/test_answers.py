"""What the calls take and give, whatever the graph came from."""

import gc
import pickle
import weakref
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

import numpy as np
import pandas as pd
import pytest
from graphs import cloud, pairs
from numpy.testing import assert_allclose, assert_array_equal
from scipy.sparse.csgraph import dijkstra

import npairs
from npairs import _jvm

N = 2000
GRAPH = cloud(N, 3, 5)
TRUTH = dijkstra(GRAPH, directed=False)
SOURCES, TARGETS = pairs(N, 5000)


@pytest.fixture(scope="module")
def exact() -> Iterator[npairs.Index]:
    with npairs.build(GRAPH, directed=False, algorithm="exact-labels") as index:
        yield index


@pytest.fixture(scope="module")
def rough() -> Iterator[npairs.Index]:
    with npairs.build(GRAPH, directed=False, k=4, hierarchy="random", seed=3, threads=1) as index:
        yield index


def test_an_estimate_is_announced_unless_it_was_allowed(rough: npairs.Index) -> None:
    with pytest.warns(npairs.EstimateWarning, match="d <= answer <= 4 d"):
        guessed = rough.distances(SOURCES, TARGETS)
    with pytest.warns(npairs.EstimateWarning):
        rough.distance(1, 2)
    with pytest.warns(npairs.EstimateWarning):
        npairs.solve(GRAPH, SOURCES, TARGETS, directed=False, k=4)

    assert (guessed > TRUTH[SOURCES, TARGETS] * 1.01).any()
    assert (guessed.exact, guessed.stretch, guessed.method) == (False, 4, rough.method)
    assert_array_equal(rough.distances(SOURCES, TARGETS, exact=False), guessed)
    assert rough.distances(SOURCES, TARGETS, tolerance=1.1).guarantee == "d <= answer <= 1.1 d"
    assert rough.distances(SOURCES, TARGETS, within=1).exact


def test_a_saved_index_opens_with_an_accuracy_for_all_its_calls(rough: npairs.Index, tmp_path: Path) -> None:
    rough.save(tmp_path / "cloud.npairs")

    with npairs.open(tmp_path / "cloud.npairs", exact=True, quick_check=True, preload=True, sweep="pivots") as index:
        assert_allclose(index.distances(SOURCES, TARGETS), TRUTH[SOURCES, TARGETS])
        assert "heavy-edge, answer = d" in repr(index)
        assert index.distances(1, 2, tolerance=2).stretch == 2
    with pytest.raises(ValueError, match="index is closed"):
        index.distance(1, 2)
    with pytest.raises(npairs.InputError, match=r"npairs\.open"):
        npairs.solve(tmp_path / "cloud.npairs", 1, 2)


def test_an_exact_index_shrinks_to_a_size(exact: npairs.Index) -> None:
    with npairs.build(GRAPH, directed=False, index_size=exact.nbytes * 3 // 4) as small:
        assert small.nbytes <= exact.nbytes * 3 // 4
        assert_allclose(small.distances(SOURCES, TARGETS), TRUTH[SOURCES, TARGETS])
    with pytest.raises(MemoryError, match="index_size"):
        npairs.build(GRAPH, directed=False, index_size="1k")


def test_files_that_fail_raise_os_errors(exact: npairs.Index, tmp_path: Path) -> None:
    (tmp_path / "text").write_text("source,target\n" * 100)

    with pytest.raises(npairs.IndexFileError, match="text"):
        npairs.open(tmp_path / "text")
    with pytest.raises(FileNotFoundError):
        npairs.open(tmp_path / "absent")
    with pytest.raises(FileNotFoundError):
        exact.save(tmp_path / "absent" / "index")


@pytest.mark.parametrize(
    "ids",
    [
        [3, 5],
        (3, 5),
        range(3, 6, 2),
        iter([3, 5]),
        ["3", 5.0],
        np.array([3, 5], ">i2"),
        np.array([3, 5], np.uint64),
        np.array([3.0, 5.0]),
        np.arange(9)[3:6:2],
        pd.Series([3, 5], index=[1, 0], dtype="Int64"),
        pd.Index([3, 5]),
    ],
)
def test_ids_come_in_any_container(exact: npairs.Index, ids: Any) -> None:
    assert_allclose(exact.matrix(ids), TRUTH[np.ix_([3, 5], [3, 5])])


def test_shapes(exact: npairs.Index) -> None:
    assert_allclose(exact.distances(np.int64(7), range(N)), TRUTH[7])
    assert_allclose(exact.distances(range(N), 7), TRUTH[7])
    assert exact.distance(7, 9) == pytest.approx(TRUTH[7, 9])
    assert exact.matrix(7, [1, 2], routes=True).routes.shape == (1, 2)
    assert exact.matrix([], [1, 2], bounds=True, routes=True).lower.shape == (0, 2)
    assert npairs.solve(GRAPH, [], []).shape == (0,)


@pytest.mark.parametrize("unknown", [-1, N, 2**32 + 1, 2**64 + 1, 1.5, np.nan, "one", None])
def test_an_unknown_id_is_named_or_answered_with_nan(exact: npairs.Index, unknown: Any) -> None:
    with pytest.raises(KeyError, match=f"no vertex '?{unknown}".replace("+", r"\+")):
        exact.distances([1, 2], [3, unknown])

    listed = exact.distances([unknown, 1], [2, 3], on_unknown="nan", bounds=True, routes=True)
    table = exact.matrix([1, unknown], [unknown, 2, 3], on_unknown="nan")

    assert_allclose(listed, [np.nan, TRUTH[1, 3]])
    assert np.isnan(listed.lower[0])
    assert listed.routes[0] is None
    assert_allclose(table, [[np.nan, *TRUTH[1, 2:4]], [np.nan] * 3])


@pytest.mark.parametrize(
    ("sources", "options", "error", "words"),
    [
        ([1, 2, 3], {}, ValueError, "3 sources but 2"),
        (np.ones((2, 2), int), {}, ValueError, "one dimension"),
        (np.array([True, False]), {}, TypeError, "flatnonzero"),
        (np.array([2**24 + 1, 1], np.float32), {}, ValueError, "rounds them"),
        ([1, 2], {"tolerance": 0.1}, ValueError, "1 or more"),
        ([1, 2], {"tolerance": 2, "exact": True}, ValueError, "one of them"),
        ([1, 2], {"within": 1, "routes": True}, ValueError, "only True or False"),
        ([1, 2], {"algorithm": "best"}, ValueError, "'heavy-edge'"),
        ([1, 2], {"k": 99}, ValueError, "from 1 to 32"),
        ([1, 2], {"threads": 0}, ValueError, "threads"),
        ([1, 2], {"max_memory": "20k"}, MemoryError, "Raise it with max_memory"),
        ([1, 2], {"paths": True}, TypeError, "routes"),
    ],
)
def test_a_mistake_is_explained(sources: Any, options: Any, error: type[Exception], words: str) -> None:
    with pytest.raises(error, match=words):
        npairs.solve(GRAPH, sources, [3, 4], **options)


def test_answers_are_an_ordinary_array_that_is_freed_at_once(exact: npairs.Index) -> None:
    answers: Any = exact.distances(SOURCES, TARGETS, bounds=True)
    copy = pickle.loads(pickle.dumps(answers))

    assert type(answers[:9]) is type(answers * 2) is np.ndarray
    assert type(answers.mean()) is type(answers.max()) is np.float64
    assert answers.reshape(2, -1).copy().guarantee == "answer = d"
    assert pd.DataFrame({"d": answers}).d.sum() == pytest.approx(answers.sum())
    assert (copy.method, copy.lower.tolist()) == (answers.method, answers.lower.tolist())
    memory = weakref.ref(answers.lower.base)
    gc.disable()
    try:
        del answers
        assert memory() is None
    finally:
        gc.enable()


def test_arrays_cross_the_ends_of_their_pages(exact: npairs.Index, monkeypatch: pytest.MonkeyPatch) -> None:
    whole = exact.distances(SOURCES, TARGETS, routes=True)
    monkeypatch.setattr(_jvm, "_PAGE_SHIFT", 10)

    assert exact.distances(SOURCES, TARGETS, routes=True).routes.tolist() == whole.routes.tolist()
    assert_array_equal(exact.distances(SOURCES, TARGETS, within=0.5), whole <= 0.5)
    assert_allclose(npairs.solve(GRAPH, SOURCES, TARGETS, directed=False, exact=True), whole)


def test_threads_share_an_index(exact: npairs.Index) -> None:
    with ThreadPoolExecutor(4) as pool:
        rows = list(pool.map(lambda source: exact.distances(source, range(N)), range(40)))

    assert_allclose(rows, TRUTH[:40])
    with pytest.raises(TypeError, match=r"npairs\.open"):
        pickle.dumps(exact)


def test_progress_is_heard_or_shown(capsys: pytest.CaptureFixture[str]) -> None:
    heard: list[tuple[str, float]] = []
    npairs.solve(GRAPH, SOURCES, TARGETS, progress=lambda *news: heard.append(news))
    npairs.solve(GRAPH, SOURCES, TARGETS)

    assert heard[-1] == ("answering", 1)
    assert capsys.readouterr().err == ""
    npairs.solve(GRAPH, SOURCES, TARGETS, progress=True)
    assert "npairs: answering, 100%" in capsys.readouterr().err


def test_a_result_that_is_mapped_and_copied_in_parts_arrives_whole(exact: npairs.Index) -> None:
    assert_allclose(exact.matrix(SOURCES, range(N)), TRUTH[SOURCES])
