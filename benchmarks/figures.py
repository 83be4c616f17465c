"""Reproduces the paper's Figures 7, 8 and 9, into docs/images.

python -m benchmarks.figures [7] [8] [9]
"""

import argparse
import json
import statistics
import tempfile
import warnings
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np

from benchmarks.speed import heading, say
from benchmarks.timing import finish, in_highs, in_ronda
from tests.support.games import random_game
from tests.support.service_processes import Service

ROOT = Path(__file__).parents[1]
BLUE, ORANGE, GREEN, GREY = "#0072b2", "#e69f00", "#009e73", "#555555"  # Okabe and Ito's, for all readers
CAP_SECONDS = 12


def save(figure, name: str) -> None:
    for axes in figure.axes:
        axes.spines[["top", "right"]].set_visible(False)
    figure.savefig(ROOT / "docs" / "images" / name, dpi=110)


def sensitivity(client) -> None:
    """Figure 7."""
    region = json.loads((ROOT / "examples" / "region.json").read_text(encoding="utf-8"))
    arrests = (ROOT / "examples" / "arrests.csv").read_bytes()
    incidents = client.run("/v1/incident-sets", content=arrests, headers={"Content-Type": "text/csv"})
    heading("sensitivity", "variants", "seconds", "largest distance: lambda", "largest distance: h")

    def measure(name: str, region: dict) -> dict:
        region_id = client.post("/v1/regions", json=region).raise_for_status().json()["id"]
        request = {"region_id": region_id, "incident_set_ids": [incidents["incident_set_id"]]}
        estimate_id = client.run("/v1/estimates", request)["estimate_id"]
        seconds, _, result = finish(client, f"/v1/estimates/{estimate_id}/sensitivities", {})
        farthest = (result["variants"][result[f"farthest_{v}_variant"]] for v in ("rationality", "clusters"))
        say(name, len(result["variants"]), f"{seconds:.1f}", *(f"{v['distance']:.3f}" for v in farthest))
        return result

    result = measure("the example, 10 targets", region)
    twins = [
        post
        | {"id": f"{post['id']}b", "location": post["location"] | {"lon": post["location"]["lon"] - 0.02}}
        for post in region["targets"]
    ]
    measure("each post doubled, 20 targets", region | {"targets": region["targets"] + twins})

    by_lambda, by_clusters = (
        result["variants"][result[f"farthest_{v}_variant"]] for v in ("rationality", "clusters")
    )
    series = [
        (
            "base: route choice 50, 6 destinations",
            [slot["probability"] for slot in result["base"]["coverage"]],
            GREY,
        ),
        (f"route choice {by_lambda['rationality']:g}", by_lambda["coverage"], ORANGE),
        (f"destinations {tuple(by_clusters['crime_clusters'].values())}", by_clusters["coverage"], BLUE),
    ]
    names = [post["id"] for post in region["targets"]]
    figure, axes = plt.subplots(figsize=(8, 3.4), layout="constrained")
    for place, (label, coverage, colour) in enumerate(series):
        weekly = np.reshape(coverage, (len(names), -1)).sum(axis=1)
        axes.bar(np.arange(len(names)) + (place - 1) * 0.27, weekly, 0.27, label=label, color=colour)
    axes.set(xticks=range(len(names)), xticklabels=names, xlabel="post", ylabel="expected shifts a week")
    figure.legend(loc="outside upper center", ncols=3, frameon=False)
    save(figure, "sensitivity.png")


