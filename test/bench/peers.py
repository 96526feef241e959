"""The Python side of the benchmarks: peers.py WORKLOAD FOLDER.

Reads the input and the Java side's answer from the folder, and fails unless it arrives at the same
values. For each line on its standard input, it then runs for a second and prints its median time.
Feature work goes in cache-sized chunks on two threads, since NumPy, SciPy's FFT and PyWavelets
release the GIL.
"""
import statistics
import sys
import time
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pywt
import scipy.fft
from numpy.lib.stride_tricks import sliding_window_view
from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
from sklearn.metrics.pairwise import rbf_kernel
from sklearn.svm import SVC
from threadpoolctl import threadpool_limits


def chunked(f, x, trials):
    with threadpool_limits(1), ThreadPoolExecutor(2) as pool:
        return np.concatenate(list(pool.map(f, [x[i:i + trials] for i in range(0, len(x), trials)])))


def emphasised(m, lo, hi):
    r = np.sqrt(m)
    c = r[..., lo:hi]
    c *= np.sqrt(c)
    return r.sum(-1)


def dwt(x):
    def features(b):
        n = b.shape[-1]
        lo, hi = -(-n // 5) - 1, 4 * n // 5
        m, d = np.abs(b), np.abs(np.diff(b))
        return [emphasised(m, lo, hi) / n, emphasised(d, max(lo - 1, 0), hi - 1), m.mean(-1), d.sum(-1)]

    def part(a):
        low, high = [], []
        for _ in range(4):
            a, d = pywt.dwt(a, "bior3.3", "symmetric")
            low += features(a)
            high += features(d)
        return np.stack(low + high, -1).reshape(len(a), -1)
    return chunked(part, x, 20)


def spectrogram(x, n=256, rate=1000):
    taper = 0.5 * (1 - np.cos(2 * np.pi * np.arange(1, n + 1) / (n + 1)))
    f = np.arange(n // 2 + 1) * rate / n
    sides = np.where((f == 0) | (2 * f == rate), 1.0, 2.0)

    def part(x):
        z = scipy.fft.rfft(sliding_window_view(x, n, -1)[..., ::n - n // 2, :] * taper, overwrite_x=True)
        s = z.real ** 2 + z.imag ** 2
        ax = (-2, -1)
        total = s.sum(ax)
        p = s / total[..., None, None]
        h, share = -(p * np.log(p)).sum(-2), p.sum(-2)
        w = share @ sides
        se = ((h - share * np.log(sides)) @ sides / w + np.log(w)) / np.log(2)
        sv = np.linalg.svd(p.swapaxes(-1, -2), compute_uv=False)
        sv /= sv.sum(-1, keepdims=True)
        cum = np.cumsum(p * sides, -1)
        mean, var = total / s[0, 0].size, s.var(ax)
        return np.stack([
            np.sqrt(s).sum(ax) ** 2, se, h.sum(-1) / np.log(2), -(sv * np.log(sv)).sum(-1),
            (p @ (f * sides) / cum[..., -1]).mean(-1), f[(cum >= cum[..., -1:] / 2).argmax(-1)].mean(-1),
            -np.log2((p * p * p).sum(ax)) / 2, mean, var, np.sqrt(var) / mean], -1).reshape(len(x), -1)
    return chunked(part, x, 2)


def cwt(x):
    def part(x):
        w = np.ascontiguousarray(sliding_window_view(x, 256, -1)[..., ::128, :].swapaxes(1, 2))
        c, _ = pywt.cwt(w, np.arange(1, 33), "mexh", method="fft")
        both = np.stack([np.abs(c).mean(-1), np.abs(np.diff(c)).sum(-1)], -1)
        return np.moveaxis(both, 0, -2).reshape(-1, x.shape[1] * 64)
    return chunked(part, x, 1)


def windows(x, size=512, step=20, threshold=0.01):
    def part(x):
        starts = np.arange(0, x.shape[-1] - size + 1, step)

        def sums(terms, count, dtype=float):
            running = np.zeros(terms.shape[:-1] + (terms.shape[-1] + 1,), dtype)
            np.cumsum(terms, -1, dtype, running[..., 1:])
            return running[..., starts + count] - running[..., starts]
        d = np.diff(x)
        steps = np.abs(d)
        large = steps >= threshold
        features = np.stack([
            sums(np.abs(x), size) / size,
            sums(steps, size - 1),
            sums((x[..., 1:] * x[..., :-1] < 0) & large, size - 1, np.int32),
            sums((d[..., 1:] * d[..., :-1] < 0) & (large[..., 1:] | large[..., :-1]), size - 2, np.int32),
            np.sqrt(sums(x * x, size) / size)], -1)
        return features.swapaxes(1, 2).reshape(-1, x.shape[1] * 5)
    return chunked(part, x, 1)


def lda(table):
    return LinearDiscriminantAnalysis(solver="lsqr").fit(table[:, :-1], table[:, -1]).predict


def svm(table, gamma=1 / 15 ** 2):
    """One kernel matrix for all the machines, which beats OneVsRestClassifier."""
    x, y = np.ascontiguousarray(table[:, :-1]), table[:, -1]
    kernel, classes = rbf_kernel(x, gamma=gamma), np.unique(y)
    with ThreadPoolExecutor(2) as pool:
        machines = list(pool.map(lambda k: SVC(C=100, kernel="precomputed").fit(kernel, y == k), classes))

    def predict(rows):
        values = rbf_kernel(rows, x, gamma=gamma)
        return classes[np.argmax([machine.decision_function(values) for machine in machines], 0)]
    return predict


def read(folder, name):
    values = np.fromfile(f"{folder}/{name}", ">f8").astype(float)
    dimensions = int(values[0])
    return values[1 + dimensions:].reshape(values[1:1 + dimensions].astype(int))


def main(name, folder):
    peer = {f.__name__: f for f in (windows, dwt, spectrogram, cwt, lda, svm)}[name]
    data, answer = read(folder, "input"), read(folder, "answer")
    result = peer(data)
    if callable(result):
        # Two SVM solvers stop at slightly different points, so a row on a boundary may differ.
        same = np.mean(result(read(folder, "test")[:, :-1]) == answer) >= (0.998 if peer is svm else 1)
    else:
        same = (np.abs(result - answer.reshape(result.shape)) <= 1e-8 * np.abs(result).max(0)).all()
    if not same:
        sys.exit(f"{name}: the peer's values differ from ours.")
    print("ready", flush=True)
    for _ in sys.stdin:
        times = []
        while sum(times) < 1:
            start = time.perf_counter()
            peer(data)
            times.append(time.perf_counter() - start)
        print(statistics.median(times), flush=True)


if __name__ == "__main__":
    main(*sys.argv[1:])
