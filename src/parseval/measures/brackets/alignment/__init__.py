"""`--align`: scoring trees whose tokens or sentences differ."""
