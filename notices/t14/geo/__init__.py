"""Where a notice is, worked out offline. Only `place` is light enough to import at start-up."""
