"""The keys of a definition, as their seed declares them."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from functools import cache

from indexhouse.project import seed_rows


@dataclass(frozen=True)
class Key:
    """The fields are explained in seeds/reference/_definitions.yml. Empty means none."""

    setting: str
    type: str
    minimum: str = ""
    maximum: str = ""
    form: str = ""
    serves: str = ""
    choices: str = ""
    pattern: str = ""
    default_value: str = ""
    needs: str = ""
    excludes: str = ""
    at_most: str = ""
    suits: str = ""
    is_permanent: str = ""
    work: str = ""
    description: str = ""

    @property
    def name(self) -> str:
        return self.setting.rpartition(".")[2]


@cache
def keys_under(parent: str) -> dict[str, Key]:
    """The keys of one mapping by name. Those at the top of a file have the parent ''."""
    keys = [Key(**row) for row in seed_rows("reference/definition_keys.csv")]
    own = {key.name: key for key in keys if key.setting.rpartition(".")[0] == parent}
    if "measure" in own:
        for name, key in keys_under("*").items():
            own[name] = replace(key, setting=f"{parent}.{name}")
    return own


def file_keys() -> dict[str, Key]:
    """The keys at the top of a file."""
    return {name: key for name, key in keys_under("").items() if key.serves != "rows"}


def change_keys() -> dict[str, Key]:
    """The keys of one item of `changes`."""
    return keys_under("changes") | {
        n: key for n, key in file_keys().items() if not key.is_permanent
    }


def key_of(setting: str) -> Key:
    parent, _, name = setting.rpartition(".")
    return keys_under(parent)[name]


def measure_settings() -> list[str]:
    """The keys whose value names a measure."""
    return [key.setting for key in every_key() if key.type == "measure"]


def every_key(parent: str = "") -> Iterator[Key]:
    for key in keys_under(parent).values():
        yield key
        yield from every_key(key.setting)
