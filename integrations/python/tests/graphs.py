"""Seeded graphs, and the checks that several tests share."""

import itertools
from collections.abc import Callable, Hashable
from typing import Any

import numpy as np
import pytest
from scipy import sparse
from scipy.spatial import KDTree

import npairs


def cloud(points: int, dimensions: int = 2, neighbours: int = 4) -> Any:
    """Each point has an entry for its nearest others, so the matrix is not symmetric."""
    places = np.random.default_rng(1).random((points, dimensions))
    lengths, nearest = KDTree(places).query(places, neighbours + 1)
    tails = np.arange(points).repeat(neighbours)
    return sparse.csr_array((lengths[:, 1:].ravel(), (tails, nearest[:, 1:].ravel())), shape=(points, points))


def pairs(vertices: int, count: int) -> Any:
    return np.random.default_rng(2).integers(vertices, size=(2, count))


def assert_routes_add_up(
    answers: npairs.Answers, sources: Any, targets: Any, weight: Callable[[Hashable, Hashable], float]
) -> None:
    for distance, route, source, target in zip(answers, answers.routes, sources, targets, strict=True):
        if route is None:
            assert distance == np.inf
        else:
            assert (route[0], route[-1]) == (source, target)
            assert sum(itertools.starmap(weight, itertools.pairwise(route))) == pytest.approx(distance)
