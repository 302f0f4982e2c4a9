"""The parts of the HTML page: its charts, its sentences, and its template, style and script."""
