from schubert_viz import RCGraph


def ladder_moves(cells):
    for i, j in sorted(cells, key=lambda cell: -cell[1]):
        if (i, j + 1) in cells:
            continue
        free = [k for k in range(1, i) if not {(k, j), (k, j + 1)} & cells]
        if free:
            top = max(free)
            if all({(k, j), (k, j + 1)} <= cells for k in range(top + 1, i)):
                yield (i, j), (top, j + 1)


def steps(w):  # Run plays this.
    cells = RCGraph.bottom(w).cells
    yield cells, "The bottom graph."
    while move := next(ladder_moves(cells), None):
        cells = cells ^ set(move)
        yield cells, f"{move[0]} climbs to {move[1]}."


def graphs(w):  # Hunt checks this against the engine.
    found = [RCGraph.bottom(w).cells]
    for cells in found:
        yield cells
        for move in ladder_moves(cells):
            if cells ^ set(move) not in found:
                found.append(cells ^ set(move))
