"""The addresses that an administrator's monitoring calls."""
