"""Everything about Kafka that needs no Faust: connecting, the topics, a client, a local broker."""
