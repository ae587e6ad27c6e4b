"""Table look-ups, and the search of notes and ingested text."""
