"""Builds the Windows installer and the portable zip, on Linux. See docs/windows.md."""
