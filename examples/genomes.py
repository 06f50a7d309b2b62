"""Writes made-up genomes for trying things out: genomes.py FOLDER COUNT.

A larger count adds files, and leaves the earlier ones as they were.
"""
import pathlib
import random
import sys

folder = pathlib.Path(sys.argv[1])
folder.mkdir(exist_ok=True)
ancestor = random.Random(0).choices("ACGT", k=6000)
for number in range(int(sys.argv[2])):
    draw = random.Random(number + 1)
    bases = [
        draw.choice("ACGT") if draw.random() < 0.03 else base
        for base in ancestor[: draw.randint(2000, 6000)]
    ]
    (folder / f"g{number:02}.fa").write_text(f">g{number:02}\n{''.join(bases)}\n")
