"""What a notice starts with, so that nothing known is typed again."""
