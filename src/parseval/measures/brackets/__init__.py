"""The bracket scorer: parameter files, evalb's rules, and alignment."""
