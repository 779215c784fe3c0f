"""Many runs at once: sweeps, their statistics, and the paper's experiments."""
