"""What a mode says about itself, for the finder, the menus and the sheet behind Why."""

from enum import Enum
from typing import NamedTuple


class Topic(Enum):
    """A group of modes: its name in a menu, and the question that it answers."""

    MEANING = "What they count", "What do Schubert polynomials count?"
    TERMS = "Terms from pictures", "Where do the terms of a polynomial come from?"
    CHANCE = "Random pictures", "What does a typical one look like?"
    BIJECTION = "To rc-graphs and back", "How do two kinds of picture match up?"
    RECURSION = "Recursions", "How is a polynomial built from others?"
    PERMUTATION = "Permutations", "How can a permutation be drawn and taken apart?"
    SLIDING = "Sliding", "How do permutations multiply, as towers?"
    MONK = "Monk’s rule", "What is a polynomial times a variable? Monk’s rule"
    PRODUCT = "Pieri’s rule and beyond", "How do larger polynomials multiply?"
    SCHUR = "Schur polynomials", "Where are the Schur polynomials?"
    BASIS = "Bases and algebra", "How is any polynomial written in them?"
    DEBUG = "Debugging", "Where does my algorithm go wrong?"
    OTHER = "More", "What else is there?"

    def __init__(self, heading: str, question: str) -> None:
        self.heading, self.question = heading, question


class Paper(Enum):
    """The papers, as they are cited."""

    AMATO = "Sara Amato", "Schubert polynomial multiplication", "honors thesis, 2018"
    BERGERON_BILLEY = (
        "Nantel Bergeron and Sara Billey",
        "RC-graphs and Schubert polynomials",
        "1993",
    )
    BILLEY_HOLROYD_YOUNG = (
        "Sara Billey, Alexander Holroyd and Benjamin Young",
        "A bijective proof of Macdonald’s reduced word formula",
        "2019",
    )
    COSKUN_TASKIN = "Olcay Coşkun and Müge Taşkın", "Tower diagrams and Pieri’s rule", "2018"
    FINK_MESZAROS_ST_DIZIER = (
        "Alex Fink, Karola Mészáros and Avery St. Dizier",
        "Schubert polynomials as integer point transforms of generalized permutahedra",
        "2018",
    )
    FOMIN_GELFAND_POSTNIKOV = (
        "Sergey Fomin, Sergei Gelfand and Alexander Postnikov",
        "Quantum Schubert polynomials",
        "1997",
    )
    GAO_HUANG = (
        "Yibo Gao and Daoji Huang",
        "The canonical bijection between pipe dreams and bumpless pipe dreams",
        "2023",
    )
    GOLD_MILICEVIC_SUN = (
        "Sarah Gold, Elizabeth Milićević and Yuxuan Sun",
        "Crystal chute moves on pipe dreams",
        "2024",
    )
    KNUTSON_MILLER = "Allen Knutson and Ezra Miller", "Subword complexes in Coxeter groups", "2004"
    KNUTSON_TAO_WOODWARD = (
        "Allen Knutson, Terence Tao and Christopher Woodward",
        "The honeycomb model of GL(n) tensor products II",
        "2004",
    )
    KOHNERT_VEIGNEAU = (
        "Axel Kohnert and Sébastien Veigneau",
        "Using Schubert toolkit to compute with polynomials in several variables",
        "",
    )
    LAM_LEE_SHIMOZONO = (
        "Thomas Lam, Seung Jin Lee and Mark Shimozono",
        "Back stable Schubert calculus",
        "2021",
    )
    LITTLE = "David Little", "Combinatorial aspects of the Lascoux–Schützenberger tree", "2003"
    MILLER = "Ezra Miller", "Mitosis recursion for coefficients of Schubert polynomials", "2003"
    MORALES_PANOVA_PETROV_YELIUSSIZOV = (
        "Alejandro Morales, Greta Panova, Leonid Petrov and Damir Yeliussizov",
        "Grothendieck shenanigans: permutons from pipe dreams via integrable probability",
        "2025",
    )
    WEIGANDT = "Anna Weigandt", "Bumpless pipe dreams and alternating sign matrices", "2021"
    WINKEL = (
        "Rudolf Winkel",
        "Recursive and combinatorial properties of Schubert polynomials",
        "1996",
    )

    def __init__(self, authors: str, work: str, date: str) -> None:
        self.authors, self.work, self.date = authors, work, date


class About(NamedTuple):
    """Each text is a sentence or two."""

    topic: Topic = Topic.OTHER
    #: Why anyone would want it, and why its rule gives the right answer.
    matters: str = ""
    works: str = ""
    #: The paper, and the place in it. The place is "" unless its number was checked in the paper.
    source: tuple[Paper, str] | None = None
    #: Other words by which people look for it.
    also: str = ""
    #: Another paper, for a part of the mode that the first does not have.
    second_source: tuple[Paper, str] | None = None
