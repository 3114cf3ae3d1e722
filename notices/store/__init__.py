"""Everything that reads or changes the database. Views and commands call only this."""
