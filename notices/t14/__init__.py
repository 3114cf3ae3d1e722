"""The T14 format in plain Python. Nothing in this package imports Django."""
