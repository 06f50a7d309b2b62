#!/usr/bin/env python3
"""A construction for --external: start a reducer on an uncovered pair, and fill it greedily."""
import json
import sys
from fractions import Fraction
from itertools import combinations, product

instance = json.load(sys.stdin, parse_float=Fraction)
inputs = instance.get("inputs") or instance["x"] + instance["y"]
sizes = [entry["size"] if isinstance(entry, dict) else entry for entry in inputs]
everyone = range(len(sizes))
x = len(instance.get("x", ()))
uncovered = set(product(everyone[:x], everyone[x:]) if x else combinations(everyone, 2))


def gain(candidate, reducer):
    return sum((min(candidate, i), max(candidate, i)) in uncovered for i in reducer)


reducers = []
while uncovered:
    reducer = list(max(uncovered, key=lambda pair: (sizes[pair[0]] + sizes[pair[1]], pair)))
    while True:
        room = instance["capacity"] - sum(sizes[i] for i in reducer)
        useful = [i for i in everyone if i not in reducer and sizes[i] <= room and gain(i, reducer)]
        if not useful:
            break
        reducer.append(max(useful, key=lambda i: gain(i, reducer)))
    uncovered -= set(combinations(sorted(reducer), 2))
    reducers.append(reducer)
print(json.dumps(reducers))
