"""Forms lay fields out and take text in. The rules of the format stay in notices.t14."""
