"""From a list of stations to typical stations, and from next year's list to just the changes.

Plain functions on plain values: nothing here knows of files or of the database.
"""
