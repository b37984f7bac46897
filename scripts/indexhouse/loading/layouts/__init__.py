"""Works out which column of a sheet holds what, and inserts the sheet's rows into a table."""
