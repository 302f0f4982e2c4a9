"""What is built on the scorers: comparisons, significance, breakdowns and n-best measures."""
