"""Typical stations among the stored notices: making them from drafts, and showing their rows."""
