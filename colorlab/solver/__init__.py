"""The Petford–Welsh solver."""
