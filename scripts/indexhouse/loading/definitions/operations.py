"""Turns a definition's formulas into settings: one item of `operations` for each operation.

The SQL parses no formula and follows no `extends`. It calculates from these rows, and only shows
the text under `measures`, so a dbt seed must be printed again after a formula is edited.
"""

from collections.abc import Mapping, Sequence
from decimal import Decimal
from typing import NamedTuple

from indexhouse.console import count_of
from indexhouse.loading.definitions.formulas import WORDS, Slip, Tree, parse
from indexhouse.loading.definitions.keys import key_of, keys_under
from indexhouse.loading.definitions.places import Fault, Place, Slips, places_of_characters
from indexhouse.loading.definitions.settings import Setting
from indexhouse.loading.definitions.values import is_name, plain_text, plain_value
from indexhouse.loading.values.cells import Unreadable
from indexhouse.loading.values.names import shown, unknown

MOST_OPERATIONS = int(key_of("operations").maximum)
DEEPEST = int(key_of("operations.depth").maximum)
# How each function is written. A name is one argument, and `...` any number more.
FUNCTIONS = {
    **dict.fromkeys(["abs", "log", "sqrt"], "x"),
    **dict.fromkeys(["min", "max", "mean", "coalesce"], "a, ..."),
    "clamp": "x, low, high",
    "if": "test, a, b",
}
OVER_PEERS = {
    **dict.fromkeys(["z", "rank", "percentile", "total", "median", "share"], "x"),
    "winsorise": "x, p",
}
_RESERVED = (*WORDS, "equal", "fixed", "score_tilt")


class Formula(NamedTuple):
    name: str
    file: str
    tree: Tree
    places: list[Place]

    def fault(self, offset: int, text: str) -> Fault:
        return Fault(self.places[offset], f"measures.{self.name}", text)


def operations_of(
    settings: Sequence[Setting], lines: Mapping[str, list[str]], slips: Slips
) -> list[Setting]:
    """`lines` has each file's text, in which a slip is located."""
    formulas: dict[str, Formula | None] = {}
    count = 0
    for each in (each for each in settings if each.setting == "measures" and each.item):
        name = str(each.item)
        formulas[name] = None
        with slips.noted(each.file):
            if each.value and (formula := _parsed(name, each, lines[each.file])):
                formulas[name] = formula
                count += sum(1 for _ in formula.tree.walk())
        if count > MOST_OPERATIONS:
            fault = (
                f"with {name}, the formulas have {count} names, numbers, operators and calls. A "
                f"definition may have {MOST_OPERATIONS} such operations at most. Simplify the "
                "formulas."
            )
            slips.add(each.file, each.fault(fault))
            return []
    writer = _Writer(formulas, slips)
    for name in formulas:
        writer.formula(name)
    return writer.settings


def _parsed(name: str, given: Setting, lines: list[str]) -> Formula:
    if not is_name(name) or name in _RESERVED:
        raise given.fault(
            f"{shown(name)} cannot name a formula. Use letters, digits and underscores, start "
            f"with a letter, and avoid {', '.join(_RESERVED)}."
        )
    try:
        tree = parse(given.value)
    except Slip as slip:
        places = places_of_characters(given.value[: slip.offset + 1], given.place, lines)
        raise Fault(places[slip.offset], f"measures.{name}", str(slip)) from None
    return Formula(name, given.file, tree, places_of_characters(given.value, given.place, lines))


