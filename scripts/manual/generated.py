"""Every file that is generated and committed."""

from indexhouse.loading.definitions.schema import schema_text
from manual import commands, definitions, inputs, marts, public, python_api, seeds


def generated_files() -> dict[str, str]:
    """The text that each file should have, by its path in the checkout."""
    return {
        "docs/reference/commands.md": commands.commands_page(),
        "docs/reference/python.md": python_api.python_page(),
        "docs/reference/inputs.md": inputs.inputs_page(),
        "docs/reference/definition-keys.md": definitions.keys_page(),
        "docs/reference/parameters.md": seeds.parameters_page(),
        "docs/reference/factors.md": seeds.factors_page(),
        "docs/reference/issue-kinds.md": seeds.issue_kinds_page(),
        "docs/reference/marts.md": marts.marts_page(),
        "docs/reference/public-names.md": public.public_page(),
        "docs/reference/definition.schema.json": schema_text(),
        "macros/families/definition_keys.sql": definitions.macros(),
    }
