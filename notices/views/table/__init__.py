"""A submission's list as a table with columns of the user's choice, edited in place."""
