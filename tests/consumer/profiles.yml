consumer:
  target: dev
  outputs:
    dev:
      type: duckdb
      path: host.duckdb
      threads: 2
