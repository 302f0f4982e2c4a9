"""The measures of ranked parses in section 2 of Carroll et al. (1998)."""
