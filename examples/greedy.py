#!/usr/bin/env python3
"""A construction for --external: start a reducer on the heaviest uncovered pair, and fill it greedily."""
import json
import sys
from collections import Counter
from fractions import Fraction
from itertools import combinations, product

instance = json.load(sys.stdin, parse_float=Fraction)
if "fleet" in instance:
    print(json.dumps({"notApplicable": "it is for one capacity"}))
    sys.exit()
inputs = instance.get("inputs") or instance["x"] + instance["y"]
sizes = [entry["size"] if isinstance(entry, dict) else entry for entry in inputs]
everyone = range(len(sizes))
x = len(instance.get("x", ()))
pairs = instance.get("pairs") or list(product(everyone[:x], everyone[x:]) if x else combinations(everyone, 2))
unmet = [set() for _ in everyone]
for a, b in pairs:
    unmet[a].add(b)
    unmet[b].add(a)


def fill(pair):
    """Adds the input that has the most size left to meet in the reducer, until none fits."""
    reducer, gains, room = set(), Counter(), instance["capacity"]
    due = list(pair)
    while due:
        joining = due.pop()
        for met in unmet[joining] & reducer:
            unmet[joining].remove(met)
            unmet[met].remove(joining)
        reducer.add(joining)
        room -= sizes[joining]
        gains.pop(joining, None)
        gains.update(dict.fromkeys(unmet[joining], sizes[joining]))
        fitting = [i for i in gains if sizes[i] <= room]
        if fitting and not due:
            due.append(max(fitting, key=gains.get))
    return reducer


def packed(reducers):
    """Lets reducers share a job by first fit, heaviest first."""
    jobs, rooms = [], []
    loaded = sorted(((sum(sizes[i] for i in reducer), sorted(reducer)) for reducer in reducers), reverse=True)
    for load, reducer in loaded:
        job = next((j for j, room in enumerate(rooms) if load <= room), len(jobs))
        if job == len(jobs):
            jobs.append(set())
            rooms.append(instance["capacity"])
        rooms[job] -= sum(sizes[i] for i in reducer if i not in jobs[job])
        jobs[job].update(reducer)
    return [sorted(job) for job in jobs]


heaviest_first = sorted(pairs, key=lambda pair: -sizes[pair[0]] - sizes[pair[1]])
print(json.dumps(packed(fill((a, b)) for a, b in heaviest_first if b in unmet[a])))
