"""Rules to hunt with, in a module that other processes can import."""

from schubert_viz import algorithms, rc_graphs


def amato_5(w):
    return algorithms.amato(w, [1, 3, 4, 5, 2]).result


def wrong_from_s5(w):
    return list(rc_graphs(w))[len(w) >= 5 and w.length >= 6 :]
