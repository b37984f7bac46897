"""Makes a definition for each combination of some values."""

import itertools
import json
import math
from collections.abc import Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any

from indexhouse.api.arguments import Definition, definition_files, listed
from indexhouse.building.company import Written, company_of
from indexhouse.errors import InputError, own_errors, warn_of
from indexhouse.loading.definitions import checked_keys
from indexhouse.loading.definitions.dictionaries import as_written
from indexhouse.loading.definitions.files import given_definitions
from indexhouse.loading.definitions.keys import Key, file_keys, keys_under
from indexhouse.loading.values.names import shown, unknown

MOST_VARIANTS = 10_000


class Variant(dict[str, Any]):
    """A definition that `vary` made. It can be used wherever a dictionary can.

    Its values are text, as they are in a definition file. `origin` is the id of the original
    definition, and `varied` has the varied keys with the values that you gave.

    In a trial, a variant follows the original's committee decisions. It also follows the original's
    fixed reviews, unless you varied `schedule` or `start`. To follow either in a build, it must be
    given the original's id.
    """

    #: The id of the definition that it was made from.
    origin: str
    #: The keys that were varied, with its values.
    varied: dict[str, Any]

    def __or__(self, keys: Any) -> "Variant":  # type: ignore[override]
        """With keys added or replaced, it is still a variant."""
        variant = Variant({**self, **keys})
        variant.origin = self.origin
        variant.varied = {k: v for k, v in self.varied.items() if k.partition(".")[0] not in keys}
        return variant


def vary(
    definition: Definition, values: Mapping[str, Iterable[Any]], *, encoding: str | None = None
) -> list[Variant]:
    """Return a variant of the definition for each combination of the values.

    `definition` is a path or a dictionary, and `encoding` is that of its file. `values` gives a
    list of values for each key to vary:

    - `{"select.count": [30, 50], "caps.stock": ["5%", "10%"]}` makes four variants.
    - `{"screens.2.min": [1, 5]}` varies the second screen. Items are counted from 1, and a list
      with only one item needs no number.
    - `{"schedule.months": [[6], [6, 12]]}` shows that a value may itself be a list. It may also be
      a dictionary.
    - `{"caps.stock": [None, "5%"]}` removes the key from the first variant.

    The variants of a definition with the id `ID` have the ids `ID_1`, `ID_2` and so on, and the
    last key changes fastest. There may be up to 10,000 variants.

    If the definition has a dated change to `select`, a varied `select.count` applies only until
    that date, and you get a warning. If the definition inherits `select` through `extends`, write
    `select` out in it before you vary a part of it. The same is true of the other keys.
    """
    with own_errors(), definition_files(listed(definition)) as files:
        if len(files) != 1:
            raise InputError(
                f"vary takes one definition, and was given {len(files)}. Call it once for each."
            )
        original = checked_keys(files[0], encoding)
        if not isinstance(values, Mapping):
            raise InputError('Give the values by key, as in {"select.count": [30, 50]}.')
        choices = {str(path): _choices(path, each) for path, each in values.items()}
        for path in choices:
            _check_path(path, choices, original)
        if (count := math.prod(map(len, choices.values()))) > MOST_VARIANTS:
            raise InputError(
                f"These values make {count:,} variants, and the limit is {MOST_VARIANTS:,}. Give "
                "fewer keys or fewer values."
            )
        return [
            _variant(original, number, dict(zip(choices, chosen, strict=True)))
            for number, chosen in enumerate(itertools.product(*choices.values()), start=1)
        ]


def vary_all(
    paths: Sequence[Path], values: Mapping[str, Iterable[Any]], encoding: str | None
) -> list[Definition]:
    """The variants of each file. One that another of them rests on is kept as it is."""
    files = given_definitions(paths)
    if not values:
        return list(paths)
    written = [Written(file, checked_keys(file, encoding)) for file in files]
    needed = {x.id for each in written for x in company_of([each], written, ()).definitions[1:]}
    varied = (vary(x.file.path, values, encoding=encoding) for x in written if x.id not in needed)
    return [*itertools.chain(*varied), *(x.file.path for x in written if x.id in needed)]


def shown_value(value: object) -> str:
    """As it would be written in a definition."""
    written = as_written(value)
    text = written if isinstance(written, str) else json.dumps(written, ensure_ascii=False)
    return "null" if value is None else text.replace('"', "") if text != written else text


