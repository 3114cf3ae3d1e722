"""The editor's short cuts: another like this, starting points, and picking a target."""
