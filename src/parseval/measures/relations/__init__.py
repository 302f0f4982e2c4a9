"""The measure of grammatical relations: inventories, matching, sums, and the rules of RASP's own scorers."""
