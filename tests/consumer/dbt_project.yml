# A host project that uses Indexhouse as a package: its own prices, and its own index in SQL.
name: consumer
version: "1.0.0"
profile: consumer

flags:
  send_anonymous_usage_stats: false

vars:
  families: [baskets]
  indexhouse_schema_prefix: indexhouse_
  # A table that the host loads outside dbt.
  indexhouse_schema: vendor
  indexhouse_prices_table: daily_closes
  # A model of the host's.
  indexhouse_baskets_model: consumer.cheapest_two
