"""Typical stations in the database: the rows they came from, their codes, and merging drafts."""
