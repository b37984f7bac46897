"""One build, from the input folder to the published warehouse and its summary."""
