"""The fewest colors by any means, and proof of how few there can be."""
