# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: EQUAL1000
name: Equal Weight 1000
description: The members of a list in equal weights. One that joins takes the place of one that leaves.
universe: {list: RUSSELL1000, as_of: effective}
schedule: {weights: wednesday before second friday, on_list_change: replace}
