"""The Python side of the whole jobs: jobs.py COMMAND ARGUMENTS.

The commands make the inputs, or do a job from its files to its result. Each imports only what it
needs, since starting is part of the time.
"""
import sys
from pathlib import Path

import numpy as np

THRESHOLD = 0.01


def make_mat(folder, subjects="8"):
    """Files with the size and variables of NinaPro DB2's first exercise. The signal is noise."""
    from scipy.io import savemat
    pause, contraction = 7000, 10600
    moving = np.tile(np.repeat([0, 1], [pause, contraction]), 17 * 6)
    trial = np.arange(len(moving)) // (pause + contraction)
    movement, repetition = ((moving * number).astype(np.int8).reshape(-1, 1) for number in (trial // 6 + 1, trial % 6 + 1))
    for subject in range(1, int(subjects) + 1):
        random = np.random.default_rng(subject)
        usual = random.lognormal(np.log(2e-5), 0.25, (17, 1, 12))
        levels = (usual * random.lognormal(0, 0.15, (17, 6, 12))).reshape(-1, 12).astype(np.float32)
        emg = random.standard_normal((len(trial), 12), np.float32)
        emg *= np.where(moving[:, None], levels[trial], np.float32(5e-6))
        savemat(Path(folder, f"S{subject}_E1_A1.mat"), do_compression=True, mdict={
            "subject": subject, "exercise": 1, "emg": emg, "stimulus": movement, "repetition": repetition,
            "restimulus": movement, "rerepetition": repetition})


def make_csv(folder):
    """Fifty minutes of noise in eight channels at 1 kHz, in microvolts with two decimals."""
    import pandas as pd
    signal = np.random.default_rng(1).normal(0, 50, (50 * 60 * 1000, 8))
    pd.DataFrame(signal, columns=[f"ch{c}" for c in range(1, 9)]).to_csv(
        Path(folder, "signal.csv"), index=False, float_format="%.2f")
    Path(folder, "signal.emg").write_text("path = signal.csv\nrate = 1000\n")


def time_domain(x, size, step):
    """MAV, ZC, SSC and WL of one channel, a row for each window."""
    first = np.arange(0, len(x) - size + 1, step)

    def in_windows(terms, lag):
        running = np.zeros(len(terms) + 1, float if terms.dtype == float else np.int32)
        np.cumsum(terms, out=running[1:])
        return running[first + size - lag] - running[first]
    slope = np.diff(x)
    rise = np.abs(slope)
    counts = rise >= THRESHOLD
    return np.column_stack([
        in_windows(np.abs(x), 0) / size,
        in_windows((x[:-1] * x[1:] < 0) & counts, 1),
        in_windows((slope[:-1] * slope[1:] < 0) & (counts[:-1] | counts[1:]), 2),
        in_windows(rise, 1)])


def mat_study(folder):
    """Prints the mean over the files of LDA's accuracy, with each repetition held out in turn."""
    from scipy.io import loadmat
    from sklearn.discriminant_analysis import LinearDiscriminantAnalysis
    accuracies = []
    for path in sorted(Path(folder).glob("*.mat")):
        stored = loadmat(path, variable_names=("emg", "restimulus", "rerepetition"))
        movement, repetition = stored["restimulus"][:, 0], stored["rerepetition"][:, 0]
        changes = np.flatnonzero(np.diff(movement != 0, prepend=False, append=False))
        starts = changes[::2]
        blocks = [np.hstack([time_domain(channel.astype(float) * 1e6, 500, 200) for channel in stored["emg"][start:end].T])
                  for start, end in zip(starts, changes[1::2])]
        origin = np.repeat(starts, [len(block) for block in blocks])
        rows, classes, folds = np.vstack(blocks), movement[origin], repetition[origin]
        predicted = np.empty_like(classes)
        for fold in np.unique(folds):
            held = folds == fold
            predicted[held] = LinearDiscriminantAnalysis("lsqr").fit(rows[~held], classes[~held]).predict(rows[held])
        accuracies.append(100 * np.mean(predicted == classes))
    print(np.mean(accuracies))


def csv_features(source, out):
    import pandas as pd
    signal = pd.read_csv(source, dtype=float)
    rows = np.hstack([time_domain(signal[name].to_numpy(), 250, 50) for name in signal])
    np.savetxt(out, rows, ["%.6f", "%d", "%d", "%.6f"] * signal.shape[1], ",")


def same_features(arff, csv):
    """Fails unless the tables agree to the last of their six decimals."""
    ours = np.loadtxt(arff, comments="@", delimiter=",", usecols=range(32))
    np.testing.assert_allclose(ours, np.loadtxt(csv, delimiter=","), rtol=0, atol=1.5e-6)


def make_calibrate(folder, recordings):
    """Ten people's training sessions of 3DC, two minutes of an eleventh, and the rest of that person's to test on."""
    import re
    import zipfile
    heard = []
    for name in ("3dc.zip", "3dc-4-to-11.zip"):
        with zipfile.ZipFile(Path(recordings, name)) as archive:
            for member in sorted(archive.namelist()):
                match = re.fullmatch(r"Participant(\d+)/(\w+)/EMG/3dc_EMG_gesture_(\d+)_(\d+)\.txt", member)
                person, session, cycle, movement = match.groups() if match else ("", "", "", "")
                is_new = person == "11"
                if is_new and session == "test" and int(cycle) < 2:
                    heard.append(archive.read(member).strip() + b"\n")
                elif session == ("test" if is_new else "train"):
                    path = Path(folder, "unseen" if is_new else "labelled", f"{person}_{cycle}_{movement}.csv")
                    path.parent.mkdir(exist_ok=True)
                    path.write_bytes(archive.read(member))
    Path(folder, "unlabelled.csv").write_bytes(b"".join(heard[i] for i in np.random.default_rng(1).permutation(len(heard))))


def calibrate(prototype, folder, scored=""):
    """Trains and calibrates with the prototype. With a third argument, prints the accuracy on the unseen trials."""
    sys.path.insert(0, prototype)
    import datasets
    import pipeline
    import tasks

    def trials(part):
        ids = sorted(tuple(map(int, path.stem.split("_"))) for path in Path(folder, part).iterdir())
        return [datasets.Trial(np.loadtxt(Path(folder, part, f"{person}_{cycle}_{movement}.csv"), delimiter=","),
                               movement, person, part, cycle, "") for person, cycle, movement in ids]
    heard = np.loadtxt(Path(folder, "unlabelled.csv"), delimiter=",")
    model = pipeline.train(trials("labelled"), heard, 10, windowing=tasks.THREE_DC_WINDOWS)
    if scored:
        print(tasks.accuracy(model, trials("unseen"), tasks.THREE_DC_WINDOWS))


if __name__ == "__main__":
    commands = (make_mat, make_csv, make_calibrate, mat_study, csv_features, same_features, calibrate)
    {command.__name__: command for command in commands}[sys.argv[1]](*sys.argv[2:])
