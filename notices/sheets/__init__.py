"""CSV files and workbooks, in and out. No Django."""
