"""Seeded random structures that are large enough for the guided search, and for the sparse factors."""

import numpy as np
from scipy.special import logsumexp
from scipy.stats import norm

from structrel_gui import analyze
from structrel_gui.model.schema import Load
from tests.support.models import FIXED, PIN, ROLLER, bar, beam, build, normal, with_loads_scaled
from tests.support.textbook import limit_load_factor


def tall_frame(seed, storeys=(3, 9), bays=(2, 5), spread_loads=False, has_copies=True):
    """Uneven bays and storeys, with set-backs, leaning columns, braces, hinges and three ways to share strengths."""
    rng = np.random.default_rng(seed)
    storeys, bays = int(rng.integers(*storeys)), int(rng.integers(*bays))
    xs, ys = np.cumsum([0, *rng.uniform(4, 8, bays)]), np.cumsum([0, *rng.uniform(3, 4.5, storeys)])
    lean = rng.choice([0, 0, 0.3])
    sharing = rng.choice(["member", "end", "storey"])
    sharing = "member" if sharing == "end" and not has_copies else sharing
    variables = {"W": normal("W", rng.uniform(8, 30), rng.uniform(3, 8))}
    strengths = []

    def strength(kind, level, place, mean):
        name = f"{kind}{level}" if sharing != "member" else f"{kind}{level}.{place}"
        if name not in variables:
            copies = {"copies": {"per": "end", "rho": 0.6}} if sharing == "end" else {}
            variables[name] = {"name": name, "mean": mean * rng.uniform(0.85, 1.2), "cov": 0.1, **copies}
            strengths.append(name)
        return name

    nodes = {f"0.{i}": (x, 0, FIXED if rng.random() < 0.8 else PIN) for i, x in enumerate(xs)}
    members, loads = [], []
    for level in range(1, storeys + 1):
        bays -= bool(level > 1 and bays > 1 and rng.random() < 0.15)
        sway = 45 * (storeys - level + 1) / (bays + 1)
        loads.append({"node": f"{level}.0", "variable": "W", "fx": 1})
        for i in range(bays + 1):
            nodes[f"{level}.{i}"] = (xs[i] + lean * rng.uniform(-1, 1), ys[level])
            members.append(beam(f"{level - 1}.{i}", f"{level}.{i}", strength("C", level, i, 80 + sway)))
        for i in range(bays):
            left, middle, right, load = f"{level}.{i}", f"{level}.{i}m", f"{level}.{i + 1}", f"Q{level}.{i}"
            capacity = strength("B", level, i, 120 + 0.5 * sway)
            variables[load] = normal(load, 480 / (xs[i + 1] - xs[i]), rng.uniform(12, 22))
            if spread_loads:
                members.append(beam(left, right, capacity))
                loads.append({"member": left + right, "variable": load, "qy": -2 / (xs[i + 1] - xs[i])})
                continue
            rise = 1.2 if level == storeys and lean else 0
            nodes[middle] = (xs[i] + rng.uniform(0.35, 0.65) * (xs[i + 1] - xs[i]), ys[level] + rise)
            members += [beam(left, middle, capacity), beam(middle, right, capacity)]
            loads.append({"node": middle, "variable": load, "fy": -1})
        if rng.random() < 0.2:
            name = strength("D", level, 0, 60)
            members.append(bar(f"{level - 1}.0", f"{level}.1", name, compression_capacity=20))
    for number, member in enumerate(members):
        for load in loads:
            if load.get("member") == member["id"]:
                load["member"] = f"#{number}"
        member["id"] = f"#{number}"
    correlations = [{"between": strengths, "rho": float(rng.choice([0, 0.3, 0.5]))}]
    model = build(nodes, members, loads, list(variables.values()), correlations=correlations)
    return _with_central_factor(model, rng.uniform(1.5, 2.6))


