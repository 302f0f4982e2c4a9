"""Reading: whatever a user hands in comes out as pairs of gold and test sentences."""
