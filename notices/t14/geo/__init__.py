"""Where a notice is, worked out offline. `place` loads the geometry only when it needs it."""
