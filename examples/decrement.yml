# yaml-language-server: $schema=../docs/reference/definition.schema.json
id: TOP50_D5
name: Top 50 Decrement 5%
description: The total return of the Top 50, less 5% a year.
underlying: TOP50_TR
decrement: 5%
