"""The relation scorers: inventories, matching, pairing, totals, the compat rules, and FAME."""
