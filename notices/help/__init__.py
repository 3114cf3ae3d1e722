"""The manual inside the application, made from the Markdown in docs/."""
