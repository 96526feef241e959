"""Writes regression.tsv: the default regression on signal.csv, by NumPy and scikit-learn."""
import numpy as np
from scipy.spatial.distance import pdist
from sklearn.kernel_ridge import KernelRidge

signal = np.loadtxt("signal.csv", delimiter=",", skiprows=1)
targets = np.c_[np.sin(np.arange(len(signal)) / 40), np.arange(len(signal)) / 100]


def table(first, last):
    ends = range(first + 50, last + 1, 10)
    windows = [signal[end - 50:end] for end in ends]
    own = np.log([[*np.abs(w).mean(0), *np.abs(np.diff(w, axis=0)).sum(0)] for w in windows])
    means = [[own[max(0, i - n + 1):i + 1].mean(0) for i in range(len(own))] for n in (5, 11)]
    return np.hstack([own, *means]), targets[[end - 1 for end in ends]]


rows, wanted = (np.vstack(parts) for parts in zip(table(0, 200), table(400, 600)))
centre, spread = rows.mean(0), rows.std(0)
rows = (rows - centre) / spread
model = KernelRidge(alpha=0.3, kernel="rbf", gamma=4 / np.median(pdist(rows, "sqeuclidean")))
model.fit(rows, wanted - wanted.mean(0))
tested, truth = table(200, 400)
estimates = model.predict((tested - centre) / spread) + wanted.mean(0)
errors = estimates - truth
with open("regression.tsv", "w") as out:
    print("# estimates for samples 200 to 400, trained on 0 to 200 and 400 to 600; then R2, RMSE and r", file=out)
    for k in range(2):
        print(f"estimates {k}", *estimates[:, k], sep="\t", file=out)
    for k in range(2):
        squares = (errors[:, k] ** 2).mean()
        print(f"fit {k}", 1 - squares / truth[:, k].var(), squares ** 0.5,
              np.corrcoef(estimates[:, k], truth[:, k])[0, 1], sep="\t", file=out)
