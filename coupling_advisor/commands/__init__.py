"""The commands of `coupling-advisor`, one module a topic."""
