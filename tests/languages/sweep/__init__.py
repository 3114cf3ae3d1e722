"""A tour of every page in a made-up language, which finds the text that stays English."""
