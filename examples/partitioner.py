#!/usr/bin/env python3
"""An edge partitioner for --external, on listed pairs: partitioner.py gpmetis|kaffpa SECONDS.

It partitions the inputs, or the pairs in the split-and-connect graph (Li and others, 2017). A partitioner
knows no capacity, so parts that are too heavy are split again, light ones share a reducer, and idle
copies are dropped. Several numbers of parts and imbalances are tried, and the cheapest schema wins.
"""
import json
import math
import subprocess
import sys
import tempfile
import time
from collections import Counter, defaultdict
from itertools import product
from pathlib import Path

program, seconds = sys.argv[1], float(sys.argv[2])
instance = json.load(sys.stdin)
sizes = [entry["size"] if isinstance(entry, dict) else entry for entry in instance.get("inputs", ())]
if "pairs" not in instance or "fleet" in instance or not all(isinstance(size, int) for size in sizes):
    print(json.dumps({"notApplicable": "it is for listed pairs, whole sizes and one capacity"}))
    sys.exit()
capacity = instance["capacity"]


def members(pairs):
    return {end for pair in pairs for end in pair}


def load(inputs):
    return sum(sizes[i] for i in inputs)


def by_pairs(pairs):
    """A vertex for each pair; those of one input form a path, whose edges weigh as the input does."""
    rows, last = [Counter() for _ in pairs], {}
    for vertex, pair in enumerate(pairs):
        for end in pair:
            if end in last:
                rows[vertex][last[end]] += max(1, sizes[end])
                rows[last[end]][vertex] += max(1, sizes[end])
            last[end] = vertex
    return rows, range(len(pairs))


def by_inputs(pairs):
    """A vertex for each input. A pair goes with its end that has fewer partners."""
    vertex = {end: number for number, end in enumerate(members(pairs))}
    rows = [Counter() for _ in vertex]
    for a, b in pairs:
        rows[vertex[a]][vertex[b]] = rows[vertex[b]][vertex[a]] = 1
    return rows, [min(vertex[a], vertex[b], key=lambda v: len(rows[v])) for a, b in pairs]


def partition(pairs, count, percent, model):
    """The pairs in so many parts, none more than so many percent above the mean; halves if that fails."""
    rows, vertices = model(pairs)
    weights = Counter(vertices)
    lines = (" ".join([str(weights[v]), *(f"{u + 1} {w}" for u, w in row.items())]) for v, row in enumerate(rows))
    with tempfile.TemporaryDirectory() as folder:
        graph, answer = Path(folder, "graph"), Path(folder, f"graph.part.{count}")
        graph.write_text(f"{len(rows)} {sum(map(len, rows)) // 2} 11\n" + "\n".join(lines) + "\n")
        options = {
            "gpmetis": [f"-ufactor={10 * percent}", graph, str(count)],
            "kaffpa": [graph, f"--k={count}", f"--imbalance={percent}", "--preconfiguration=esocial",
                       f"--output_filename={answer}"],
        }
        if any(rows):
            subprocess.run([program, *options[program]], stdout=subprocess.DEVNULL, check=False)
        found = answer.read_text().split() if answer.exists() else None
    parts = defaultdict(list)
    for pair, vertex in zip(pairs, vertices if found else ()):
        parts[found[vertex]].append(pair)
    return list(parts.values()) if len(parts) > 1 else [pairs[: len(pairs) // 2], pairs[len(pairs) // 2 :]]


def fitted(pairs, surplus, *style):
    """Member lists within the capacity, from this many times the parts that the load needs."""
    inputs = members(pairs)
    if load(inputs) <= capacity:
        return [inputs]
    count = min(len(pairs), math.ceil(surplus * load(inputs) / capacity))
    return [reducer for part in partition(pairs, count, *style) for reducer in fitted(part, 1, *style)]


def merged(reducers):
    """Heaviest first, each joins the reducer that it fits and shares the most with."""
    jobs = []
    for reducer in sorted(reducers, key=load, reverse=True):
        fitting = [job for job in jobs if load(job | reducer) <= capacity]
        if fitting:
            max(fitting, key=lambda job: load(job & reducer)).update(reducer)
        else:
            jobs.append(reducer)
    return jobs


def pruned(reducers):
    """Without each copy whose pairs all meet elsewhere too, lightest reducers first."""
    homes = defaultdict(set)
    for number, reducer in enumerate(reducers):
        for i in reducer:
            homes[i].add(number)
    for number, reducer in reversed(list(enumerate(reducers))):
        for i in sorted(reducer, key=lambda i: -sizes[i]):
            if all(len(homes[i] & homes[other]) > 1 for other in partners[i] & reducer):
                reducer.remove(i)
                homes[i].remove(number)
    return [reducer for reducer in reducers if reducer]


partners = defaultdict(set)
for a, b in instance["pairs"]:
    partners[a].add(b)
    partners[b].add(a)
deadline, schemas = time.monotonic() + seconds, []
for percent, surplus, model in product((30, 80, 5), (2, 4, 1.3, 8, 1), (by_inputs, by_pairs)):
    if not schemas or time.monotonic() < deadline:
        schemas.append(merged(pruned(merged(fitted(sorted(instance["pairs"]), surplus, percent, model)))))
print(json.dumps([sorted(job) for job in min(schemas, key=lambda jobs: sum(map(load, jobs)))]))
