"""Names a folder, and then evaluates the code there once for each line of input."""

import ast
import contextlib
import sys
import tempfile
from pathlib import Path

import numpy as np
import scipy


def evaluate(folder: Path) -> None:
    with np.load(folder / "arguments.npz") as arguments:
        names = {"np": np, "scipy": scipy, **arguments}
    *statements, last = ast.parse((folder / "code.py").read_text("utf-8")).body
    exec("\n".join(map(ast.unparse, statements)), names)
    value = eval(ast.unparse(last), names)
    np.savez(folder / "values.npz", *(value if isinstance(value, tuple) else (value,)))


def main() -> None:
    if int(np.__version__.split(".")[0]) < 2:
        return
    with tempfile.TemporaryDirectory() as folder:
        print(folder, flush=True)
        for _ in sys.stdin:
            try:
                with contextlib.redirect_stdout(sys.stderr):
                    evaluate(Path(folder))
                print("done", flush=True)
            except Exception as error:
                print(repr(error).replace("\n", " "), flush=True)


main()
