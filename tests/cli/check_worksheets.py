"""Works printed worksheets with tests/vectors/reference.py, and compares the results with their key.

Usage: check_worksheets.py SHEETS.txt KEY.txt, both from `pdftotext -layout`. It knows only what a student sees.
"""

import re
import sys
from pathlib import Path

import numpy as np

sys.dont_write_bytecode = True
sys.path.insert(0, str(Path(__file__).parents[1] / "vectors"))
import reference  # noqa: E402


def questions(path: str) -> list[str]:
    return re.split(r"^\s*[1-5]\.\s", Path(path).read_text(), flags=re.M)[1:]


def numbers(text: str) -> list[int]:
    return [int(word) for word in re.findall(r"\d+", text)]


def after(pattern: str, text: str) -> list[int]:
    found = re.search(pattern, text, flags=re.M)
    assert found, (pattern, text)
    return numbers(found.group(1))


def first_row(question: str, n: int) -> np.ndarray:
    return np.array(after(r"^\s*R (.*)", question)[:n])


def printed_matrix(question: str) -> np.ndarray:
    """Each row is its index and then eight bits. Other things may share its line."""
    rows = []
    for line in question.splitlines():
        found = re.search(rf"(?<![\d←]){len(rows)}((?:\s+[01]){{8}})(?:\s+{len(rows)})?\s*$", line)
        if found and len(rows) < 8:
            rows.append(numbers(found.group(1)))
    assert len(rows) == 8, question
    return np.array(rows)


def solve(number: int, question: str) -> list[int]:
    if number == 1:
        row = first_row(question, 12)
        return np.roll(row, -reference.shape(len(row))[1]).tolist()
    if number == 4:
        a, b = after(r"(a = \d+ and b = \d+)", question)
        return [reference.inverse_values(8, 0x19, a, b)[0]]
    if number == 5:
        bits = printed_matrix(question)
        mended = [(r, c, bits ^ np.outer(np.eye(8, dtype=int)[r], np.eye(8, dtype=int)[c])) for r, c in np.ndindex(8, 8)]
        return [i for r, c, m in mended if np.array_equal(m @ m.T % 2, np.eye(8)) for i in (r, c)]
    product = reference.compose([first_row(question, 8)], *reference.shape(8))
    if number == 3:
        product = printed_matrix(question) @ product % 2
    return np.flatnonzero(product[:, after(r"column\s+(\d+)", question)[0]]).tolist()


def main() -> None:
    sheets, keys = questions(sys.argv[1]), questions(sys.argv[2])
    assert len(sheets) == len(keys)
    for index, (question, key) in enumerate(zip(sheets, keys)):
        number = index % 5 + 1
        stated = after(r"Answer:(.*)", key)
        assert (stated[-1:] if number == 4 else stated) == solve(number, question), (question, key)
    print(len(sheets), "agree")


main()
