# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: SMALL
extends: LARGE
name: Small Caps
description: Every company that Large Caps ranks and does not hold.
select: {coverage: 85%, of: float_cap, band: 2.5%, hold: rest}