def long_truss(seed, panels=(6, 25)):
    """X-braced panels of uneven height on three supports."""
    rng = np.random.default_rng(seed)
    panels = int(rng.integers(*panels))
    supports = {0: PIN, int(rng.integers(2, panels - 1)): ROLLER, panels: PIN if rng.random() < 0.3 else ROLLER}
    nodes = {f"b{i}": (3 * i, 0, supports.get(i, [])) for i in range(panels + 1)}
    nodes |= {f"t{i}": (3 * i, rng.uniform(2.5, 3.5)) for i in range(panels + 1)}
    pairs = [(f"b{i}", f"t{i}") for i in range(panels + 1)]
    pairs += [(f"{a}{i}", f"{b}{i + 1}") for i in range(panels) for a in "bt" for b in "bt"]
    variables = [normal(f"R{i}", 130 * (1 + (a[0] == b[0])), rng.uniform(10, 25)) for i, (a, b) in enumerate(pairs)]
    members = [
        bar(*pair, f"R{i}", compression_capacity={"variable": f"R{i}", "factor": rng.uniform(0.6, 1)})
        for i, pair in enumerate(pairs)
    ]
    variables += [normal(f"P{i}", 30, 12) for i in range(1, panels)]
    loads = [{"node": f"t{i}", "variable": f"P{i}", "fy": -1} for i in range(1, panels)]
    return _with_central_factor(build(nodes, members, loads, variables), rng.uniform(1.4, 2.2))


def with_spread_loads(regular):
    """A ``regular_frame`` whose beams are whole, with twice their load spread along them."""
    columns = [member for member in regular.members if member.id.startswith("c")]
    halves = [member for member in regular.members if not member.id.startswith("c")]
    beams = [
        left.but(nodes=(left.nodes[0], right.nodes[1])) for left, right in zip(halves[::2], halves[1::2], strict=True)
    ]
    spread = [Load(member=whole.id, variable=f"Q{whole.nodes[0]}", qy=-1 / 3) for whole in beams]
    wind = [load for load in regular.loads if load.variable == "W"]
    nodes = [node for node in regular.nodes if not node.id.endswith("m")]
    return regular.but(nodes=nodes, members=columns + beams, loads=wind + spread)


def _with_central_factor(model, factor):
    return with_loads_scaled(model, analyze(model, "static").to_dict()["load_factor"] / factor)


def long_beam(spans=1010):
    """A continuous beam of one strength with a load in one span, and its Pf, which is that of 4 R < 3 Q."""
    nodes = {f"n{i}": (3 * i, 0, [] if i % 2 else ROLLER if i else PIN) for i in range(2 * spans + 1)}
    members = [beam(f"n{i}", f"n{i + 1}", "R") for i in range(2 * spans)]
    loads = [{"node": "n101", "variable": "Q", "fy": -1}]
    model = build(nodes, members, loads, [normal("R", 100, 10), normal("Q", 70, 15)])
    return model, norm.sf((400 - 210) / np.hypot(40, 45))


def by_textbook(model, result, samples, seed):
    """Pf and its standard error for normal variables, by importance sampling and the textbook's limit analysis.

    The result only says where to sample: round the design points of its modes.
    """
    rng = np.random.default_rng(seed)
    names = [variable.name for variable in model.variables]
    means, deviations = np.array([(variable.mean, variable.deviation) for variable in model.variables]).T
    correlation = np.eye(len(names))
    for group in model.correlations:
        correlation[np.ix_(*[[names.index(name) for name in group.between]] * 2)] = group.rho
    np.fill_diagonal(correlation, 1.0)
    values, vectors = np.linalg.eigh(correlation)
    root = vectors * np.sqrt(values) @ vectors.T

    centres = np.array([mode.beta * mode.plane.alphas[0] for mode in result.modes])
    shares = np.array([mode.share for mode in result.modes]) + 0.1 / len(centres)
    shares /= shares.sum()
    points = centres[rng.choice(len(centres), samples, p=shares)] + rng.normal(size=(samples, len(names)))
    weights = np.exp(-logsumexp(points @ centres.T - (centres**2).sum(axis=1) / 2, b=shares, axis=1))
    drawn = means + deviations * (points @ root)
    hits = weights * [limit_load_factor(model, dict(zip(names, x, strict=True))) < 1 for x in drawn]
    return hits.mean(), hits.std() / np.sqrt(samples)
