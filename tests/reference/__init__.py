"""The second calculator: the same indices, one day at a time, in plain Python.

It is a separate implementation of the same readings of the rulebooks as the SQL. Comparing the
two catches a slip in either's code, but not a misreading that both share.
"""
