"""Starting with a double click: `pythonw -m notices.desktop`, without a console."""
