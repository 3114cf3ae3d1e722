"""The kinds of value that items hold: how each is read from a file, typed and explained."""
