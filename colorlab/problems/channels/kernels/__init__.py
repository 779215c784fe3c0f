"""The compiled parts of the search for a narrow band."""
