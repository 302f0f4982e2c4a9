"""What works on the counts of any measure: systems side by side, runs, significance, agreement and changes."""
