"""Works out a definition's formulas for all the candidates of a review."""

import ast
import math
import operator
import re
from collections import defaultdict
from functools import cache

from ..facts import first_of
from ..market import steady
from ..selection import mean_of_available
from .peers import OF_A_STOCK, OF_THE_PEERS

LARGEST = 1e150
ARITHMETIC = {
    ast.Add: operator.add,
    ast.Sub: operator.sub,
    ast.Mult: operator.mul,
    ast.Div: operator.truediv,
    ast.Pow: math.pow,
    ast.USub: operator.neg,
    ast.UAdd: operator.pos,
    ast.Not: operator.not_,
    ast.And: lambda *values: all(values),
    ast.Or: lambda *values: any(values),
}
COMPARISONS = {
    ast.Lt: operator.lt,
    ast.LtE: operator.le,
    ast.Gt: operator.gt,
    ast.GtE: operator.ge,
    ast.Eq: operator.eq,
    ast.NotEq: operator.ne,
}
NEEDING_ALL = {
    "abs": abs,
    "log": math.log,
    "sqrt": math.sqrt,
    "min": lambda *values: min(values),
    "max": lambda *values: max(values),
    "clamp": lambda x, low, high: min(max(x, low), high),
}
FORGIVING = {
    "if_": lambda test, a, b: None if test is None else a if test else b,
    "mean": lambda *values: mean_of_available(values),
    "coalesce": first_of,
}
# Quoted text comes first, so that nothing inside it is rewritten.
NOT_PYTHON = re.compile(r"""("[^"]*"|'[^']*')|([\d.]+(?:e[-+]?\d+)?)%|(\^)|\bif\b""")


@cache
def parsed(text):
    def as_python(match):
        quoted, percent, power = match.groups()
        return quoted or (percent and repr(float(percent) / 100)) or ("**" if power else "if_")

    return ast.parse(NOT_PYTHON.sub(as_python, str(text)).strip(), mode="eval").body


def literal(node):
    """A number, or a word with or without quotes."""
    return node.id if isinstance(node, ast.Name) else node.value


def is_text(node):
    return isinstance(node, ast.Constant) and isinstance(node.value, str)


def defined(function, *operands):
    """The result, unless an operand is missing or the result is undefined or out of range."""
    if None in operands:
        return None
    try:
        result = float(function(*operands))
    except (ArithmeticError, ValueError):
        return None
    return result if abs(result) <= LARGEST else None


def each(function, *columns):
    return [defined(function, *operands) for operands in zip(*columns, strict=True)]


class Formulas:
    """A column is a list with a value, or None, for each of `stocks`."""

    def __init__(self, texts, measures, stocks, day, peers):
        self.texts, self.measures, self.stocks, self.day = texts, measures, stocks, day
        self.is_peer = [stock.security_id in peers for stock in stocks]
        self.found = {}

    def values(self, name):
        """By id."""
        if name not in self.found:
            column = self.column(parsed(self.texts[name]), name)
            self.found[name] = {s.security_id: v for s, v in zip(self.stocks, column, strict=True)}
        return self.found[name]

    def field(self, node):
        return [self.measures.field(literal(node), stock, self.day) for stock in self.stocks]

    def column(self, node, inside):
        """`inside` is the name of the formula that holds the node."""

        def columns(*nodes):
            return [self.column(operand, inside) for operand in nodes]

        match node:
            case ast.Constant(number):
                return [defined(float, number)] * len(self.stocks)
            case ast.Name(name) if name in self.texts and name != inside:
                return list(self.values(name).values())
            case ast.Name(name):
                return self.measure(name)
            case ast.UnaryOp(sign, operand):
                return each(ARITHMETIC[type(sign)], *columns(operand))
            case ast.BinOp(left, sign, right):
                return each(ARITHMETIC[type(sign)], *columns(left, right))
            case ast.BoolOp(sign, operands):
                return each(ARITHMETIC[type(sign)], *columns(*operands))
            case ast.Compare(left, [sign], [right]) if is_text(left) or is_text(right):
                field, text = sorted([left, right], key=is_text)
                compare = COMPARISONS[type(sign)]
                return each(lambda value: compare(value, text.value), self.field(field))
            case ast.Compare(left, [sign], [right]):
                compare = COMPARISONS[type(sign)]
                return each(lambda a, b: compare(steady(a), steady(b)), *columns(left, right))
            case ast.Call(ast.Name(name), operands) if name in NEEDING_ALL:
                return each(NEEDING_ALL[name], *columns(*operands))
            case ast.Call(ast.Name(name), operands) if name in FORGIVING:
                return list(map(FORGIVING[name], *columns(*operands)))
            case ast.Call(ast.Name(name), operands, keywords):
                options = {keyword.arg: keyword.value for keyword in keywords}
                if name in OF_A_STOCK or name in OF_THE_PEERS:
                    return self.over_peers(name, inside, *operands, **options)
                options.update(zip(["id"], operands, strict=False))
                return self.measure(name, **{key: literal(v) for key, v in options.items()})
        raise SyntaxError(f"{inside}: {ast.unparse(node)}")

    def measure(self, name, **arguments):
        term = {"measure": name, **arguments}
        return [self.measures.value(term, stock.security_id, self.day) for stock in self.stocks]

    def over_peers(self, name, inside, operand, *settings, by=None, where=None):
        values, result = self.column(operand, inside), [None] * len(self.stocks)
        groups, places = self.field(by) if by else [None] * len(values), defaultdict(list)
        for place, passes in enumerate(self.column(where or ast.Constant(1), inside)):
            if passes:
                places[groups[place]].append(place)
        for group in places.values():
            peers = [values[n] for n in group if values[n] is not None and self.is_peer[n]]
            if not peers:
                continue
            if name in OF_THE_PEERS:
                found = [defined(OF_THE_PEERS[name], peers)] * len(group)
            else:
                function = OF_A_STOCK[name](peers, *map(literal, settings))
                found = each(function, [values[place] for place in group])
            for place, value in zip(group, found, strict=True):
                result[place] = value
        return result
