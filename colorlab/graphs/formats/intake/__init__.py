"""What all readers share: from bytes to text and cells, and from names and ends to a graph."""