def _choices(path: str, values: object) -> list[Any]:
    if isinstance(values, str | Mapping) or not isinstance(values, Iterable):
        raise InputError(f"The values of {path} must be a list, such as [{values!r}].")
    if not (choices := list(values)):
        raise InputError(f"The list of values of {path} is empty. Give one or more.")
    return choices


def _check_path(path: str, paths: Iterable[str], original: dict[str, Any]) -> None:
    top, name = path.partition(".")[0], original["id"]
    if top == "id":
        raise InputError(
            "id cannot be varied, because each variant gets the original id followed by a number. "
            "Remove id from the values."
        )
    if inner := next((each for each in paths if each.startswith(f"{path}.")), None):
        raise InputError(f"{inner} is a part of {path}. Vary only one of the two.")
    if "extends" in original and top not in original and path != top:
        raise InputError(
            f"{path} cannot be varied, because {name} inherits {top} from {original['extends']}, "
            f"and an inherited key can only be replaced as a whole. Write {top} out in {name}."
        )
    changes = original.get("changes", [])
    for change in changes if isinstance(changes, list) else [changes]:
        if isinstance(change, dict) and top in change and top != "measures":
            warn_of(
                f"{name} changes {top} from {change.get('from')}, so the values of {path} apply "
                "only before that day. Vary a copy that has today's rules and no changes."
            )


def _variant(original: dict[str, Any], number: int, varied: dict[str, Any]) -> Variant:
    variant = Variant(as_written(original))
    variant.origin, variant.varied = original["id"], varied
    for path, value in varied.items():
        _put(variant, file_keys(), path.split("."), value, path)
    # Items go only now, so that every path has counted them as the original does.
    for top in {path.partition(".")[0] for path in varied}:
        variant[top] = _pruned(variant[top])
        if variant[top] is None and "extends" in original:
            raise InputError(
                f"{top} cannot be removed from a variant of {original['id']}, which would then "
                f"inherit it from {original['extends']}. Vary a definition that does not use "
                "extends."
            )
        if variant[top] is None:
            del variant[top]
    described = ", ".join(f"{path} {shown_value(value)}" for path, value in varied.items())
    variant["name"] = f"{variant.get('name', original['id'])} ({described})".removesuffix(" ()")
    variant["id"] = f"{original['id']}_{number}"
    return variant


def _put(
    mapping: dict[str, Any], keys: Mapping[str, Key] | None, steps: list[str], value: Any, path: str
) -> None:
    """`keys` is None where the user chooses the names, as under `measures` and `blend`."""
    name, *rest = steps
    if keys is not None and name not in keys:
        raise InputError(f"{path} cannot be varied: {shown(name)} {unknown('key', name, keys)}")
    if not rest:
        mapping[name] = None if value is None else as_written(value)
    elif keys is not None and keys[name].form.startswith("by_"):
        _put(mapping.setdefault(name, {}), None, [".".join(rest)], value, path)
    elif keys is not None and (inner := keys_under(keys[name].setting)):
        given = mapping.get(name, {})
        items = given if isinstance(given, list) else [given]
        place = int(rest.pop(0)) if rest[0].isdecimal() else 1 if len(items) == 1 else 0
        if not 1 <= place <= len(items):
            raise InputError(
                f"{path} cannot be varied: {name} has {len(items)} items. Say which, from 1 to "
                f"{len(items)}, as in {keys[name].setting}.1.{'.'.join(rest) or next(iter(inner))}."
            )
        item = items[place - 1]
        # A value by itself is short for the first key, as in `weight: market_cap`.
        item = items[place - 1] = item if isinstance(item, dict) else {next(iter(inner)): item}
        if rest:
            _put(item, inner, rest, value, path)
        else:
            items[place - 1] = None if value is None else as_written(value)
        mapping[name] = items if isinstance(given, list) else items[0]
    else:
        raise InputError(f"{path} cannot be varied: {name} has no keys in it. Vary it as a whole.")


def _pruned(value: Any) -> Any:
    """Without the values that are None, and what held nothing else."""
    if isinstance(value, dict) and value:
        return {k: kept for k, v in value.items() if (kept := _pruned(v)) is not None} or None
    if isinstance(value, list) and value:
        return [kept for each in value if (kept := _pruned(each)) is not None] or None
    return value
