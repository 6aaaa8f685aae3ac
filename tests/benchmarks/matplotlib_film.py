"""The peer of `qbqo figure --example --view motion --after 1 -o FILE.gif`.

Usage: matplotlib_film.py FILE WIDTH HEIGHT FRAMES

It draws one scene throughout: a number flies from the rectangle into M. It prints the seconds that saving took, which
leave out Python's start.
"""

import sys
import time

import matplotlib

matplotlib.use("Agg")

import numpy
from matplotlib import pyplot
from matplotlib.animation import FuncAnimation, PillowWriter
from matplotlib.axes import Axes

DPI = 100
FIRST_ROW = [6, 5, 4, 3, 1, 7, 0, 2]


def draw_cells(axes: Axes, shades: numpy.ndarray, values: numpy.ndarray, title: str) -> None:
    axes.imshow(shades, cmap="Greys", vmin=0, vmax=1)
    axes.set_title(title)
    for (row, column), value in numpy.ndenumerate(values):
        colour = "white" if shades[row, column] > 0.5 else "black"
        axes.text(column, row, str(value), ha="center", va="center", color=colour)


def main() -> None:
    width, height, frames = map(int, sys.argv[2:5])
    rectangle = numpy.array([numpy.roll(FIRST_ROW, -2 * row) for row in range(3)])
    incidence = numpy.zeros((8, 8), dtype=int)
    incidence[rectangle, numpy.arange(8)] = 1

    pyplot.rcParams.update({"font.family": "serif", "font.size": 9})
    figure, (left, right) = pyplot.subplots(1, 2, figsize=((width + 0.1) / DPI, (height + 0.1) / DPI), dpi=DPI)
    figure.suptitle("Round 1 of 3: mark the incidence matrix")
    draw_cells(left, numpy.full(rectangle.shape, 0.1), rectangle, "Latin rectangle")
    draw_cells(right, incidence, incidence, "Incidence")
    flying = figure.text(0, 0, "6", bbox={"facecolor": "orange"})

    def move(frame: int) -> None:
        share = frame % 40 / 40
        flying.set_position((0.15 + 0.45 * share, 0.55 - 0.25 * share))

    start = time.perf_counter()
    FuncAnimation(figure, move, frames=frames).save(sys.argv[1], writer=PillowWriter(fps=1 / 0.06), dpi=DPI)
    print(time.perf_counter() - start)


main()
