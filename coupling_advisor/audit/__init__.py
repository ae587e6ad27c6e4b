"""Lets an engineer read, analyse and safely change the rules and tables. Knows no UI. See docs/audit.md."""
