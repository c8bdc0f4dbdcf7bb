"""Run `python -m benchmarks.fairness`. The targets: 99.5 % of sheets, and under 10 % if blind."""

import argparse
from collections import Counter

from benchmarks.fairness.blind import shares_earned
from benchmarks.fairness.sheets import STUDENTS, sheets


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--variants", type=int, default=200, help="of each question")
    parser.add_argument("--first", type=int, default=0, help="the first seed")
    parser.add_argument("--show", action="store_true", help="print each unfairly marked sheet")
    options = parser.parse_args()
    seeds = range(options.first, options.first + options.variants)
    total, fair = Counter[str](), Counter[str]()
    for sheet in sheets(seeds):
        unfair, student = sheet.unfair_steps(), sheet.student
        total.update([sheet.kind, "all"])
        fair.update([] if unfair else [sheet.kind, "all"])
        if unfair and options.show:
            print(sheet.name, student.habit, student.slips, unfair, student.answers, sep=" | ")
    for kind in (*STUDENTS, "all"):
        print(f"{kind}: {total[kind]} sheets, {fair[kind] / total[kind]:.2%} marked fairly")
    for way, shares in shares_earned(seeds).items():
        print(f"{way}:", ", ".join(f"{kind} {share:.1%}" for kind, share in shares.items()))


if __name__ == "__main__":
    main()
