"""The experiments of Bihani and Žerovnik (2025), made again."""
