"""Gold sets, metrics and benchmarks."""
