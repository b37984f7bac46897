"""Turns vendors' price files into closes as traded and actions as paid.

The header gives a first guess at what the closes are adjusted for (known). The days on which
something happened (events) are then examined one by one, from the last to the first (history). The
actions that they show are merged with the user's own (filed), and the results are stored
(restating).

In these modules, a "listed" action is one in a vendor's price file, and a "filed" action is one in
corporate_actions.
"""
