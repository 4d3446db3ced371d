from schubert_viz import Tower


def slide(diagram, s):
    k = 1
    while s not in (diagram.top_slide(k), diagram.top_slide(k) + 1):
        if s < diagram.top_slide(k):
            s = diagram.top_slide(k) + 1  # The zigzag. Is this right?
        k += 1
    return diagram.raised(k, 1 if s > diagram.top_slide(k) else -1)


def steps(w):
    diagram = Tower.of(w)
    yield diagram, "The start."
    for letter in [4, 3, 4, 1, 3]:
        diagram = slide(diagram, letter)
        yield diagram, f"After the letter {letter}."
