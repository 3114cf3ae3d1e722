"""T14 Composer."""
