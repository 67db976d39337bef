"""Running a rule set over columns, and what comes out."""
