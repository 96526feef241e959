"""Writes reverse-dwt.tsv and packets-reconstructed.tsv with PyWavelets. Run it in this folder."""
import numpy as np
import pywt

x = np.loadtxt("signal.csv", delimiter=",", skiprows=1)[:101, 0]


def write(out, name, values):
    print(name, *(f"{value:.15g}" for value in values), sep="\t", file=out)


with open("reverse-dwt.tsv", "w") as out:
    print("# wavelet and band, then its coefficients; first 101 samples of ch1, by further-wavelets.py", file=out)
    for wavelet in pywt.wavelist("rbio"):
        low, high = pywt.dwt(x, wavelet)
        for band, values in zip(["D1", "A2", "D2"], [high, *pywt.dwt(low, wavelet)]):
            write(out, f"{wavelet} {band}", values)

with open("packets-reconstructed.tsv", "w") as out:
    print("# wavelet, levels and band, then its samples; first 101 samples of ch1, by further-wavelets.py", file=out)
    for wavelet in ["db4", "rbio3.3"]:
        tree = pywt.WaveletPacket(x, wavelet)
        for k, node in enumerate(tree.get_level(3, "freq"), 1):
            values = node.data
            while node.parent is not None:
                halves = (values, None) if node.path[-1] == "a" else (None, values)
                node = node.parent
                values = pywt.idwt(*halves, wavelet)[: len(node.data)]
            write(out, f"{wavelet} 3 rP{k}", values)
