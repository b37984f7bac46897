# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: BLEND6040
name: Blend 60/40
description: 60% in the Top 50 and 40% in the fifty calmest stocks, reset at each month's end.
blend: {TOP50_TR: 60%, CALM50_TR: 40%}
schedule: {months: all, effective: month end}
