"""A real broker, real workers and a plain Kafka client, for the tests and the benchmarks."""
