# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TOP50_RC10
name: Top 50 Risk Control 10%
description: The Top 50 and cash, mixed each day to aim at a volatility of 10%.
underlying: TOP50_TR
volatility_target: {target: 10%, days: [20, 60], returns: log, mean: zero}
rate: OBFR
