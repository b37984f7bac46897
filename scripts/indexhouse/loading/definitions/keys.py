"""The keys of a definition, as their seed declares them."""

from dataclasses import dataclass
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
    description: str = ""

    @property
    def name(self) -> str:
        return self.setting.rpartition(".")[2]


@cache
def keys_under(parent: str) -> dict[str, Key]:
    """The keys of one mapping by name. Those at the top of a file have the parent ''."""
    keys = [Key(**row) for row in seed_rows("reference/definition_keys.csv")]
    return {key.name: key for key in keys if key.setting.rpartition(".")[0] == parent}
