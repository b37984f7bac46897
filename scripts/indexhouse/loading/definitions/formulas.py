"""Parses a formula into a tree. Nothing here works a value out."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import NamedTuple

from indexhouse.loading.definitions.values import NAME
from indexhouse.loading.values.names import shown

MOST_CHARACTERS = 10_000
_MOST_NESTED = 64
_TOKEN = re.compile(
    rf"""(?P<number>[0-9.](?:[eE][-+][0-9]|[0-9A-Za-z_.])*(?:[ ]?%)?) | (?P<name>{NAME})
    | (?P<text>"[^"]*"|'[^']*') | (?P<sign>[<>=!]=|\*\*|\S)""",
    re.VERBOSE,
)
# Each operator's operation, and how tightly it binds.
_OR, _AND, _NOT, _COMPARISON, _SUM, _PRODUCT, _SIGN, _POWER = range(1, 9)
_BINARY = {
    "or": ("or", _OR),
    "and": ("and", _AND),
    "<": ("less", _COMPARISON),
    "<=": ("at_most", _COMPARISON),
    ">": ("greater", _COMPARISON),
    ">=": ("at_least", _COMPARISON),
    "==": ("equal", _COMPARISON),
    "!=": ("unequal", _COMPARISON),
    "+": ("add", _SUM),
    "-": ("subtract", _SUM),
    "*": ("multiply", _PRODUCT),
    "/": ("divide", _PRODUCT),
    "^": ("power", _POWER),
}
WORDS = ("and", "or", "not")
_HINTS = {
    "**": "Write a power with ^.",
    "=": "Compare with ==.",
    "&": "Write `and`.",
    "|": "Write `or`.",
    "AND": "Write `and`.",
    "OR": "Write `or`.",
    "in": 'Write `field == "a" or field == "b"`.',
    "!": "Write `not`, or !=.",
    '"': "Close the quotes.",
    "'": "Close the quotes.",
}


class Slip(Exception):
    def __init__(self, offset: int, fault: str) -> None:
        super().__init__(fault)
        self.offset = offset


class Token(NamedTuple):
    kind: str
    text: str
    offset: int


@dataclass
class Tree:
    #: number, text, name, call or operator.
    kind: str
    text: str
    offset: int
    operands: list["Tree"] = field(default_factory=list)
    #: The arguments that are written `key=value`, each with the offset of its key.
    keywords: dict[str, tuple[int, "Tree"]] = field(default_factory=dict)

    def walk(self) -> Iterator["Tree"]:
        waiting = [self]
        while waiting:
            yield (tree := waiting.pop())
            waiting += tree.operands + [value for _, value in tree.keywords.values()]


def parse(formula: str) -> Tree:
    if len(formula) > MOST_CHARACTERS:
        raise Slip(0, f"the formula has over {MOST_CHARACTERS:,} characters. Shorten it.")
    parser = _Parser(formula)
    tree = parser.expression(_OR)
    parser.expect("", "an operator")
    return tree


class _Parser:
    def __init__(self, formula: str) -> None:
        found = _TOKEN.finditer(formula)
        tokens = [Token(match.lastgroup or "", match[0], match.start()) for match in found]
        # The next token is the last.
        self.tokens = [Token("end", "", len(formula)), *reversed(tokens)]
        self.nesting = 0

    @property
    def next(self) -> Token:
        return self.tokens[-1]

    def expression(self, loosest: int) -> Tree:
        """Reads as far as the operators bind at least so tightly."""
        self.nesting += 1
        if self.nesting > _MOST_NESTED:
            raise Slip(self.next.offset, "the formula is nested too deeply. Simplify it.")
        tree, is_comparison = self._operand(loosest), False
        while self.next.text in _BINARY and _BINARY[self.next.text][1] >= loosest:
            token = self.tokens.pop()
            operation, binding = _BINARY[token.text]
            if is_comparison and binding == _COMPARISON:
                raise Slip(token.offset, "comparisons cannot be chained. Write `a < b and b < c`.")
            is_comparison = binding == _COMPARISON
            right = self.expression(_SIGN if binding == _POWER else binding + 1)
            tree = Tree("operator", operation, token.offset, [tree, right])
        self.nesting -= 1
        return tree

    def expect(self, text: str, what: str) -> None:
        if self.next.text != text:
            raise self._unexpected(what)
        self.tokens.pop()

    def _unexpected(self, what: str) -> Slip:
        token = self.next
        if token.kind == "end":
            return Slip(token.offset, f"the formula ends where {what} should follow.")
        fault = (
            f"{shown(token.text)} was found where {what} was expected. {_HINTS.get(token.text, '')}"
        )
        if token.text.startswith("."):
            fault += "Put an id with a dot in quotes."
        return Slip(token.offset, fault.strip())

    def _operand(self, loosest: int) -> Tree:
        token = self.next
        if token.text in ("-", "+") or (token.text == "not" and loosest <= _NOT):
            self.tokens.pop()
            operand = self.expression(_NOT if token.text == "not" else _SIGN)
            if token.text == "+":
                return operand
            return Tree("operator", token.text.replace("-", "negate"), token.offset, [operand])
        if token.text == "(":
            self.tokens.pop()
            tree = self.expression(_OR)
            self.expect(")", "an operator or a closing bracket")
            return tree
        if token.kind in ("sign", "end") or token.text in WORDS:
            raise self._unexpected("a number, a name or a bracket")
        self.tokens.pop()
        if token.kind == "name" and self.next.text == "(":
            return self._call(token)
        text = token.text[1:-1] if token.kind == "text" else token.text
        return Tree(token.kind, text, token.offset)

    def _call(self, name: Token) -> Tree:
        call = Tree("call", name.text, name.offset)
        self.tokens.pop()
        while self.next.text != ")":
            if call.operands or call.keywords:
                self.expect(",", "an operator, a comma or a closing bracket")
            token = self.next
            if token.kind == "name" and self.tokens[-2].text == "=":
                del self.tokens[-2:]
                if token.text in call.keywords:
                    raise Slip(token.offset, f"{token.text} is given twice. Keep one.")
                call.keywords[token.text] = token.offset, self.expression(_OR)
            else:
                call.operands.append(self.expression(_OR))
        self.tokens.pop()
        return call