class _Writer:
    """Numbers the operations from 1, operands first, and the same one only once. 0 is none."""

    def __init__(self, formulas: Mapping[str, Formula | None], slips: Slips) -> None:
        self.formulas, self.slips = formulas, slips
        self.settings: list[Setting] = []
        self.numbers: dict[tuple[tuple[str, str], ...], int] = {}
        self.depths = {0: -1}
        self.roots: dict[str, int] = {}
        # The formulas being written, each of which names the next.
        self.open: list[Formula] = []

    def formula(self, name: str) -> int:
        if name not in self.roots and (formula := self.formulas[name]):
            self.open.append(formula)
            self.roots[name] = root = self._operation(formula.tree)
            if root:
                self._set(root, "formula", name, formula.tree.offset)
            self.open.pop()
        return self.roots.get(name, 0)

    def _operation(self, tree: Tree) -> int:
        try:
            if tree.kind == "name" and tree.text in self._other_formulas():
                self._refuse_a_circle(tree)
                return self.formula(tree.text)
            if tree.kind == "number":
                return self._add(tree, "constant", constant=self._value("constant", tree))
            if tree.kind == "text":
                raise Slip(tree.offset, "quoted text can only be compared with a field.")
            if tree.kind == "operator":
                return self._operator(tree)
            if tree.kind == "call" and tree.text in FUNCTIONS | OVER_PEERS:
                return self._function(tree)
            return self._measure(tree)
        except Slip as slip:
            self.slips.add(self.open[-1].file, self.open[-1].fault(slip.offset, str(slip)))
            return 0

    def _other_formulas(self) -> set[str]:
        """Within a formula, its own name means the measure of that name."""
        return self.formulas.keys() - {self.open[-1].name}

    def _refuse_a_circle(self, tree: Tree) -> None:
        names = [formula.name for formula in self.open]
        if tree.text in names:
            circle = " needs ".join([*names[names.index(tree.text) :], tree.text])
            raise Slip(
                tree.offset,
                f"the formulas refer to each other in a circle: {circle}. Rewrite one of them.",
            )

    def _operator(self, tree: Tree) -> int:
        by_kind = {operand.kind: operand for operand in tree.operands}
        if tree.text in ("equal", "unequal") and by_kind.keys() == {"name", "text"}:
            field, text = by_kind["name"], self._value("in", by_kind["text"])
            test = self._add(field, "is_equal", field=field.text, **{"in": text})
            return test if tree.text == "equal" else self._add(tree, "not", test)
        return self._add(tree, tree.text, *map(self._operation, tree.operands))

    def _function(self, call: Tree) -> int:
        arguments = (FUNCTIONS | OVER_PEERS)[call.text]
        count = len(call.operands)
        if count != len(arguments.split(", ")) and not (count and "..." in arguments):
            further = ", and add any by=FIELD or where=TEST by name" * (call.text in OVER_PEERS)
            raise Slip(
                call.offset,
                f"{call.text} was given {count_of(count, 'argument')}. Write it as "
                f"{call.text}({arguments}){further}.",
            )
        self._check_keywords(call, ["by", "where"] if call.text in OVER_PEERS else [])
        if call.text in FUNCTIONS:
            return self._add(call, call.text, *map(self._operation, call.operands))
        operands, terms = [self._operation(call.operands[0]), 0, 0], {}
        if "where" in call.keywords:
            operands[1] = self._operation(call.keywords["where"][1])
        if "by" in call.keywords:
            field = call.keywords["by"][1]
            operands[2] = self._add(field, "group", field=self._value("field", field))
        if call.text == "winsorise":
            terms["constant"] = self._value("constant", call.operands[1])
            if not 0 <= Decimal(terms["constant"]) <= Decimal("0.5"):
                raise Slip(
                    call.operands[1].offset,
                    "winsorise takes a share from 0 to 50%, such as 2.5%, and was given "
                    f"{call.operands[1].text}.",
                )
        return self._add(call, call.text, *operands, **terms)

    def _measure(self, tree: Tree) -> int:
        is_beta = tree.kind == "call" and tree.text == "beta_to"
        if tree.text in self._other_formulas():
            raise Slip(tree.offset, f"{tree.text} is a formula. Name it without brackets.")
        if is_beta and len(tree.operands) != 1:
            raise Slip(
                tree.offset,
                "beta_to takes one id. Write it as beta_to(ID), and give any other arguments by "
                "name, such as days=252.",
            )
        if tree.operands and not is_beta:
            fault = unknown("function", tree.text, [*FUNCTIONS, *OVER_PEERS, "beta_to"])
            hint = "A measure takes its arguments by name, such as days=252."
            hint = "The natural logarithm is log." if tree.text == "ln" else hint
            raise Slip(tree.offset, f"{shown(tree.text)} {fault} {hint}")
        self._check_keywords(tree, [*keys_under("*"), *["returns"] * is_beta])
        terms = {key: self._value(key, value) for key, (_, value) in tree.keywords.items()}
        if is_beta:
            terms["versus"] = self._value("versus", tree.operands[0])
        name = plain_value(key_of("operations.measure"), tree.text)
        return self._add(tree, "measure", measure=name, **terms)

    def _check_keywords(self, call: Tree, valid: list[str]) -> None:
        for key, (offset, _) in call.keywords.items():
            if key not in valid:
                fault = (
                    unknown(f"argument of {call.text}", key, valid)
                    if valid
                    else f"is not an argument of {call.text}, which takes none by name. Remove it."
                )
                raise Slip(offset, f"{shown(key)} {fault}")

    def _value(self, key: str, tree: Tree) -> str:
        if tree.kind in ("operator", "call"):
            raise Slip(
                tree.offset,
                "a plain number or name belongs here. If an id has signs in it, such as BRK-B, "
                "put it in quotes.",
            )
        try:
            return plain_value(key_of(f"operations.{key}"), plain_text(tree.text))
        except Unreadable as fault:
            raise Slip(tree.offset, f"{shown(tree.text)} {fault}") from None

    def _add(self, tree: Tree, operation: str, /, *operands: int, **terms: str) -> int:
        depth = 1 + max((self.depths[each] for each in operands), default=-1)
        if depth > DEEPEST:
            raise Slip(
                tree.offset,
                f"the formula is over {DEEPEST} operations deep, counting the formulas that it "
                "refers to. Simplify it, or put brackets around parts of a long sum.",
            )
        terms = {"operation": operation, "depth": str(depth), **terms}
        if operands:
            terms["operands"] = " ".join(map(str, operands))
        identity = tuple(sorted(terms.items()))
        if identity not in self.numbers:
            self.numbers[identity] = number = len(self.numbers) + 1
            self.depths[number] = depth
            for key, value in terms.items():
                self._set(number, key, value, tree.offset)
        return self.numbers[identity]

    def _set(self, number: int, key: str, value: str, offset: int) -> None:
        file, place = self.open[-1].file, self.open[-1].places[offset]
        self.settings.append(Setting(f"operations.{key}", str(number), value, file, place))
