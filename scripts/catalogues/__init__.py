"""Keeps the catalogues of notices/locale in line with the English messages."""
