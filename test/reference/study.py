"""Writes study.tsv: a sweep on NinaPro DB5 by scikit-learn, and its statistics by SciPy.

Usage: python3 study.py DB5_FOLDER > study.tsv
"""
import pathlib
import sys

import numpy as np
from scipy import io, stats
from sklearn import metrics
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.model_selection import LeaveOneGroupOut, cross_val_predict


def hudgins(x):
    step = np.diff(x, axis=0)
    crossings = (x[:-1] * x[1:] < 0).sum(0)
    turns = (step[:-1] * step[1:] < 0).sum(0)
    return np.concatenate([abs(x).mean(0), crossings, turns, abs(step).sum(0)])


def scores(file, length):
    """Accuracy, balanced accuracy and macro F1, leaving one repetition out."""
    mat = io.loadmat(file)
    emg, label, repetition = mat["emg"].astype(float), mat["restimulus"][:, 0], mat["rerepetition"][:, 0]
    edges = np.flatnonzero(np.diff(label, prepend=-1, append=-1))
    starts = [s for a, b in zip(edges, edges[1:]) if label[a] for s in range(a, b - length + 1, 20)]
    rows = np.array([hudgins(emg[s : s + length]) for s in starts])
    truth = label[starts]
    guess = cross_val_predict(
        LinearDiscriminantAnalysis(), rows, truth, groups=repetition[starts], cv=LeaveOneGroupOut())
    return [100 * metrics.accuracy_score(truth, guess), 100 * metrics.balanced_accuracy_score(truth, guess),
            100 * metrics.f1_score(truth, guess, average="macro")]


def show(name, *values):
    print(name, *(f"{value:.10g}" for value in values), sep="\t")


files = sorted(pathlib.Path(sys.argv[1]).rglob("*.mat"))
results = {ms: np.array([scores(file, ms // 5) for file in files]) for ms in (150, 250, 400)}
print("# Written by study.py. ranking: accuracy, interval, SD, balanced accuracy, macro F1.")
print("# test: difference, interval, t, df, d, p, Wilcoxon's p.")
for ms, own in results.items():
    accuracy = own[:, 0]
    show(f"ranking {ms}ms", accuracy.mean(), *stats.ttest_1samp(accuracy, 0).confidence_interval(),
         accuracy.std(ddof=1), *own[:, 1:].mean(0))
    if ms != 250:
        gain = accuracy - results[250][:, 0]
        test = stats.ttest_rel(accuracy, results[250][:, 0])
        show(f"test {ms}ms", gain.mean(), *test.confidence_interval(), test.statistic, test.df,
             gain.mean() / gain.std(ddof=1), test.pvalue, stats.wilcoxon(gain).pvalue)
