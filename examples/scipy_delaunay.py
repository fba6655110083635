#!/usr/bin/python3
"""SciPy's Delaunay triangulation as a program for vorolab's --exec."""

import sys

from scipy.spatial import Delaunay, QhullError  # type: ignore

# The exit status that tells vorolab an input is outside the documented range.
DECLINED = 77


def main() -> int:
    sites = [[float(word) for word in line.split()] for line in sys.stdin]
    if len(sites) < 3:
        return 0
    try:
        triangles = Delaunay(sites).simplices
    except QhullError as error:
        # SciPy documents this error for input that it finds degenerate.
        print(str(error).splitlines()[0], file=sys.stderr)
        return DECLINED
    for i, j, k in triangles:
        print(i, j, k)
    return 0


if __name__ == "__main__":
    sys.exit(main())
