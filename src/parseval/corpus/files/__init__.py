"""From bytes to lines of text: pipes, compression and encodings."""
