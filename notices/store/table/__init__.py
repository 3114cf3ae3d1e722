"""A submission's notices as a table: changing its cells, and sorting by any item."""
