"""The second calculator: the same indices, one day at a time, in plain Python.

It is written from the rulebooks and rulings alone and shares no logic or parameter with the
SQL, so that agreement between the two is evidence. DuckDB only reads its inputs.
"""
