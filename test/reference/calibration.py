"""Writes calibration.tsv with the NumPy prototype of the method, which is not part of this project.

Run it in this folder, with the prototype's folder as its argument. All signals are made up, by
formulas that the tests repeat: FeatureTables.waves and Bands.signal.
"""
import sys
from collections import namedtuple

import numpy as np

sys.path.insert(0, sys.argv[1])
from classifiers import KernelRidge, LdaAndKernelRidge, one_hot, softmax
from features import window_features
from pipeline import Windowing, train

Trial = namedtuple("Trial", "signal label person")
CHANNELS, RATE = 6, 200


def waves(rows, features):
    i, j = np.arange(rows)[:, None], np.arange(features)
    return np.sin((i + 1.0) ** 2 * (j + 1)) + np.cos(7.0 * i) + 0.8 * (j % 3 == i % 3), np.arange(rows) % 3


def signal(movement, seed, length, turn=0):
    """Six sources on a ring, each also heard by the next channel. Movement 0 is rest."""
    t, c = np.arange(length)[:, None], np.arange(CHANNELS)
    noise = ((t + 1000 * seed + 1) ** 2 * (2 * c + 3) * 7919 % 100003) / 100003 - 0.5
    effort = 1 + 0.6 * np.sin(0.02 * t + seed + c)
    sources = noise * effort * (1 + (movement > 0) * (2 + (c * c + movement * (c + movement)) % 5))
    return np.roll(sources + 0.5 * np.roll(sources, 1, axis=1), turn, axis=1)


def write(name, values):
    print(name, *(f"{value:.10g}" for value in np.ravel(values)), sep="\t", file=out)


out = open("calibration.tsv", "w")
x, y = waves(410, 6)
write("ridge-classes", softmax(8 * KernelRidge(x[:400], one_hot(y[:400], 3), 0.3, 0.03).predict(x[400:])))
write("blend", LdaAndKernelRidge(x[:400], one_hot(y[:400], 3)).probabilities(x[400:]))
x, _ = waves(2610, 6)
write("ridge-numbers", KernelRidge(x[:2600, 1:], x[:2600, :1], 4, 0.3).predict(x[2600:, 1:]))

window = signal(1, 1, 250).T[None, :3]
write("features-1000", window_features(window + 0.25, 1000))
write("features-200", window_features(window[:, :, :51], 200))
write("features-dead", window_features(window * np.array([1, 0, 1])[:, None], 2000))

windowing = Windowing(RATE)
for name, people, order in (("one", 1, (2, 0, 3, 1, 0, 3, 2, 1)), ("several", 3, (2, 0, 3, 1, 0, 3, 2, 1)),
                            ("uneven", 1, (2, 0, 2, 2, 0, 2, 2, 1))):
    labelled = [Trial((1 + p) * signal(m, 4 * p + m, 600, p), m, p) for p in range(people) for m in range(4)]
    gains = np.array([1.5, 1, -1, 1.2, 1, 0.8])
    heard = np.vstack([signal(m, 20 + k, 400, 2) for k, m in enumerate(order)]) * gains
    model = train(labelled, heard, CHANNELS, windowing=windowing)
    scored = np.vstack([signal(m, 40 + m, 100, 2) for m in range(4)]) * gains
    write(name, model.scores(windowing.cut(scored)))
