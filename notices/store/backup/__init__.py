"""Backups: the zip file, the folder that keeps them, and those that are made by themselves."""

from .archive import FORMAT, has_data, restore, write

__all__ = ["FORMAT", "has_data", "restore", "write"]
