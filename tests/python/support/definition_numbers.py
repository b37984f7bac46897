"""Finds the numbers in a definition's text, and looks for them in the HTML of its rules."""

import html
import re
from collections import Counter

import yaml

NUMBER = re.compile(r"\d{4}-\d\d-\d\d|(?<![\w.])-?\d[\d_]*(?:\.\d+)?(?:e-?\d+)?%?(?!\w)")
NO_RULES = ("id", "name", "description", "reason")


def numbers_in(text):
    def scalars(node):
        if isinstance(node, str):
            return [node]
        if isinstance(node, dict):
            node = [value for key, value in node.items() if key not in NO_RULES]
        return [scalar for each in node for scalar in scalars(each)]

    return NUMBER.findall(" ".join(scalars(yaml.load(text, yaml.BaseLoader))))


def missing_numbers(text, rules):
    """Only a rule's marked values count, so that no number of a fixed phrase stands in for one."""
    values = html.unescape(" ".join(re.findall(r"<(?:b|code)>([^<]*)", rules)))
    return list(Counter(numbers_in(text)) - Counter(NUMBER.findall(values)))
