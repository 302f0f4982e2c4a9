"""The bracket measure: parameter files, evalb's rules, and alignment."""
