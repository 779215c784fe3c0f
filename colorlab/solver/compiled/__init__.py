"""What all kernels share: the random stream, the state, and bookkeeping."""
