"""Turns vendors' price files into closes as traded and actions as paid.

A header gives a first guess (known). The days on which something happened are then weighed one by
one (events), from the last back to the first (restating), and what they show is set beside the
user's own actions (filed).
"""
