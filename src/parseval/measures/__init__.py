"""The measures, a folder for each, and what they all share: the protocol and the one driver."""
