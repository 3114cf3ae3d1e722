"""What the tables and the rules say about a frequency at a place, without making a notice."""
