"""Makes formulas of the trees that come of turning and moving a step's vectors."""

from dataclasses import dataclass, field
from functools import lru_cache

from grader.formulas.formula import Formula
from grader.formulas.tree import Name, Node, names_in, substitute
from grader.formulas.value_types import NUMBER
from grader.formulas.vector_algebra import Vector, total


@dataclass(frozen=True, eq=False)
class VectorFormulas:
    """A component with lets or calculus stands in those trees as a name.

    It thus keeps what its author wrote, and its `diff` still follows the student's expressions.
    """

    #: The components that those names stand for. It grows while the step is built.
    named: dict[str, Formula] = field(default_factory=dict)

    def node_for(self, formula: Formula) -> Node:
        if formula.written is None:
            return formula.tree
        self.named[name := f"#{len(self.named)}"] = formula
        return Name(name)

    def of(self, tree: Node) -> Formula:
        return _formula_of(self, tree)

    def in_full(self, vector: Vector) -> Vector:
        return total((direction, self.of(tree).tree) for direction, tree in vector.items())


@lru_cache(maxsize=4096)
def _formula_of(formulas: VectorFormulas, tree: Node) -> Formula:
    used = {name: formulas.named[name] for name in names_in(tree) if name in formulas.named}
    if not used:
        return Formula(tree, NUMBER, (), 0)
    return Formula(
        substitute(tree, {name: each.tree for name, each in used.items()}),
        NUMBER,
        (),
        0,
        substitute(tree, {name: each.source for name, each in used.items()}),
        next(iter(used.values())).definitions,
        tuple(dict.fromkeys(name for each in used.values() for name in each.followed)),
    )
