"""Documents and figures, written as one HTML file or as a PDF."""