def sampling(client) -> None:
    """Figure 8: 30 games of each size, and 1,000 draws from each."""
    sizes, methods = (5, 25, 50, 100), {"two_stage": ORANGE, "exact": BLUE}
    accuracy = {(size, method): [] for size in sizes for method in methods}
    for size in sizes:
        for seed in range(30):
            run = in_ronda(client, random_game("uniform", size, max(2, size // 4), seed=seed))
            for method in methods:
                request = {"periods": 1000, "method": method, "seed": seed}
                schedule = client.result(f"/v1/games/{run.game_id}/schedules", request)
                accuracy[size, method].append(schedule["accuracy"])

    heading("precincts", "method", "KL, pairings", "KL, targets", "largest error, targets")
    measures = (("pairings", "kl_distance"), ("slots", "kl_distance"), ("slots", "largest_error"))
    for (size, method), found in accuracy.items():
        medians = (statistics.median(entry[part][name] for entry in found) for part, name in measures)
        say(size, f"`{method}`", *(f"{median:.4f}" for median in medians))
    figure, panels = plt.subplots(1, 2, figsize=(8, 3.4), sharey=True, layout="constrained")
    for axes, part, title in zip(panels, ("pairings", "slots"), ("pairs", "posts"), strict=True):
        for place, (method, colour) in enumerate(methods.items()):
            axes.boxplot(
                [[entry[part]["kl_distance"] for entry in accuracy[size, method]] for size in sizes],
                positions=np.arange(len(sizes)) + (place - 0.5) * 0.35,
                widths=0.3,
                patch_artist=True,
                boxprops={"facecolor": colour},
                medianprops={"color": "black"},
                label=method,
            )
        axes.set(xticks=range(len(sizes)), xticklabels=sizes, xlabel="precincts", title=title)
        axes.set_yscale("symlog", linthresh=1e-4)
    panels[0].set(ylabel="Kullback-Leibler distance", ylim=(0, None))
    panels[0].legend(frameon=False, loc="lower right")
    save(figure, "sampling.png")


def scaling(client) -> None:
    """Figure 9: the median of three games. A formulation's line ends where that passes the cap."""
    solvers = {
        "(D2), CBC": (
            lambda g: in_ronda(client, g, formulation="d2", time_limit_seconds=CAP_SECONDS),
            GREY,
            "s",
        ),
        "(BP), CBC": (
            lambda g: in_ronda(client, g, formulation="bp", time_limit_seconds=CAP_SECONDS),
            ORANGE,
            "^",
        ),
        "(BP), HiGHS": (lambda g: in_highs(g, CAP_SECONDS), GREEN, "v"),
        "Ronda": (lambda g: in_ronda(client, g), BLUE, "o"),
    }
    figure, panels = plt.subplots(1, 2, figsize=(8, 3.6), sharey=True, layout="constrained")
    heading("patrols", "solver", "median seconds by precincts")
    for axes, patrols in zip(panels, (2, 3), strict=True):
        for label, (solver, colour, marker) in solvers.items():
            medians = {}
            for size in (n for n in (4, 6, 8, 10, 14, 22, 100, 250, 1000) if n >= 2 * patrols):
                seconds = []
                for seed in range(3):
                    if seconds.count(np.inf) < 2:  # else the median is past the cap already
                        run = solver(random_game("uniform", size, patrols, seed=seed))
                        seconds.append(run.seconds if run and run.optimal else np.inf)
                medians[size] = statistics.median(seconds)
                if medians[size] == np.inf:
                    axes.plot(size, CAP_SECONDS, marker, color=colour, fillstyle="none")
                    break
            say(patrols, label, ", ".join(f"{size}: {seconds:.2f}" for size, seconds in medians.items()))
            axes.plot(list(medians), list(medians.values()), marker=marker, color=colour, label=label)
        axes.set(xscale="log", yscale="log", xlabel="precincts", title=f"{patrols} pairs out")
        axes.set_xticks([4, 10, 22, 100, 1000], [4, 10, 22, 100, 1000])
    panels[0].set_ylabel("seconds")
    panels[1].legend(frameon=False, loc="upper right")
    save(figure, "scaling.png")


FIGURES = {7: sensitivity, 8: sampling, 9: scaling}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("figures", nargs="*", type=int, default=list(FIGURES))
    warnings.filterwarnings("ignore", "Unrecognized options")  # SciPy passes `threads` on to HiGHS
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder)) as service:
        for number in parser.parse_args().figures:
            FIGURES[number](service.client)


if __name__ == "__main__":
    main()
