"""The kinds of step, each in its folder. docs/adding-a-kind.md says how to add one."""
